import { existsSync } from "node:fs";
import { join } from "node:path";
import { LearnError } from "../../base/errors.ts";
import { loadCourse } from "../../course/load.ts";
import { plural } from "../../draw/safe-text.ts";
import { SOURCE_FILE } from "../../workspace/source.ts";
import { isSealed, ORIGINALS_FILE, readOriginals, sealCourse } from "../../workspace/starters/originals.ts";
import { unlessDamaged } from "../../workspace/stored.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { printLines } from "../output.ts";

export async function sealCommand({ check }: { check?: boolean }): Promise<ExitCode> {
  const course = loadCourse();
  if (check) {
    const isCurrent = isSealed(course);
    printLines([
      `${ORIGINALS_FILE} is ${isCurrent ? "up to date." : 'out of date. Run "npx learn dev seal".'}`,
    ]);
    return isCurrent ? EXIT.success : EXIT.notPassing;
  }
  if (existsSync(join(course.root, SOURCE_FILE))) {
    throw new LearnError(
      "This is a learner's workspace: sealing it would make the answers the starters.",
      `To make it a course of your own, delete ${SOURCE_FILE} first.`,
    );
  }
  // Throws if the seal is of a newer format.
  unlessDamaged(() => readOriginals(course.root));
  sealCourse(course);
  printLines([
    `Recorded ${plural(course.exercises.length, "starter")} in ${ORIGINALS_FILE}. Commit it with the course.`,
  ]);
  return EXIT.success;
}
