import { LearnError } from "../../base/errors.ts";
import type { TextFile, Unreadable } from "../../base/text-file.ts";
import { fileReader, type ReadFile } from "../../check/fingerprint.ts";
import { gatherSources } from "../../check/sources.ts";
import type { Course, Exercise } from "../../course/course.ts";
import type { Answers } from "./answers.ts";

/** One check. `files` are the learner's: the exercise, and any other exercise that it or its tests import. */
export type Job = { readonly exercise: Exercise; readonly files: ReadonlyMap<string, TextFile | Unreadable> };

/** Hands out the same Job for the same content, so that identical files are checked once. */
export class Jobs {
  readonly #root: string;
  readonly #readCourse: ReadFile;
  readonly #byContent = new Map<string, Job>();

  /** Throws a LearnError if a fault of the course's would cost every learner an exercise. */
  constructor({ root, exercises }: Course) {
    this.#root = root;
    this.#readCourse = fileReader(root);
    const exercisePaths = new Set(exercises.map(({ path }) => path));
    for (const exercise of exercises) {
      const { problems, settings } = gatherSources(root, exercise, this.#readCourse);
      const broken = problems.find(({ file = "" }) => !exercisePaths.has(file))?.message;
      const outside = [...settings.keys()].find((path) => path.startsWith("../"));
      const fault = broken ?? (outside && `${outside} is outside the course, so it would not be copied.`);
      if (!fault) continue;
      throw new LearnError(
        `${exercise.name} cannot be graded with this copy of the course: ${fault}`,
        "Mend the course, then grade again.",
      );
    }
  }

  for(exercise: Exercise, answers: Answers): Job {
    const jobWith = (paths: readonly string[]): [key: string, job: Job] => {
      const files = [...answers].flatMap(([path, { file }]) =>
        paths.includes(path) ? [[path, file] as const] : [],
      );
      const contents = files.map(([path, file]) => [path, file.ok, file.ok ? file.text : file.reason]);
      return [JSON.stringify([exercise.name, contents]), { exercise, files: new Map(files) }];
    };
    // Most exercises import no other, and then a text that was seen before needs no parsing.
    const known = this.#byContent.get(jobWith([exercise.path])[0]);
    if (known) return known;
    const read: ReadFile = (path) => answers.get(path)?.file ?? this.#readCourse(path);
    const [key, job] = jobWith(gatherSources(this.#root, exercise, read).fingerprint.inputs);
    const shared = this.#byContent.get(key) ?? job;
    this.#byContent.set(key, shared);
    return shared;
  }
}
