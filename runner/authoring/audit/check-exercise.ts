import type { Checker } from "../../check/checker.ts";
import type { ReadFile } from "../../check/files/fingerprint.ts";
import { gatherSources } from "../../check/files/sources.ts";
import type { Verdict } from "../../check/verdict.ts";
import { type Exercise, INFO_FILE } from "../../course/course.ts";
import { type Finding, findingIn } from "../finding.ts";
import { readWaivers, type Waiver, waiverPathOf } from "../mutation/waivers.ts";
import { solutionComments, starterComments, unreadableFiles } from "./exercise-files.ts";
import { checkTitles, findInTestNames, hintFindings } from "./hint-ties.ts";
import { readTestCases, type TestCase } from "./test-cases.ts";

export type Examined = {
  readonly exercise: Exercise;
  readonly findings: readonly Finding[];
  /** Its text, if it passes. Mutants of one that fails would all fail too, and prove nothing. */
  readonly passingSolution: string | undefined;
  readonly waivers: readonly Waiver[];
};

/** The first thing wrong, on one line. A solution is checked under its starter's path, so `as` renames that. */
function firstProblem({ problems: [first], path }: Verdict, as: string): string {
  const place = first?.line ? ` (${first.file === path ? as : first.file}:${first.line})` : "";
  return `${first?.message.split("\n")[0]?.replace(/\.$/, "")}${place}`;
}

function starterFindings(exercise: Exercise, verdict: Verdict): Finding[] {
  const passes = verdict.status !== "failing";
  if (passes === exercise.startsPassing) return [];
  const message = passes
    ? "The starter already passes. Leave something for the learner to do, or set starts_passing = true."
    : `The starter fails, though starts_passing is set: ${firstProblem(verdict, exercise.path)}. Mend it, or delete that key.`;
  return [findingIn(exercise, exercise.path, message)];
}

function solutionFindings(exercise: Exercise, verdict: Verdict): Finding[] {
  if (verdict.status !== "failing") return [];
  const message = `The solution fails: ${firstProblem(verdict, exercise.solutionPath)}. Mend it, or what checks it.`;
  return [findingIn(exercise, exercise.solutionPath, message)];
}

function testsOf(root: string, exercise: Exercise, read: ReadFile): TestCase[] {
  if (exercise.mode === "types") return [];
  const { modules } = gatherSources(root, exercise, read);
  const helpers = [...modules].filter(([path]) => path !== exercise.path && path !== exercise.testPath);
  return readTestCases(
    modules.get(exercise.testPath)?.text ?? "",
    helpers.map(([, { text }]) => text),
  );
}

function emptyTestFinding(exercise: Exercise, { title, line }: TestCase): Finding {
  const message = `The test "${title}" asserts nothing about the exercise. Check a result, as in expect(result).toBe(4).`;
  return findingIn(exercise, exercise.testPath, message, line);
}

function generatedCheckFindings(exercise: Exercise, read: ReadFile): Finding[] {
  const { checkPath, testPath, mode } = exercise;
  const runsTests = mode !== "types" && read(testPath).ok;
  if (read(checkPath).ok === runsTests) return [];
  if (!runsTests) {
    const message =
      'Generated checks run after the tests, and this exercise runs none. Give it tests and mode = "test" or "run", or delete this file.';
    return [findingIn(exercise, checkPath, message)];
  }
  const message = `There is no generated check, so an answer that only fits the tests' inputs will pass. Write one in ${checkPath}.`;
  return [{ ...findingIn(exercise, testPath, message), isNote: true }];
}

function unusedKeys(exercise: Exercise): Finding[] {
  if (exercise.output === undefined || exercise.mode === "run") return [];
  const message = `"output" is not compared in ${exercise.mode} mode. Delete it, or set mode = "run".`;
  return [findingIn(exercise, INFO_FILE, message)];
}

/** All that can be found wrong with one exercise, apart from its place in the course. */
export async function checkExercise(
  root: string,
  exercise: Exercise,
  read: ReadFile,
  checker: Checker,
): Promise<Examined> {
  const textOf = (path: string): string | undefined => {
    const file = read(path);
    return file.ok ? file.text : undefined;
  };
  const [starter, solution] = [textOf(exercise.path), textOf(exercise.solutionPath)];
  const findings = [
    ...unreadableFiles(exercise, read),
    ...unusedKeys(exercise),
    ...generatedCheckFindings(exercise, read),
  ];
  const isReported = (path: string): boolean => findings.some(({ file, isNote }) => file === path && !isNote);
  const canRun = !isReported(exercise.testPath);
  const verdictOf = async (source: string): Promise<Verdict> =>
    (await checker.check(exercise, { source })).verdict;

  if (starter !== undefined) {
    findings.push(...starterComments(exercise, starter));
    if (canRun) findings.push(...starterFindings(exercise, await verdictOf(starter)));
  }
  let passingSolution: string | undefined;
  if (solution !== undefined) {
    const failures = canRun ? solutionFindings(exercise, await verdictOf(solution)) : [];
    if (canRun && failures.length === 0) passingSolution = solution;
    findings.push(...solutionComments(exercise, solution), ...failures);
  }

  const tests = testsOf(root, exercise, read);
  findings.push(...tests.filter(({ asserts }) => !asserts).map((test) => emptyTestFinding(exercise, test)));
  if (!isReported(exercise.hintPath)) {
    const found = await hintFindings(exercise, textOf(exercise.hintPath) ?? "", {
      titles: [
        ...tests.map(({ title }) => title),
        ...checkTitles(exercise.checkPath, textOf(exercise.checkPath)),
      ],
      findInNames: async (parts) =>
        passingSolution === undefined || tests.length === 0
          ? undefined
          : findInTestNames(checker, exercise, passingSolution, parts),
    });
    findings.push(...found);
  }

  const { waivers, problems } = readWaivers(exercise, textOf(waiverPathOf(exercise)) ?? "", solution);
  return { exercise, findings: [...findings, ...problems], passingSolution, waivers };
}
