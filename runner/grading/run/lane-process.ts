// The checker, in a process of its own: whatever crashes or hangs it must not end the grading.

import { on } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { errorCode, LearnError, reasonOf } from "../../base/errors.ts";
import { Checker } from "../../check/checker.ts";
import { fileReader, type ReadFile } from "../../check/files/fingerprint.ts";
import { gatherSources } from "../../check/files/sources.ts";
import { explain } from "../../explain/explain.ts";
import type { LaneReply, LaneRequest } from "./lane-protocol.ts";

async function answer(checker: Checker, request: LaneRequest): Promise<LaneReply> {
  const { courseRoot, scratchRoot, exercise, files } = request;
  const readCourse = fileReader(courseRoot);
  const read: ReadFile = (path) => files.get(path)?.file ?? readCourse(path);
  const used = gatherSources(courseRoot, exercise, read).fingerprint.inputs.filter((path) => files.has(path));
  for (const path of used) {
    const file = read(path);
    if (file.ok) writeFileSync(join(scratchRoot, path), file.text);
  }
  try {
    // The scratch copy has no solutions, so the generated checks get theirs from the instructor's course.
    const readScratch = fileReader(scratchRoot);
    const { verdict } = await checker.check(exercise, {
      source: read(exercise.path),
      read: (path) => (path === exercise.solutionPath ? readCourse(path) : readScratch(path)),
    });
    return { verdict, used };
  } catch (error) {
    if (error instanceof LearnError || errorCode(error) === "ERR_MODULE_NOT_FOUND")
      return { fault: reasonOf(error) };
    throw error;
  }
}

// Answers the `learn grade` that started this process, until that kills it.
let checker: Checker | undefined;
for await (const [message] of on(process, "message")) {
  const request: LaneRequest = message;
  checker ??= new Checker(request.scratchRoot, { explain });
  process.send?.(await answer(checker, request));
}
