import { basename, dirname, join, win32 } from "node:path";
import { parse, TomlError } from "smol-toml";
import * as z from "zod/mini";
import { pathInside } from "../base/paths.ts";
import { realPath } from "../base/real-path.ts";
import { type Course, type Exercise, toExercise } from "./course.ts";
import { explainIssue, type InfoProblem, type KeyLocator, keyLocator } from "./info-problems.ts";
import { exerciseSchema, INFO_FORMAT_VERSION, infoSchema, MAX_EXERCISES } from "./schema.ts";

/** `course` holds the entries that are usable, so that `dev check` can go on to examine those. */
export type CourseReading = { readonly course: Course; readonly problems: readonly InfoProblem[] };

const headSchema = z.omit(infoSchema, { exercises: true });

const TOML_ADVICE = {
  escape: " In a path, write / or put it in 'single quotes'.",
  "control characters": " Is a closing quote missing?",
};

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

function readEntries(
  root: string,
  entries: unknown[],
  locate: KeyLocator,
  problems: InfoProblem[],
): Exercise[] {
  const byName = new Map<string, Exercise>();
  const byPath = new Map<string, Exercise>();
  entries.forEach((entry, index) => {
    const parsed = exerciseSchema.safeParse(entry, { reportInput: true });
    if (!parsed.success) {
      const name: unknown = Object(entry).name;
      const found = schemaProblems(parsed.error, Object.keys(exerciseSchema.shape), locate, index);
      problems.push(
        ...found.map((each) => ({ ...each, exercise: typeof name === "string" ? name : undefined })),
      );
      return;
    }
    const exercise = toExercise(parsed.data);
    const { name, path } = exercise;
    const refuse = (key: string, message: string): void =>
      void problems.push({ line: locate(key, index), exercise: name, message });
    // Windows and macOS would take two paths that differ only in case for one file.
    const twin = byPath.get(path.toLowerCase());
    if (byName.has(name)) refuse("name", `The name "${name}" is a duplicate. Give each exercise its own.`);
    else if (twin) refuse("path", `"${path}" is already the path of ${twin.name}. Give each its own file.`);
    else if (leavesCourse(root, path)) {
      refuse("path", `"${parsed.data.path}" is outside the course. Use a path below info.toml's folder.`);
    } else {
      byName.set(name, exercise);
      byPath.set(path.toLowerCase(), exercise);
    }
  });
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
    const cause = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "");
    const advice = Object.entries(TOML_ADVICE).find(([words]) => cause?.includes(words))?.[1] ?? "";
    return unusableCourse(root, `This is not valid TOML: ${cause}.${advice}`, error.line);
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
    exercises: readEntries(root, listed, locate, problems),
  };
  return { course, problems };
}
