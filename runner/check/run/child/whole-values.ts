import { chai } from "vitest";
import { show, showBeside } from "../generated/show.ts";

type Matcher = (this: Chai.AssertionStatic, expected: unknown) => unknown;

/** A failed `toMatchObject` shows only the keys that were expected, which hides the error that came in a value's place. */
export function showWholeValues(): void {
  chai.util.overwriteMethod(chai.Assertion.prototype, "toMatchObject", (original: Matcher): Matcher => {
    return function (expected) {
      try {
        return original.call(this, expected);
      } catch (error) {
        if (!(error instanceof Error) || chai.util.flag(this, "negate")) throw error;
        const actual = showBeside(chai.util.flag(this, "object"), expected);
        const message = error.message.replace(/\n\(\d+ matching .*/, "");
        throw Object.assign(error, { message, expected: show(expected), actual });
      }
    };
  });
}
