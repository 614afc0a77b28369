/** What people type from habit. Each starts with the key that does what it says. */
const WORDS = ["hint", "help", "next", "skip", "run", "rerun", "quit"];

/** Lets a whole word stand for its first letter, so that the `n` of "hint" does not mean "next". */
export function keysOfTypedWords(): (key: string) => string | undefined {
  let typed = "";
  return (key) => {
    const continues = typed !== "" && WORDS.some((word) => word.startsWith(typed + key));
    typed = continues ? typed + key : key;
    return continues ? undefined : key;
  };
}
