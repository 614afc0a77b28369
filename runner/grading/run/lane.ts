import { LearnError } from "../../base/errors.ts";
import { lastWill } from "../../base/last-will.ts";
import { decodeText } from "../../base/text-file.ts";
import { NO_TESTS, type Problem } from "../../check/verdict.ts";
import type { Exercise } from "../../course/course.ts";
import type { Blueprint } from "./blueprint.ts";
import { Booth, type Crash } from "./booth.ts";
import type { LaneRequest, Outcome } from "./lane-protocol.ts";

const HARMLESS = decodeText(Buffer.from("export {};\n"));

function cannotGrade(cause: string): LearnError {
  return new LearnError(
    `Grading stopped, because the checker does not work: ${cause}`,
    'Run "npm install" in the course\'s folder, then grade again.',
  );
}

/** One core's share of the grading. Nothing that one check does is left for the next to see. */
export class Lane {
  readonly #courseRoot: string;
  readonly #blueprint: Blueprint;
  // For SIGKILL. The pause lets the learner's code die first, so that it cannot write again.
  readonly #removeAfterExit = lastWill('sleep 1; rm -rf -- "$will"');
  #booth: Booth | undefined;

  constructor(courseRoot: string, blueprint: Blueprint) {
    this.#courseRoot = courseRoot;
    this.#blueprint = blueprint;
  }

  async check(exercise: Exercise, files: LaneRequest["files"]): Promise<Outcome> {
    const first = await this.#attempt(exercise, files);
    // The system may have killed the checker for reasons of its own, so the file gets a second chance.
    const result = "crash" in first ? await this.#attempt(exercise, files) : first;
    if (!("crash" in result)) return result;

    const harmless = new Map([...files.keys()].map((path) => [path, { file: HARMLESS }]));
    const control = await this.#attempt(exercise, harmless);
    if ("crash" in control) throw cannotGrade(control.crash);
    const { name, path } = exercise;
    const message = `Checking this file crashed the checker: ${result.crash}`;
    const problems: Problem[] = [{ kind: "runtime", message, file: path }];
    return {
      verdict: { name, path, status: "failing", problems, tests: NO_TESTS, output: "" },
      // Any file that it imports could be the cause.
      used: [...files.keys()],
    };
  }

  async close(): Promise<void> {
    const booth = this.#booth;
    this.#booth = undefined;
    await booth?.close();
  }

  async #attempt(exercise: Exercise, files: LaneRequest["files"]): Promise<Outcome | Crash> {
    this.#booth ??= new Booth(this.#blueprint, this.#removeAfterExit);
    const reply = await this.#booth.ask({ courseRoot: this.#courseRoot, exercise, files });
    if ("fault" in reply) throw cannotGrade(reply.fault);
    // Mending a changed copy would not do: the checker's caches may have seen the change.
    if ("crash" in reply || !this.#booth.scratch.tidy(reply.used)) await this.close();
    return reply;
  }
}
