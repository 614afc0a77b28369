import { cpSync } from "node:fs";
import { join } from "node:path";
import { LEARN, timeNode } from "./commands.ts";
import { EXERCISES, scratchFolder, solve, solvedCourse } from "./courses.ts";
import { ms, report } from "./stats.ts";

export function benchGrading(): void {
  const root = solvedCourse();
  const submissions = Array.from({ length: 8 }, (_, learner) => {
    const folder = join(scratchFolder(), `learner${learner}`);
    cpSync(join(root, "exercises"), join(folder, "exercises"), { recursive: true });
    for (const exercise of EXERCISES) solve(folder, exercise, `// Written by learner ${learner}.\n`);
    return folder;
  });
  for (const count of [2, 8]) {
    const time = timeNode(root, [LEARN, "grade", "--format", "json", ...submissions.slice(0, count)]);
    const files = count * EXERCISES.length;
    report(
      `grading ${count} submissions, ${files} distinct files`,
      `${(time / 1000).toFixed(0)} s, ${ms(time / files)} a file`,
    );
  }
}
