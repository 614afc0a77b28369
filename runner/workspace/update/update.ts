import { existsSync } from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { LearnError } from "../../base/errors.ts";
import { packageVersion } from "../../base/package.ts";
import { byAnyName, type Course } from "../../course/course.ts";
import { readCourse } from "../../course/load.ts";
import { type Edition, readEdition } from "../edition.ts";
import { missingExtras } from "../extras/extras.ts";
import { readIfPresent, sameContent } from "../files.ts";
import { readManifest } from "../package/manifest.ts";
import { compareVersions, holdsRunner, runnerVersion, vendoredRunner } from "../package/runner-package.ts";
import {
  chosenSource,
  type Fetched,
  fetchSource,
  packagedCourse,
  rememberedSource,
  SOURCE_FILE,
  type Source,
  sourceJson,
  withoutCredentials,
} from "../source.ts";
import { ORIGINALS_FILE, originalsJson } from "../starters/originals.ts";
import { type Starters, startersOf } from "../starters/starters.ts";
import { unlessDamaged } from "../stored.ts";
import { askGit } from "../tools.ts";
import { finishStaged, stage } from "./journal.ts";
import { planFiles } from "./plan-files.ts";
import { planClonePackage, planWorkspacePackage } from "./plan-package.ts";

/** The repository that this folder was cloned from. In a fork, that is "upstream" by custom. */
function gitRemote(root: string): Source | undefined {
  if (!existsSync(join(root, ".git"))) return undefined;
  const upstream = askGit(root, "remote", "get-url", "upstream");
  const url = upstream ?? askGit(root, "remote", "get-url", "origin");
  if (!url) return undefined;
  const isPath = isAbsolute(url) || !url.includes(":");
  const branch = askGit(root, "rev-parse", "--abbrev-ref", "@{upstream}")?.replace(/^[^/]+\//, "");
  const from = isPath ? pathToFileURL(resolve(root, url)).href : url;
  // The learner may push their answers there.
  return { from: branch && !upstream ? `${from}#${branch}` : from, chosen: false, sealed: true };
}

/** A tslings from elsewhere offers its own course, unless it is older or this is another course. */
function offerOfRunningPackage({ root, title }: Course, remembered: Source | undefined): Fetched | undefined {
  const packaged = packagedCourse();
  if (!packaged || packaged.folder === root) return undefined;
  const present = holdsRunner(root) ? runnerVersion(root) : vendoredRunner(readManifest(root))?.version;
  const isSameCourse = !remembered?.chosen && readCourse(packaged.folder).course.title === title;
  return isSameCourse && compareVersions(packageVersion(), present ?? "0") >= 0 ? packaged : undefined;
}

function findNewer(course: Course, from: string | undefined, remembered: Source | undefined): Fetched {
  const offered = from === undefined ? offerOfRunningPackage(course, remembered) : undefined;
  if (offered) return offered;
  const source = from === undefined ? (remembered ?? gitRemote(course.root)) : chosenSource(from);
  const advice = "Give --from the newer course's folder, .tgz file or git URL.";
  if (!source) throw new LearnError("This folder does not say where its course came from.", advice);
  const fetched = fetchSource(source);
  if (fetched.folder !== course.root) return fetched;
  throw new LearnError("A course cannot be updated from its own folder.", advice);
}

/** With no record of the old course, every file counts as edited. */
function baselineOf(course: Course): Starters {
  const exercises = course.exercises.map(({ name, path, paths }) => ({
    name,
    path,
    starter: "",
    more: paths.slice(1).map((each) => ({ path: each, starter: "" })),
  }));
  return (
    unlessDamaged(() => startersOf(course).next().value) ?? {
      exercises,
      files: {},
      origin: "",
      certain: false,
    }
  );
}

function refuseAnotherCourse(course: Course, old: Starters, { course: fresh, source }: Edition): void {
  const names = byAnyName(fresh.exercises);
  if (
    old.exercises.length === 0 ||
    fresh.title === course.title ||
    old.exercises.some(({ name }) => names.has(name))
  )
    return;
  throw new LearnError(
    `${withoutCredentials(source.from)} is another course: it has none of this one's exercises.`,
    'Give it a folder of its own, with "npx learn init DIR --from COURSE".',
  );
}

/** Brings the newer course into `root`, and says what it did. Returns whether there was anything new. */
export function updateWorkspace(
  root: string,
  from: string | undefined,
  say: (line: string) => void,
): boolean {
  const unfinished = finishStaged(root);
  if (unfinished) for (const line of ["Finished the update that was interrupted.", ...unfinished]) say(line);

  // Not loadCourse: an update also fixes a broken info.toml.
  const { course } = readCourse(root);
  const remembered =
    from === undefined ? rememberedSource(root) : unlessDamaged(() => rememberedSource(root));
  const { folder, source } = findNewer(course, from, remembered);
  const edition = readEdition({ folder, source: { ...source, solutions: remembered?.solutions } });
  const old = baselineOf(course);
  refuseAnotherCourse(course, old, edition);
  say(`Comparing with ${withoutCredentials(edition.source.from)}`);

  const plan = planFiles(root, old, edition);
  if (!old.certain)
    plan.report.push("The old starters are not known for sure, so every file that differs was kept.");
  const linesAboutFiles = plan.report.length;
  let runner: string | undefined;
  if (holdsRunner(root)) runner = planClonePackage(root, edition, plan, remembered?.runner);
  else planWorkspacePackage(root, edition, plan);

  for (const [path, content] of missingExtras(root)) {
    if (!edition.files.has(path)) plan.changes.set(path, content);
  }

  const record = (path: string, json: string): void => {
    if (!sameContent(readIfPresent(root, path), json)) plan.changes.set(path, Buffer.from(json));
  };
  record(ORIGINALS_FILE, originalsJson(edition.originals));
  const hasNews = plan.changes.size > 0;
  if (hasNews || from !== undefined) record(SOURCE_FILE, sourceJson({ ...edition.source, runner }));
  if (plan.changes.size > 0) stage(root, plan);
  const report = finishStaged(root) ?? [];
  // Without news, a list of every answer that was kept would only be noise.
  for (const line of hasNews ? report : plan.report.slice(linesAboutFiles)) say(line);
  return hasNews || unfinished !== undefined;
}
