import type { Exercise } from "../../course/course.ts";
import type { Problem } from "../verdict.ts";
import { type Place, withLikelyCause } from "./process-problems.ts";

/** A thrown value as Vitest passes it on. Anything can be thrown, so no field is sure to be there. */
export type TestError = {
  readonly name?: unknown;
  readonly message?: unknown;
  readonly stack?: unknown;
  readonly expected?: unknown;
  readonly actual?: unknown;
  readonly diff?: unknown;
  /** For an unhandled error: "Unhandled Rejection" or "Uncaught Exception". */
  readonly type?: unknown;
};

export type TestOutcome = {
  readonly name: string;
  readonly state: "passed" | "failed" | "skipped" | "pending";
  readonly errors: readonly TestError[];
};

export type TestReport = {
  /** The worker itself said that it reached the end. Vitest calls a module passed even if it was killed. */
  readonly finished: boolean;
  readonly tests: readonly TestOutcome[];
  readonly loadErrors: readonly TestError[];
  readonly unhandledErrors: readonly TestError[];
};

function describe({ name, message }: TestError): string {
  const text = typeof message === "string" ? message : "a value that is not an Error was thrown";
  return withLikelyCause(typeof name === "string" && name !== "AssertionError" ? `${name}: ${text}` : text);
}

function comparisonIn({ expected, actual, diff }: TestError): Pick<Problem, "expected" | "received"> {
  if (typeof expected !== "string" || typeof actual !== "string" || !diff || expected === actual) return {};
  return { expected, received: actual };
}

/** Everything in a finished run that stands between it and a pass. */
export function testProblems(
  report: TestReport,
  exercise: Exercise,
  locate: (stack: unknown) => Place,
): Problem[] {
  const file = exercise.testPath;
  const notLoaded = report.loadErrors.map((error): Problem => {
    const message = describe(error);
    return /No test (suite )?found/.test(message)
      ? { kind: "test", message: "There are no tests to run, so nothing shows that the code works.", file }
      : { kind: "runtime", message: `The code threw outside any test: ${message}`, ...locate(error.stack) };
  });
  const failed = report.tests
    .filter(({ state }) => state === "failed")
    .map(({ name, errors: [error = {}] }): Problem => {
      const message = `${name}: ${describe(error)}`;
      return { kind: "test", test: name, message, ...comparisonIn(error), ...locate(error.stack) };
    });
  const unhandled = report.unhandledErrors.map((error): Problem => {
    const what =
      error.type === "Unhandled Rejection"
        ? "Unhandled rejection: a promise failed, and nothing was waiting for it. Is an `await` missing?"
        : "An error was thrown outside any test, and nothing caught it.";
    return { kind: "runtime", message: `${what}\n${describe(error)}`, ...locate(error.stack) };
  });
  const skipped = report.tests
    .filter(({ state }) => notLoaded.length === 0 && (state === "skipped" || state === "pending"))
    .map(({ name }): Problem => {
      const message = `${name}: this test was skipped, and every test must run. Remove \`.skip\`, \`.todo\` or \`.only\`.`;
      return { kind: "test", test: name, message, file };
    });

  const problems = [...notLoaded, ...failed, ...unhandled, ...skipped];
  if (problems.length > 0 || report.tests.length > 0) return problems;
  return [{ kind: "test", message: "No test ran, so nothing shows that the code works.", file }];
}
