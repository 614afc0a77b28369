// An update is staged whole in .learn/update, and then moved into place file by file. A step is still to be
// done for as long as its staged file exists, so the next run can finish what a killed one began.
import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as z from "zod";
import { remove, rename } from "../../base/disk.ts";
import { LearnError } from "../../base/errors.ts";
import { writeAtomically } from "../../base/write-atomically.ts";
import { INFO_FILE } from "../../course/course.ts";
import { STATE_FOLDER } from "../../progress/file.ts";
import { backUp } from "../backups.ts";
import { contentHash, readIfPresent, removeWithEmptyFolders, sameContent, toJson } from "../files.ts";
import { relink } from "../relink.ts";
import { coursePath, FORMAT_VERSION, readStored } from "../stored.ts";

const STAGE = `${STATE_FOLDER}/update`;
/** bin/build.js knows this path too. */
const JOURNAL_FILE = `${STAGE}/journal.json`;

const stepSchema = z.object({ path: coursePath, removes: z.boolean(), before: z.string().optional() });
const journalSchema = z.object({
  steps: z.array(stepSchema),
  /** Where each of the learner's files belongs afterwards. */
  moves: z.array(z.tuple([coursePath, coursePath])),
  report: z.array(z.string()),
});
type Journal = z.infer<typeof journalSchema>;

export type Plan = {
  /** In the order of writing. Undefined removes the file. */
  readonly changes: Map<string, Buffer | undefined>;
  readonly moves: Map<string, string>;
  /** What to tell the learner, a line for each thing. */
  readonly report: string[];
};

export const INTERRUPTED = ["An update was interrupted.", 'Run "npx learn update" to finish it.'] as const;

export function isUpdating(root: string): boolean {
  return existsSync(join(root, JOURNAL_FILE));
}

export function refuseWhileUpdating(root: string): void {
  if (isUpdating(root)) throw new LearnError(...INTERRUPTED);
}

/** Backs up and stages. It changes none of the course's files. */
export function stage(root: string, { changes, moves, report }: Plan): void {
  refuseWhileUpdating(root);
  remove(join(root, STAGE));
  mkdirSync(join(root, STAGE), { recursive: true });
  const replaced = new Map<string, Buffer>();
  const steps = [...changes].map(([path, content], index) => {
    const before = readIfPresent(root, path);
    if (before) replaced.set(path, before);
    const mode = statSync(join(root, path), { throwIfNoEntry: false })?.mode;
    writeFileSync(join(root, STAGE, String(index)), content ?? "", { flush: true, mode });
    return { path, removes: !content, before: before && contentHash(before) };
  });
  const backup = replaced.size > 0 ? [`The files as they were before are in ${backUp(root, replaced)}.`] : [];
  const journal: Journal = { steps, moves: [...moves], report: [...report, ...backup] };
  writeAtomically(join(root, JOURNAL_FILE), toJson({ format_version: FORMAT_VERSION, ...journal }));
}

/** The learner may have gone on working after an interruption. That work takes the place of what was staged. */
function keepLaterEdits(root: string, { steps, moves: pairs }: Journal): string[] {
  const moves = new Map(pairs);
  const later = new Map<string, Buffer>();
  steps.forEach(({ path, before }, index) => {
    const staged = readIfPresent(root, `${STAGE}/${index}`);
    const now = staged && readIfPresent(root, path);
    if (now && contentHash(now) !== before && !sameContent(now, staged)) later.set(path, now);
  });
  if (later.size === 0) return [];

  const superseded = new Map(later);
  const restaged = [...later].flatMap(([path, content]) => {
    const index = steps.findIndex((step) => step.path === moves.get(path) && !step.removes);
    const target = steps[index]?.path;
    if (target === undefined || target === INFO_FILE) return [];
    const there = readIfPresent(root, target);
    if (there && !superseded.has(target)) superseded.set(target, there);
    return [{ index, content: relink(content, path, moves) }];
  });
  const backup = backUp(root, superseded);
  for (const { index, content } of restaged) writeAtomically(join(root, STAGE, String(index)), content);
  return [...later.keys()].map(
    (path) => `You changed ${path} during the update. A copy of that is in ${backup}.`,
  );
}

/** Carries out what is staged, and gives the report. Undefined when nothing is. */
export function finishStaged(root: string): string[] | undefined {
  const journal = readStored(
    root,
    JOURNAL_FILE,
    journalSchema,
    `Delete ${STAGE}. Your files are in .learn/backups.`,
  );
  if (!journal) return undefined;
  const notes = keepLaterEdits(root, journal);
  journal.steps.forEach(({ path, removes }, index) => {
    const staged = join(root, STAGE, String(index));
    if (!existsSync(staged)) return;
    if (removes) {
      removeWithEmptyFolders(root, path);
      remove(staged);
    } else {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      rename(staged, join(root, path));
    }
  });
  remove(join(root, STAGE));
  return [...journal.report, ...notes];
}
