import { reasonOf } from "../../base/errors.ts";
import type { Problem } from "../../check/verdict.ts";
import { solutionPathOf } from "../../course/course.ts";
import type { Examined } from "../audit/check-exercise.ts";
import { textIn, waiverPathOf } from "../course-files.ts";
import { type Finding, findingIn } from "../finding.ts";
import type { Workers } from "../workers.ts";
import { mutantsOf } from "./mutants.ts";
import { runMutant, type Trial } from "./run-mutant.ts";
import { loadStryker } from "./stryker.ts";
import { isSameChange, needlessWaiver, type Waiver, waiverText } from "./waivers.ts";

export type MutantCounts = {
  killed: number;
  survived: number;
  waived: number;
  readonly killedBy: Partial<Record<Problem["kind"], number>>;
};

type Plan = { readonly trials: (Trial & { readonly waiver?: Waiver })[]; readonly findings: Finding[] };

async function planTrials(root: string, examined: readonly Examined[], workers: Workers): Promise<Plan> {
  const listEdits = await loadStryker(root, workers.say);
  const { trials, findings }: Plan = { trials: [], findings: [] };
  for (const { exercise, solved, waivers } of examined) {
    const about = (message: string): Finding => findingIn(exercise, exercise.solutionPath, message);
    if (solved === undefined || exercise.mode === "types") {
      const why =
        solved === undefined
          ? "it must pass first"
          : "mutants change what code does, and types mode runs none";
      findings.push({ ...about(`The solution was not mutated: ${why}.`), isNote: true });
      continue;
    }
    try {
      const mutants = await mutantsOf(exercise.paths, solved, listEdits);
      for (const mutant of mutants) {
        trials.push({
          exercise,
          solved,
          solution: textIn(solved, mutant.path) ?? "",
          mutant,
          waiver: waivers.find((each) => isSameChange(each, mutant)),
        });
      }
      const unmatched = waivers.filter((waiver) => !mutants.some((mutant) => isSameChange(waiver, mutant)));
      findings.push(...unmatched.map((waiver) => needlessWaiver(exercise, waiver, "matches no mutant")));
    } catch (error) {
      findings.push(about(`Stryker cannot mutate the solution. Write this another way: ${reasonOf(error)}`));
    }
  }
  return { trials, findings };
}

function survivorFinding({ exercise, solved, solution, mutant }: Trial): Finding {
  const testFile = solved(exercise.testPath).ok ? exercise.testPath : "the starter and the solution";
  const fix =
    exercise.mode === "test"
      ? `In ${testFile}, add a test that refuses it.`
      : 'Have the program print something that it changes, and give that as "output", or add a test for it.';
  const message = `A mutant survived: this wrong answer would pass. ${fix}`;
  return {
    ...findingIn(exercise, solutionPathOf(mutant.path), message, mutant.line),
    survivor: {
      solution,
      mutant: mutant.text,
      waiver: waiverText(mutant),
      waiverPath: waiverPathOf(exercise),
    },
  };
}

/** Puts small wrong changes of each solution through the verdict. Waived ones run too, in case the waiver is wrong. */
export async function mutate(
  root: string,
  examined: readonly Examined[],
  workers: Workers,
): Promise<{ counts: MutantCounts; findings: Finding[] }> {
  const { trials, findings } = await planTrials(root, examined, workers);
  const killers = await workers.map("Trying mutants", trials, runMutant);
  const counts: MutantCounts = { killed: 0, survived: 0, waived: 0, killedBy: {} };
  for (const [index, trial] of trials.entries()) {
    const { exercise, waiver } = trial;
    const killer = killers[index];
    if (killer) {
      counts.killed++;
      counts.killedBy[killer] = (counts.killedBy[killer] ?? 0) + 1;
      if (waiver) findings.push(needlessWaiver(exercise, waiver, "is for a mutant that is killed"));
    } else if (waiver) counts.waived++;
    else {
      counts.survived++;
      findings.push(survivorFinding(trial));
    }
  }
  return { counts, findings };
}
