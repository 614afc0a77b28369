/**
 * Flags for a Node that is started with `windowsHide`. It gets a console of its own, and where that has no title,
 * as under Wine, Node aborts as soon as anything reads `process.title`.
 */
export const HIDDEN_CONSOLE_FLAGS: readonly string[] = process.platform === "win32" ? ["--title=learn"] : [];
