import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { LearnError } from "../base/errors.ts";
import { encodeText, readTextFile } from "../base/text-file.ts";
import { type Course, type Exercise, INFO_FILE, type Mode, toExercise } from "../course/course.ts";
import { nameSchema } from "../course/schema.ts";
import { applyChanges } from "./apply-changes.ts";
import { contentFiles } from "./course-files.ts";
import { withEntry } from "./edit-info.ts";
import { findChapter, type Placement, placeExercise } from "./placement.ts";
import { exerciseEntry, exerciseFiles, lesson } from "./templates.ts";

export type NewExercise = {
  readonly name: string;
  readonly title: string | undefined;
  readonly chapter: string;
  readonly mode: Mode;
  readonly after: Exercise | undefined;
};

export type Added = { readonly created: readonly string[]; readonly renumbered: Placement["renumbered"] };

// Short enough for every file system, with its number and ending.
const LONGEST_NAME = 100;

function whyUnusable(what: string, word: string): string | undefined {
  if (word.length > LONGEST_NAME) return `A ${what} may have ${LONGEST_NAME} characters at most.`;
  if (/\.(test|d)$|\.$/.test(word)) return `A ${what} must not end in ".", ".d" or ".test".`;
  const issue = nameSchema.safeParse(word).error?.issues[0];
  return issue && `A ${what} ${issue.message}.`;
}

export function whyNotName({ exercises }: Course, name: string): string | undefined {
  const twin = exercises.find((exercise) => exercise.name.toLowerCase() === name.toLowerCase());
  return twin ? `There is already an exercise "${twin.name}", in ${twin.path}.` : whyUnusable("name", name);
}

export function whyNotChapter({ exercises }: Course, chapter: string): string | undefined {
  if (findChapter(exercises, chapter) !== undefined) return undefined;
  if (/^\d+$/.test(chapter)) return `There is no chapter ${chapter}, and a new one needs a name.`;
  return chapter === "lib" ? "exercises/lib is for shared code." : whyUnusable("chapter's name", chapter);
}

function filesOf({ path, testPath, solutionPath, hintPath }: Exercise): string[] {
  return [path, testPath, solutionPath, hintPath];
}

/** Follows renumbered files in imports, links and prose: by name alone within their chapter, elsewhere with it. */
function mendMentions(text: string, file: string, renumbered: Placement["renumbered"]): string {
  const stem = (path: string): string => posix.basename(path).replace(/\.m?ts$/, "");
  return text.replace(
    /([\p{L}\p{N}_.-]+\/)?(\d+[_-][\p{L}\p{N}_.-]+)/gu,
    (all, folder: string | undefined, word: string, offset: number) => {
      if (/[\p{L}\p{N}_-]/u.test(text.charAt(offset - 1))) return all;
      const chapter = folder === undefined || folder === "./" ? posix.dirname(file) : folder;
      const moved = renumbered.find(
        ({ exercise }) =>
          `${word}.`.startsWith(`${stem(exercise.path)}.`) &&
          (exercise.chapter === posix.basename(chapter) || filesOf(exercise).includes(file)),
      );
      return moved ? (folder ?? "") + stem(moved.path) + word.slice(stem(moved.exercise.path).length) : all;
    },
  );
}

/** Where each file of the renumbered exercises goes. */
function movesOf(root: string, renumbered: Placement["renumbered"]): Map<string, string> {
  const moves = renumbered.flatMap(({ exercise, path }) => {
    const targets = filesOf(toExercise({ name: exercise.name, mode: exercise.mode, path }));
    return filesOf(exercise).map((file, index): [string, string] => [file, targets[index] ?? file]);
  });
  return new Map(moves.filter(([file]) => existsSync(join(root, file))));
}

export function addExercise(course: Course, wanted: NewExercise): Added {
  const { root } = course;
  const { name, title, mode, chapter } = wanted;
  const refusal = whyNotName(course, name) ?? whyNotChapter(course, chapter);
  if (refusal)
    throw new LearnError(refusal, "Choose another, as in: npx learn dev add parse_age --chapter parsing");
  const info = readTextFile(join(root, INFO_FILE), Number.POSITIVE_INFINITY);
  if (!info.ok) throw new LearnError(`${INFO_FILE} ${info.reason}`, "Then try again.");

  const placement = placeExercise(course.exercises, wanted);
  const { renumbered } = placement;
  const exercise = toExercise({ name, title, mode, path: placement.path });
  const created = exerciseFiles(exercise);
  const isNewChapter = findChapter(course.exercises, chapter) === undefined;
  if (isNewChapter && !existsSync(join(root, exercise.lessonPath))) {
    created.set(exercise.lessonPath, lesson(exercise.chapter));
  }
  const moves = movesOf(root, renumbered);
  const inTheWay = [...created.keys(), ...moves.values()].find(
    (file) => existsSync(join(root, file)) && !moves.has(file),
  );
  if (inTheWay)
    throw new LearnError(
      `${inTheWay} exists already, so nothing was changed.`,
      "Move it away, or choose another name.",
    );

  // New files first and deletions last: if the power fails in between, no text is lost.
  const changes = new Map<string, string | Buffer | undefined>(created);
  for (const file of moves.size > 0 ? new Set([...moves.keys(), ...contentFiles(root)]) : []) {
    const content = readTextFile(join(root, file));
    const mended = content.ok && mendMentions(content.exact, file, renumbered);
    const target = moves.get(file);
    if (content.ok && mended && mended !== content.exact)
      changes.set(target ?? file, encodeText(mended, content.encoding));
    else if (target) changes.set(target, readFileSync(join(root, file)));
  }
  changes.set(
    INFO_FILE,
    encodeText(withEntry(course, info, exerciseEntry(exercise), placement), info.encoding),
  );
  for (const file of moves.keys()) if (!changes.has(file)) changes.set(file, undefined);
  applyChanges(root, changes);
  return { created: [...created.keys()], renumbered };
}
