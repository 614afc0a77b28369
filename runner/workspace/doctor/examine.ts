import { plural } from "../../base/plural.ts";
import type { Course } from "../../course/course.ts";
import { findCourseRoot, loadCourse } from "../../course/load.ts";
import {
  checkFiles,
  checkOriginals,
  checkPackages,
  checkProgress,
  type Finding,
  findingsOf,
  ok,
} from "./doctor.ts";
import { checkEngine, checkFileEvents, checkTools } from "./doctor-machine.ts";

/** Each check runs if what it needs was found, so that one fault does not hide the others. */
export async function* examine(): AsyncGenerator<Finding> {
  yield* checkTools();
  const found: { root?: string; course?: Course } = {};
  yield* await findingsOf(() => {
    found.root = findCourseRoot();
    found.course = loadCourse(found.root);
    return [ok(`The course in ${found.root} has ${plural(found.course.exercises.length, "exercise")}.`)];
  });
  const { root, course } = found;
  if (course) for (const check of [checkFiles, checkOriginals]) yield* await findingsOf(() => check(course));
  if (root)
    for (const check of [checkPackages, checkProgress, checkFileEvents])
      yield* await findingsOf(() => check(root));
  yield* await findingsOf(() => checkEngine(course));
}
