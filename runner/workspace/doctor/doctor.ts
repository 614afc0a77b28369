import { existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { remove } from "../../base/disk.ts";
import { LearnError, reasonOf } from "../../base/errors.ts";
import { folderHolding } from "../../base/paths.ts";
import { readTextFile } from "../../base/text-file.ts";
import { writeAtomically } from "../../base/write-atomically.ts";
import type { Course, Exercise } from "../../course/course.ts";
import { PROGRESS_FILE, readProgressFile, STATE_FOLDER } from "../../progress/file.ts";
import { contentHash, readIfPresent } from "../files.ts";
import { learnersFiles } from "../moves.ts";
import { allDependencies, readManifest } from "../package/manifest.ts";
import { RUNNER_NAME, tarballPath, vendoredRunner } from "../package/runner-package.ts";
import { changedTestNotice } from "../starters/notice.ts";
import { readOriginals } from "../starters/originals.ts";
import { starterOf } from "../starters/starters.ts";
import { INTERRUPTED, isUpdating } from "../update/journal.ts";

/** A "warning" is worth knowing, but learn works. */
export type Finding = {
  readonly status: "ok" | "warning" | "problem";
  readonly message: string;
  /** How to fix it. The name is part of the JSON. */
  readonly mend?: string;
};

export const ok = (message: string): Finding => ({ status: "ok", message });
export const warning = (message: string, fix: string): Finding => ({ status: "warning", message, mend: fix });
export const problem = (message: string, fix: string): Finding => ({ status: "problem", message, mend: fix });

/** A check that throws has found something too. */
export async function findingsOf(check: () => Finding[] | Promise<Finding[]>): Promise<Finding[]> {
  try {
    return await check();
  } catch (error) {
    if (!(error instanceof LearnError))
      return [problem(`A check could not be run: ${reasonOf(error)}`, REINSTALL)];
    const lines = error.message.split("\n");
    return [problem(lines.slice(0, -1).join("\n"), lines.at(-1) ?? "")];
  }
}

export const REINSTALL = 'Delete node_modules, and run "npm install --include=optional" on this machine.';

const orElse = (findings: Finding[], fine: string): Finding[] =>
  findings.length > 0 ? findings : [ok(fine)];

export function checkPackages(root: string): Finding[] {
  const manifest = readManifest(root);
  const vendored = vendoredRunner(manifest);
  const homeOf = (name: string): string | undefined =>
    folderHolding(join("node_modules", name, "package.json"), root);
  const missing = Object.keys(vendored ? allDependencies(manifest) : (manifest.dependencies ?? {})).filter(
    (name) => !homeOf(name),
  );
  const findings =
    missing.length > 0 ? [problem(`Not installed: ${missing.join(", ")}.`, 'Run "npm install".')] : [];
  const runnerHome = homeOf(RUNNER_NAME);
  if (vendored && !existsSync(join(root, vendored.path))) {
    findings.push(
      problem(
        `${vendored.path} is missing, so "npm install" will fail.`,
        'Restore it with git, or run "npx learn update".',
      ),
    );
  } else if (
    vendored &&
    runnerHome &&
    tarballPath(join(runnerHome, "node_modules", RUNNER_NAME)) !== vendored.path
  ) {
    findings.push(
      problem("The installed learn is not the one that package.json names.", 'Run "npm install".'),
    );
  }
  return orElse(findings, "The packages are installed.");
}

export async function checkFiles(course: Course): Promise<Finding[]> {
  // Loaded here, so that a parser built for another system is a finding and not a crash.
  const { needsTestFile } = await import("../own-tests.ts");
  const lacksTests = (exercise: Exercise): boolean => {
    const answer = readTextFile(join(course.root, exercise.path));
    // An answer that cannot be read is a finding already, and may be where the tests are.
    return answer.ok && needsTestFile(exercise, answer.text);
  };
  const findings = course.exercises.flatMap((exercise) =>
    learnersFiles(exercise.paths).flatMap((each) => {
      const { name, paths, testPath } = exercise;
      const file = readTextFile(join(course.root, each));
      const isNeeded = paths.includes(each) || (each === testPath && !file.ok && lacksTests(exercise));
      const tests = paths.includes(each) ? "" : " --tests";
      return file.ok || (file.kind === "missing" && !isNeeded)
        ? []
        : [problem(`${each} ${file.reason}`, `"npx learn reset ${name}${tests}" brings back the course's.`)];
    }),
  );
  return orElse(findings, "Every exercise and test file can be read.");
}

export function checkOriginals(course: Course): Finding[] {
  const { root, exercises } = course;
  if (isUpdating(root)) return [problem(...INTERRUPTED)];
  const findings: Finding[] = [];
  const unknown = exercises.filter(({ name }) => !starterOf(course, name));
  if (unknown[0]) {
    findings.push(
      warning(
        `Reset does not know ${unknown.length} of the starters, such as that of ${unknown[0].name}.`,
        'The course\'s author can record them with "npx learn dev seal".',
      ),
    );
  }
  for (const exercise of exercises.filter(({ testPath }) => existsSync(join(root, testPath)))) {
    const [message, fix] = changedTestNotice(course, exercise)?.split(/(?<=\.) (?=")/) ?? [];
    if (message && fix) findings.push(warning(message, fix));
  }
  for (const [path, hash] of Object.entries(readOriginals(root)?.files ?? {})) {
    if (!/(\.m?ts|\.tsx|\.snap|tsconfig\.json)$/.test(path) || /^solutions\/|\.check\.(m?ts|tsx)$/.test(path))
      continue;
    const content = readIfPresent(root, path);
    if (!content) findings.push(problem(`${path} is missing.`, '"npx learn update" brings it back.'));
    else if (contentHash(content) !== hash) {
      findings.push(
        warning(
          `${path} differs from the course's.`,
          'To get the course\'s back, delete it and run "npx learn update".',
        ),
      );
    }
  }
  return orElse(findings, "The starters are known, and the tests are the course's.");
}

export function checkProgress(root: string): Finding[] {
  const probe = join(root, STATE_FOLDER, `doctor-${process.pid}`);
  try {
    mkdirSync(dirname(probe), { recursive: true });
    writeAtomically(probe, "Can progress be saved here?");
    remove(probe);
  } catch (error) {
    return [
      problem(
        `Progress cannot be saved in ${STATE_FOLDER}: ${reasonOf(error)}.`,
        "Make it a folder that you can write to, on a disk with room.",
      ),
    ];
  }
  const file = readProgressFile(join(root, PROGRESS_FILE));
  switch (file.kind) {
    case "damaged":
      return [warning(`${PROGRESS_FILE} is damaged.`, '"npx learn list" sets it aside and rebuilds it.')];
    case "newer":
      return [
        problem(
          `${PROGRESS_FILE} is from a newer tslings, so progress is not saved.`,
          'Run "npx learn update".',
        ),
      ];
    case "unreadable":
      return [
        problem(`${PROGRESS_FILE} cannot be read: ${file.reason}.`, "Fix its permissions, or delete it."),
      ];
    default:
      return [ok("Progress can be saved.")];
  }
}
