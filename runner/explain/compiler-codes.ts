import type { Problem } from "../check/verdict.ts";

const MAY_BE_ABSENT =
  "This value may not be there. Check for that first, and the compiler will let you use it.";
const MISSING_PROPERTY = "The object lacks something that its type requires. Add it.";
const NOT_EXPORTED =
  "That file does not export this name. Check the spelling, and that `export` is still in front of it.";
const NO_RETURN = "This function can reach its end without a `return`.";
const SYNTAX =
  "The compiler cannot read the code here. Look just before it for a missing bracket, quote or comma.";
const UNKNOWN_NAME = "Nothing here has this name. Check the spelling, or declare or import it.";
const EXTRA_PROPERTY = "The type has no such property. Check the spelling against the type.";
const NOT_A_NUMBER =
  "Arithmetic needs numbers. Convert the value first, or take the number out of what holds it.";

/** One plain sentence for each of the compiler's codes that beginners meet most. */
const EXPLANATIONS: Readonly<Record<number, string>> = {
  1002: "A string starts here, and its closing quote is missing.",
  1003: SYNTAX,
  1005: SYNTAX,
  1109: SYNTAX,
  1128: SYNTAX,
  1308: "`await` works only inside a function that is marked `async`.",
  1360: "The value does not fit the type after `satisfies`.",
  2304: UNKNOWN_NAME,
  2305: NOT_EXPORTED,
  2307: "The import leads nowhere. Check its spelling.",
  2322: "The code gives one type here, where another is expected.",
  2339: "This type has no such property. If it has one only in some cases, check the case first.",
  2344: "The type given here does not meet what is required of it.",
  2345: "The function was given an argument of a type that it does not take.",
  2353: EXTRA_PROPERTY,
  2355: NO_RETURN,
  2362: NOT_A_NUMBER,
  2363: NOT_A_NUMBER,
  2365: "This operator cannot combine these two types. Convert one of them.",
  2366: NO_RETURN,
  2367: "The two sides can never be equal, so one of them is probably not what you meant.",
  2459: NOT_EXPORTED,
  2531: MAY_BE_ABSENT,
  2532: MAY_BE_ABSENT,
  2540: "This is read-only. Make a changed copy, or change the type if it is meant to be written to.",
  2551: "The property is probably misspelt.",
  2552: UNKNOWN_NAME,
  2554: "The call has too many or too few arguments.",
  2561: EXTRA_PROPERTY,
  2588: "A `const` cannot be given a new value. Declare it with `let`.",
  2724: NOT_EXPORTED,
  2739: MISSING_PROPERTY,
  2741: MISSING_PROPERTY,
  2769: "The function can be called in several ways, and these arguments fit none of them.",
  7006: "The compiler cannot tell what this parameter is. Write its type after a colon.",
  7053: "The compiler cannot tell that this key is one that the object has.",
  18046: "An `unknown` value could be anything. Narrow it first, with `typeof`, `instanceof` or `in`.",
  18047: MAY_BE_ABSENT,
  18048: MAY_BE_ABSENT,
};

export function explanationOf({ kind, code, file, message }: Problem): string | undefined {
  if (kind !== "type") return undefined;

  const general = EXPLANATIONS[code ?? 0];
  if (/\.test\.m?tsx?$/.test(file ?? "") && general !== NOT_EXPORTED) {
    return "This line of the tests shows what your types must allow. Fix the exercise, not the test.";
  }
  const [headline = ""] = message.split("\n");
  return /(of|to|expected) type 'never'\.$/.test(headline)
    ? "Nothing should be left by this point, and something is: a case has not been handled."
    : general;
}
