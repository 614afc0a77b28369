import type { Explain } from "../check/checker.ts";
import { positionAt } from "../check/files/syntax.ts";
import { NO_FACTS } from "../check/types/type-facts.ts";
import type { Problem } from "../check/verdict.ts";
import { mask } from "./code/mask.ts";
import { headOf } from "./code/place.ts";
import { explanationOf } from "./compiler-codes.ts";
import type { Finding, Scene } from "./rule.ts";
import { findingFor } from "./rules.ts";
import { scenesOf } from "./scene.ts";
import { failedCall } from "./tests/subject.ts";
import { demandOf } from "./tests/type-demands.ts";
import { fitted, LONGEST_EXPLANATION } from "./words.ts";

/** Asking about types takes time, and a learner reads only the first few problems. */
const STUDIED = 3;
const PATIENCE_MS = 5000;
const WITHOUT_TYPES = { facts: NO_FACTS, testFacts: NO_FACTS };
const FOLLOWS = "This may follow from the first error. Fix that one first.";
const NOT_RUN = "Your `console.log` is not run until this is fixed.";

function withFinding(scene: Scene, problem: Problem, finding: Finding | undefined): Problem {
  const words = finding?.explanation ?? explanationOf(problem);
  const explanation = words && fitted(words.replace(/^this/, "This"));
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

type Explained = { readonly problem: Problem; readonly isCause?: boolean };

/** A problem in the tests may come from any of the learner's files, so each is tried until one has a place. */
async function explainOne(scenes: readonly Scene[], problem: Problem, index: number): Promise<Explained> {
  if (problem.explanation) return { problem };
  if (problem.syntax && index > 0) return { problem: { ...problem, explanation: FOLLOWS } };
  // Failed tests mostly share one cause, and the search for it covers all the code that they ran.
  const isStudied = index < (problem.kind === "test" ? 1 : STUDIED);
  const own = scenes.filter(({ exercise }) => exercise.path === problem.file);
  let first: Explained | undefined;
  for (const scene of own.length > 0 ? own : scenes) {
    const finding = await findingFor({ ...scene, problem, isStudied, ...(isStudied ? {} : WITHOUT_TYPES) });
    const explained = { problem: withFinding(scene, problem, finding), isCause: finding?.isCause };
    if (finding?.at) return explained;
    first ??= explained;
  }
  return first ?? { problem };
}

async function explainAll(scenes: readonly Scene[], problems: readonly Problem[]): Promise<Problem[]> {
  // A type problem with no code comes from our own parser, where the compiler saw nothing wrong.
  const isUnreadable = ({ kind, code, file = "" }: Problem): boolean =>
    kind === "type" && !code && Boolean(scenes[0]?.sources.modules.get(file)?.syntax?.error);
  const marked = problems
    .map((each) => (isUnreadable(each) ? { ...each, syntax: true } : each))
    .sort((a, b) => Number(b.syntax ?? false) - Number(a.syntax ?? false));
  const explained = await Promise.all(marked.map((problem, index) => explainOne(scenes, problem, index)));
  const rank = ({ problem, isCause }: Explained): number => (problem.syntax ? 0 : isCause ? 1 : 2);
  return explained.sort((a, b) => rank(a) - rank(b)).map(({ problem }) => problem);
}

function withUnrunLog(scenes: readonly Scene[], problems: Problem[]): Problem[] {
  const [first, ...rest] = problems;
  const hasUnrunLog = ({ tree, output }: Scene): boolean =>
    output === undefined && /\bconsole\.log\(/.test(mask(tree.text).code);
  if ((first?.kind !== "type" && first?.kind !== "rule") || !scenes.some(hasUnrunLog)) return problems;
  const explanation = `${first.explanation ?? ""} ${NOT_RUN}`.trim();
  if (explanation.length <= LONGEST_EXPLANATION) return [{ ...first, explanation }, ...rest];
  return [{ ...first, message: `${first.message}\n${NOT_RUN}` }, ...rest];
}

export const explain: Explain = async (problems, evidence) => {
  let timer: NodeJS.Timeout | undefined;
  try {
    const scenes = scenesOf(evidence);
    // A compiler that has stopped never answers.
    const late = new Promise<undefined>((resolve) => {
      timer = setTimeout(resolve, PATIENCE_MS, undefined).unref();
    });
    const explained = await Promise.race([explainAll(scenes, problems), late]);
    const withoutTypes = scenes.map((scene) => ({ ...scene, ...WITHOUT_TYPES }));
    return withUnrunLog(scenes, explained ?? (await explainAll(withoutTypes, problems)));
  } catch {
    // The verdict matters more than its explanation.
    return problems;
  } finally {
    clearTimeout(timer);
  }
};
