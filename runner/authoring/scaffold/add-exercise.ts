import { existsSync } from "node:fs";
import { join } from "node:path";
import { LearnError } from "../../base/errors.ts";
import { encodeText, readTextFile } from "../../base/text-file.ts";
import { type Course, type Exercise, INFO_FILE, type Mode, toExercise } from "../../course/course.ts";
import { nameSchema } from "../../course/schema.ts";
import { applyChanges } from "./apply-changes.ts";
import { withEntry } from "./edit-info.ts";
import { findChapter, type Placement, placeExercise } from "./placement.ts";
import { movedAndFixed, movesOfRenumbering } from "./renumber.ts";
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
  if (/\.(test|check|d)$|\.$/.test(word)) return `A ${what} must not end in ".", ".d", ".check" or ".test".`;
  const issue = nameSchema.safeParse(word).error?.issues[0];
  return issue && `A ${what} ${issue.message}.`;
}

export function whyNotName({ exercises }: Course, name: string): string | undefined {
  const twin = exercises.find((exercise) => exercise.name.toLowerCase() === name.toLowerCase());
  const heir = exercises.find(({ formerNames }) => formerNames.includes(name));
  if (heir) return `"${name}" is a former name of ${heir.name}.`;
  return twin ? `There is already an exercise "${twin.name}", in ${twin.path}.` : whyUnusable("name", name);
}

export function whyNotChapter({ exercises }: Course, chapter: string): string | undefined {
  if (findChapter(exercises, chapter) !== undefined) return undefined;
  if (/^\d+$/.test(chapter)) return `There is no chapter ${chapter}, and a new one needs a name.`;
  return chapter === "lib" ? "exercises/lib is for shared code." : whyUnusable("chapter's name", chapter);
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
  const moves = movesOfRenumbering(course, placement);
  const inTheWay = [...created.keys(), ...moves.values()].find(
    (file) => existsSync(join(root, file)) && !moves.has(file),
  );
  if (inTheWay)
    throw new LearnError(
      `${inTheWay} exists already, so nothing was changed.`,
      "Move it away, or choose another name.",
    );

  // New files first and deletions last: if the power fails in between, no text is lost.
  const changes = new Map<string, string | Buffer | undefined>([...created, ...movedAndFixed(root, moves)]);
  changes.set(
    INFO_FILE,
    encodeText(withEntry(course, info, exerciseEntry(exercise), placement, moves), info.encoding),
  );
  for (const file of moves.keys()) if (!changes.has(file)) changes.set(file, undefined);
  applyChanges(root, changes);
  return { created: [...created.keys()], renumbered };
}
