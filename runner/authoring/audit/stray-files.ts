import { posix } from "node:path";
import type { ReadFile } from "../../check/files/fingerprint.ts";
import type { Course, Exercise } from "../../course/course.ts";
import { readCourseFiles } from "../../workspace/course-files.ts";
import { isHidden } from "../../workspace/hidden-files.ts";
import { contentFiles, ownFiles, textIn, usedFiles } from "../course-files.ts";
import { type Finding, findingIn } from "../finding.ts";
import type { Examined } from "./check-exercise.ts";

const SHARED = /^exercises\/lib\/|(^|\/)README\.md$|(^|\/)__mocks__\/|\.d\.[cm]?ts$/;
const CODE = /\.[cm]?[jt]sx?$/;

/** Files that no exercise in `listed` uses. `inputs` are those that their checks were seen to read. */
export function strayFiles(
  root: string,
  listed: readonly Exercise[],
  inputs: readonly string[],
  read: ReadFile,
): Finding[] {
  const files = contentFiles(root);
  const used = new Set([
    ...listed.flatMap((exercise) => usedFiles(root, exercise, read)),
    ...inputs,
    ...files.filter((file) => SHARED.test(file)),
  ]);
  const chapters = new Set(listed.flatMap(ownFiles).map((file) => posix.dirname(file)));
  const texts = [...used].flatMap((user) => textIn(read, user) ?? []);
  // A picture in a lesson is only named. So is the data of a test that fails early, or its folder.
  const isNamed = (path: string): boolean =>
    texts.some((text) => text.includes(posix.basename(path))) ||
    (holdsOnlyData(posix.dirname(path)) && isNamed(posix.dirname(path)));
  const holdsOnlyData = (folder: string): boolean => folder.includes("/") && !chapters.has(folder);
  const isUsed = (file: string): boolean =>
    used.has(file.replace(/__snapshots__\/(.*)\.snap$/, "$1")) || (!CODE.test(file) && isNamed(file));

  return files
    .filter((file) => !isUsed(file))
    .map((file) => ({
      exercise: undefined,
      file,
      message: "This file is stray: no exercise uses it. List its exercise in info.toml, or delete it.",
    }));
}

/** Hidden files that a check read, and that a learner would not get. */
export function withheldFiles(course: Course, examined: readonly Examined[], read: ReadFile): Finding[] {
  const needs = examined.flatMap(({ exercise, inputs }) =>
    [...new Set(inputs)]
      .filter((path) => isHidden(path) && read(path).ok)
      .map((path) => ({ exercise, path })),
  );
  const handedOut = needs.length > 0 ? readCourseFiles(course) : undefined;
  const message =
    "The exercise reads this hidden file, but init and update will not hand it out. Put it beside the test, and write its name in the test.";
  return needs
    .filter(({ path }) => !handedOut?.has(path))
    .map(({ exercise, path }) => ({ ...findingIn(exercise, path, message), isNote: true }));
}
