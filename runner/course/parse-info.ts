import { basename, dirname, join, win32 } from "node:path";
import { parse, TomlError } from "smol-toml";
import * as z from "zod/mini";
import { pathInside } from "../base/paths.ts";
import { realPath } from "../base/real-path.ts";
import { type Course, type Exercise, toExercise } from "./course.ts";
import { completeEntry, pathAndMode } from "./entry.ts";
import {
  explainIssue,
  explainSyntax,
  type InfoProblem,
  type KeyLocator,
  keyLocator,
} from "./info-problems.ts";
import {
  type Defaults,
  defaultsSchema,
  exerciseSchema,
  INFO_FORMAT_VERSION,
  infoSchema,
  MAX_EXERCISES,
} from "./schema.ts";

/** `course` holds the entries that are usable, so that `dev check` can go on to examine those. */
export type CourseReading = { readonly course: Course; readonly problems: readonly InfoProblem[] };

const headSchema = z.omit(infoSchema, { exercises: true });

/** Where `path` really is, or will be once it exists. */
function realLocation(path: string): string {
  try {
    return realPath(path);
  } catch {
    return dirname(path) === path ? path : join(realLocation(dirname(path)), basename(path));
  }
}

function leavesCourse(root: string, path: string): boolean {
  const absolute = win32.isAbsolute(path) || /^[a-z]:/i.test(path);
  return absolute || path.startsWith("../") || pathInside(root, realLocation(join(root, path))) === undefined;
}

function schemaProblems(
  error: z.core.$ZodError,
  keys: string[],
  locate: KeyLocator,
  entry?: number,
): InfoProblem[] {
  return error.issues
    .flatMap((issue) => explainIssue(issue, keys))
    .map(({ key, message }) => ({ line: locate(key, entry), exercise: undefined, message }));
}

/** The exercise, or else what is wrong with its entry. */
function readEntry(
  entry: unknown,
  defaults: Defaults,
  locate: KeyLocator,
  index: number,
): Exercise | InfoProblem[] {
  const parsed = exerciseSchema.safeParse(entry, { reportInput: true });
  const complete = parsed.success ? completeEntry(parsed.data, defaults) : undefined;
  if (complete) return toExercise(complete);
  const invalid = parsed.error
    ? schemaProblems(parsed.error, Object.keys(exerciseSchema.shape), locate, index)
    : [];
  const missing = Object.entries(pathAndMode(Object(entry), defaults))
    .filter(([, value]) => value === undefined)
    .map(([key]) => ({ line: locate(key, index), message: `"${key}" is missing. Add it.` }));
  const name: unknown = Object(entry).name;
  return [...missing, ...invalid].map((each) => ({
    ...each,
    exercise: typeof name === "string" ? name : undefined,
  }));
}

function readEntries(
  root: string,
  entries: unknown[],
  defaults: Defaults,
  locate: KeyLocator,
  problems: InfoProblem[],
): Exercise[] {
  const byName = new Map<string, Exercise>();
  // In lower case: Windows and macOS would take two paths that differ only in case for one file.
  const byPath = new Map<string, Exercise>();
  const namesInUse = new Set(entries.map((entry): unknown => Object(entry).name));
  for (const [index, entry] of entries.entries()) {
    const exercise = readEntry(entry, defaults, locate, index);
    if (Array.isArray(exercise)) {
      problems.push(...exercise);
      continue;
    }
    const { name, paths } = exercise;
    const refuse = (key: string, message: string): void =>
      void problems.push({ line: locate(key, index), exercise: name, message });
    for (const former of new Set(exercise.formerNames)) {
      if (namesInUse.has(former)) {
        const message = `The former name "${former}" is in use, so answers could go to the wrong exercise. A name may be used only once in "name" and "former_names".`;
        refuse("former_names", message);
      }
      namesInUse.add(former);
    }
    const keyOf = (path: string): string => (path === exercise.path ? "path" : "files");
    const taken = paths.find((path) => byPath.has(path.toLowerCase()));
    const outside = paths.find((path) => leavesCourse(root, path));
    if (byName.has(name)) refuse("name", `The name "${name}" is a duplicate. Give each exercise its own.`);
    else if (taken) {
      const twin = byPath.get(taken.toLowerCase())?.name;
      refuse(keyOf(taken), `"${taken}" is already the path of ${twin}. Give each its own file.`);
    } else if (outside) {
      refuse(keyOf(outside), `"${outside}" is outside the course. Use a path below info.toml's folder.`);
    } else {
      byName.set(name, exercise);
      for (const path of paths) byPath.set(path.toLowerCase(), exercise);
    }
  }
  return [...byName.values()];
}

export function unusableCourse(root: string, message: string, line?: number): CourseReading {
  return {
    course: {
      root,
      title: basename(root),
      welcomeMessage: undefined,
      finalMessage: undefined,
      exercises: [],
    },
    problems: [{ line, exercise: undefined, message }],
  };
}

/** Finds every problem in the text of an info.toml, not only the first. */
export function parseInfo(root: string, toml: string): CourseReading {
  let table: Record<string, unknown>;
  try {
    table = parse(toml);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const { message, line } = explainSyntax(toml, error);
    return unusableCourse(root, message, line);
  }

  const locate = keyLocator(toml);
  const { exercises: entries, ...rest } = table;
  if (typeof rest.format_version === "number" && rest.format_version > INFO_FORMAT_VERSION) {
    const message = `format_version ${rest.format_version} is newer than this runner reads. Install a newer tslings.`;
    return unusableCourse(root, message, locate("format_version"));
  }
  if (Array.isArray(entries) && entries.length > MAX_EXERCISES) {
    return unusableCourse(
      root,
      `It lists ${entries.length} exercises, and the limit is 5,000. Split the course.`,
    );
  }

  const head = headSchema.safeParse(rest, { reportInput: true });
  const problems = head.success ? [] : schemaProblems(head.error, Object.keys(infoSchema.shape), locate);
  // A mistake in [defaults] is one problem, and not a missing mode in every exercise as well.
  const defaults: Defaults =
    defaultsSchema.safeParse(rest.defaults).data ?? (rest.defaults ? { mode: "test" } : {});
  const listed = Array.isArray(entries) ? entries : [];
  if (listed.length === 0) {
    const message = "It lists no exercises. Add an [[exercises]] table with a name, a path and a mode.";
    problems.push({ line: locate("exercises"), exercise: undefined, message });
  }
  const course: Course = {
    root,
    title: head.data?.title ?? basename(root),
    welcomeMessage: head.data?.welcome_message?.trim(),
    finalMessage: head.data?.final_message?.trim(),
    defaultMode: defaults.mode === "compile" ? "run" : defaults.mode,
    exercises: readEntries(root, listed, defaults, locate, problems),
  };
  return { course, problems };
}
