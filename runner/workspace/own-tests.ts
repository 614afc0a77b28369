// An exercise in test mode may keep its tests in its own file, in place of a test file.
import { type ESTree, parseSync } from "rolldown/utils";
import { isTestCall, nodesOf, readSyntax, type Span } from "../check/files/syntax.ts";
import type { Exercise } from "../course/course.ts";

/** `text` is that of the exercise's first file, if it can be read. */
export function needsTestFile({ mode, path }: Exercise, text: string | undefined): boolean {
  return mode === "test" && (text === undefined || !readSyntax(path, text).hasTests);
}

/** The top-level statements that hold tests. */
export function testStatements(path: string, text: string): Span[] {
  const holdsTests = (statement: ESTree.Node): boolean =>
    /^(Expression|If|Block|For(Of|In)?)Statement$/.test(statement.type) &&
    [...nodesOf(statement)].some(isTestCall);
  return readSyntax(path, text).hasTests ? parseSync(path, text).program.body.filter(holdsTests) : [];
}
