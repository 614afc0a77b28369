import { progressBar } from "../draw/progress-bar.ts";
import { safeText } from "../draw/safe-text.ts";
import { type Page, themeFor } from "../draw/theme.ts";

// Wide enough that a log or a pipe gets most messages on one line.
const WIDTH_WITHOUT_TERMINAL = 200;

export function stdoutPage(): Page {
  const { isTTY, columns } = process.stdout;
  return {
    theme: themeFor(process.env, Boolean(isTTY)),
    width: isTTY ? columns || 80 : WIDTH_WITHOUT_TERMINAL,
  };
}

/** The lines must be safe already: users' text goes through safeText or safeLine first. */
export function printLines(lines: readonly string[]): void {
  if (lines.length > 0) process.stdout.write(`${lines.join("\n")}\n`);
}

export function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

const warned = new Set<string>();

export function warn(message: string): void {
  if (!warned.has(message)) process.stderr.write(`${safeText(message)}\n`);
  warned.add(message);
}

/** A bar on standard error that redraws in place, and is gone at the end. Nothing without a terminal. */
export function progressLine(label: string): (done: number, total: number) => void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return () => {};
  const theme = themeFor(process.env, true);
  return (done, total) => {
    process.stderr.write(`\r\x1b[2K${done < total ? `${label} ${progressBar(done, total, 30, theme)}` : ""}`);
  };
}
