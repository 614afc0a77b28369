import type { Exercise } from "../../course/course.ts";
import type { ReadFile } from "../files/fingerprint.ts";
import { NO_PROJECT, type Project } from "../files/settings.ts";
import { gatherSources, type Sources } from "../files/sources.ts";
import type { Verdict } from "../verdict.ts";
import type { TypeChecker } from "./typescript.ts";

/** Gathers an exercise's sources with what the compiler says of its tsconfig.json, and asks only when that may have changed. */
export class Projects {
  readonly #root: string;
  readonly #types: TypeChecker;
  #project: Project = NO_PROJECT;
  /** The settings that the compiler was asked about. */
  #askedAbout: string | undefined;
  #lastHash: string | undefined;

  constructor(root: string, types: TypeChecker) {
    this.#root = root;
    this.#types = types;
  }

  /** `onFirstLook` comes before any wait for the compiler, so that other processes can start meanwhile. */
  async gather(
    exercise: Exercise,
    read: ReadFile,
    signal: AbortSignal,
    onFirstLook: (sources: Sources) => void,
  ): Promise<Sources> {
    const keyOf = ({ settings }: Sources): string => JSON.stringify([...settings]);
    const first = gatherSources(this.#root, exercise, read, this.#project);
    onFirstLook(first);
    // Whoever checks the same files again has changed something else, and that may be a new .d.ts file.
    const isRepeat = first.fingerprint.hash === this.#lastHash;
    this.#lastHash = first.fingerprint.hash;
    if (keyOf(first) === this.#askedAbout && !isRepeat) return first;
    this.#project = first.tsconfig ? await this.#types.describe(first.tsconfig, signal) : NO_PROJECT;
    const sources = gatherSources(this.#root, exercise, read, this.#project);
    this.#askedAbout = keyOf(sources);
    this.#lastHash = sources.fingerprint.hash;
    return sources;
  }

  /** A base that is missing now may be there by the next check. */
  learnFrom({ problems }: Verdict): void {
    if (problems.some(({ file }) => file?.endsWith(".json"))) this.#askedAbout = undefined;
  }
}
