import type { Evidence, Explain } from "../check/checker.ts";
import { positionAt } from "../check/files/syntax.ts";
import { NO_FACTS } from "../check/types/type-facts.ts";
import type { Problem } from "../check/verdict.ts";
import { mask } from "./code/mask.ts";
import { headOf } from "./code/place.ts";
import { Tree } from "./code/tree.ts";
import { explanationOf } from "./compiler-codes.ts";
import { Library } from "./names/library.ts";
import type { Finding, Scene } from "./rule.ts";
import { findingFor } from "./rules.ts";
import { failedCall } from "./tests/subject.ts";
import { demandOf } from "./tests/type-demands.ts";

/** Asking about types takes time, and a learner reads only the first few problems. */
const STUDIED = 3;
const PATIENCE_MS = 5000;
const NOT_RUN = "Your `console.log` prints nothing yet: the code is not run until this is fixed.";

function sceneOf(evidence: Evidence): Scene {
  const { exercise, sources, types } = evidence;
  const treeOf = (path: string): Tree => new Tree(path, sources.modules.get(path)?.text ?? "");
  let tests: Tree | undefined;
  return {
    ...evidence,
    tree: treeOf(exercise.path),
    facts: types.factsAbout(exercise.path),
    library: new Library(types.root, exercise, sources),
    tests: () => (tests ??= treeOf(exercise.testPath)),
  };
}

function withFinding(scene: Scene, problem: Problem, finding: Finding | undefined): Problem {
  const words = finding?.explanation ?? explanationOf(problem);
  const explanation = words?.replace(/^this/, "This");
  const explained = {
    ...problem,
    explanation,
    message: demandOf({ ...scene, problem })?.message ?? problem.message,
  };
  if (!finding?.at) return explained;
  const { start, end } = headOf(scene.tree.text, finding.at);
  // The place was all that showed which call failed.
  const call = problem.call ?? failedCall({ ...scene, problem });
  return {
    ...explained,
    call,
    file: scene.exercise.path,
    ...positionAt(scene.tree.text, start),
    length: end - start,
  };
}

async function explainAll(scene: Scene, problems: readonly Problem[]): Promise<Problem[]> {
  const isUnreadable = Boolean(scene.sources.modules.get(scene.exercise.path)?.syntax?.error);
  const marked = problems
    .map((each) => (isUnreadable && each.kind === "type" && !each.code ? { ...each, syntax: true } : each))
    .sort((a, b) => Number(b.syntax ?? false) - Number(a.syntax ?? false));
  const findings = await Promise.all(
    marked.map(async (problem, index): Promise<Finding | undefined> => {
      if (problem.explanation) return { explanation: problem.explanation };
      if (problem.syntax && index > 0)
        return { explanation: "This may follow from the first error. Fix that one first." };
      const isStudied = index < STUDIED;
      return findingFor({ ...scene, problem, facts: isStudied ? scene.facts : NO_FACTS, isStudied });
    }),
  );
  const rank = (index: number): number => (marked[index]?.syntax ? 0 : findings[index]?.isCause ? 1 : 2);
  return marked
    .map((problem, index) => ({ problem: withFinding(scene, problem, findings[index]), rank: rank(index) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ problem }) => problem);
}

function withUnrunLog({ tree, output }: Scene, problems: Problem[]): Problem[] {
  const [first, ...rest] = problems;
  const isStopped = output === undefined && (first?.kind === "type" || first?.kind === "rule");
  if (!isStopped || !/\bconsole\.log\(/.test(mask(tree.text).code)) return problems;
  return [{ ...first, explanation: `${first.explanation ?? ""} ${NOT_RUN}`.trim() }, ...rest];
}

export const explain: Explain = async (problems, evidence) => {
  let timer: NodeJS.Timeout | undefined;
  try {
    const scene = sceneOf(evidence);
    // A compiler that has stopped never answers.
    const late = new Promise<undefined>((resolve) => {
      timer = setTimeout(resolve, PATIENCE_MS, undefined).unref();
    });
    const explained = await Promise.race([explainAll(scene, problems), late]);
    return withUnrunLog(scene, explained ?? (await explainAll({ ...scene, facts: NO_FACTS }, problems)));
  } catch {
    // The verdict matters more than its explanation.
    return problems;
  } finally {
    clearTimeout(timer);
  }
};
