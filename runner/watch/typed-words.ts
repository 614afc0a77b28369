/** What people type from habit. Each starts with the key that does what it says. */
const WORDS = ["hint", "help", "next", "skip", "run", "rerun", "quit"];

/** After this long, a letter is a key again and not the rest of some other word. */
const PAUSE_MS = 1000;

/**
 * Picks the keys out of what is typed. A known word stands for its first letter, so the `n` of "hint" does
 * not mean "next". After a letter that is no key, the rest of the word is ignored too.
 */
export function keysOfTypedWords(
  isKey: (key: string) => boolean,
): (key: string, now: number) => string | undefined {
  let typed = "";
  let ignoreUntil = 0;
  return (key, now) => {
    const continues = typed !== "" && WORDS.some((word) => word.startsWith(typed + key));
    typed = continues ? typed + key : key;
    if (continues) return undefined;
    const isStray = /^[a-z]$/.test(key) && (now < ignoreUntil || !isKey(key));
    ignoreUntil = isStray ? now + PAUSE_MS : 0;
    return isStray ? undefined : key;
  };
}
