// Only this file and type-facts.ts touch TypeScript 7's API, which is young. package.json pins its version.
import { ChildProcess } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { API, type Diagnostic, DiagnosticCategory, type Snapshot } from "typescript/async";
import { createFileSystemLayer } from "typescript/fs";
import { LearnError } from "../../base/errors.ts";
import { pathInside, withSlashes } from "../../base/paths.ts";
import type { Sources } from "../files/sources.ts";
import { tieToRunner } from "../run/orphans.ts";
import { CANNOT_FIND_MODULE, type Problem } from "../verdict.ts";
import { borrowedTypes, type CompilerProject, compilerProject } from "./compiler-project.ts";
import { factsAbout, NO_FACTS, type TypeFacts } from "./type-facts.ts";

const TIME_LIMIT_MS = 30_000;
// A request cannot be cancelled. Most end sooner than a new compiler would start, so they get this long.
const GRACE_AFTER_CANCEL_MS = 1000;

/** The API would look for this beside its own files, and those are in our bundle. */
function compilerPath(): string {
  const typescript = createRequire(import.meta.url).resolve("typescript/package.json");
  const name = `@typescript/typescript-${process.platform}-${process.arch}`;
  try {
    const folder = dirname(createRequire(typescript).resolve(`${name}/package.json`));
    return join(folder, "lib", process.platform === "win32" ? "tsc.exe" : "tsc");
  } catch (cause) {
    const nextStep = 'Delete node_modules, and run "npm install" on this machine.';
    throw new LearnError(`The compiler for this system, ${name}, is not installed.`, nextStep, { cause });
  }
}

function messageOf({ text, messageChain = [] }: Diagnostic, depth = 0): string {
  return ["  ".repeat(depth) + text, ...messageChain.map((next) => messageOf(next, depth + 1))].join("\n");
}

type Found = Diagnostic & { readonly syntax?: true };

type Open = { readonly snapshot: Snapshot; readonly project: CompilerProject; readonly reusable: boolean };

/** One compiler process, and the project that it has open. */
class Compiler {
  readonly #root: string;
  readonly #api: API;
  readonly #started: Promise<unknown>;
  /** Rejects when the process ends: the API would leave its pending requests unanswered for ever. */
  readonly #ended: Promise<never>;
  #end: (error: Error) => void = () => {};
  #kill: () => void = () => {};
  #open: Open | undefined;
  alive = true;

  constructor(root: string) {
    this.#root = root;
    this.#api = new API({ cwd: root, tsserverPath: compilerPath() });
    this.#ended = new Promise((_, reject) => {
      this.#end = reject;
    });
    this.#started = this.#api.parseCommandLine([]).then(() => {
      // The API offers no way to kill its process.
      const child: unknown = Reflect.get(this.#api, "client")?.process;
      if (!(child instanceof ChildProcess)) throw new Error("TypeScript's API no longer exposes its process");
      this.#kill = tieToRunner(child, { group: false });
      child.stdin?.on("error", () => {});
      child.once("exit", () => this.stop());
      if (!this.alive) this.#kill();
    });
    Promise.race([this.#started, this.#ended]).catch(() => this.stop());
  }

  stop(): void {
    this.alive = false;
    this.#kill();
    this.#end(new Error("the compiler stopped"));
  }

  diagnose(project: CompilerProject, onFirstClean?: () => void): Promise<Found[]> {
    return Promise.race([this.#started.then(() => this.#diagnose(project, onFirstClean)), this.#ended]);
  }

  factsAbout(file: string): TypeFacts {
    const project = this.alive && this.#open?.snapshot.getConfiguredProject(this.#open.project.configFile);
    return project ? factsAbout(project, file) : NO_FACTS;
  }

  #snapshotOf(project: CompilerProject, open: Open | undefined): Promise<Snapshot> {
    if (open) {
      const changed = [...project.files].filter(([path, text]) => open.project.files.get(path) !== text);
      // Layers pile up, and the old text of a file that has been deleted since must not show through.
      const removedPaths = [...open.project.files.keys()].filter((path) => !project.files.has(path));
      const fileSystem = createFileSystemLayer(changed, { removedPaths });
      return open.snapshot.update({ fileSystem, ensurePrograms: true });
    }
    const symlinks = Object.fromEntries(
      borrowedTypes(this.#root).map(([link, target]) => [link, { target, host: true }]),
    );
    const fileSystem = createFileSystemLayer([...project.files], { symlinks });
    return this.#api.createSnapshot({ openProjects: [project.configFile], fileSystem });
  }

  async #diagnose(project: CompilerProject, onFirstClean?: () => void): Promise<Found[]> {
    const base =
      this.#open?.reusable && this.#open.project.settings === project.settings ? this.#open : undefined;
    const snapshot = await this.#snapshotOf(project, base);
    const program = snapshot.getConfiguredProject(project.configFile)?.program;
    if (!program) throw new Error("the compiler did not open the exercise");
    const [config, options, syntax, first] = await Promise.all([
      program.getConfigFileParsingDiagnostics(),
      program.getProgramDiagnostics(),
      program.getSyntacticDiagnostics(project.checked),
      program.getSemanticDiagnostics(project.checked.slice(0, 1)),
    ]);
    if (config.length + options.length + syntax.length + first.length === 0) onFirstClean?.();
    const others = project.checked.slice(1);
    const types = [...first, ...(others.length > 0 ? await program.getSemanticDiagnostics(others) : [])];
    // Kept until now, so that the new snapshot could share its parsed library files.
    this.#open?.snapshot.dispose().catch(() => {});
    // A snapshot remembers what was missing, even once it is there. So only a new one may say that it is.
    const reusable = options.length === 0 && !types.some(({ code }) => code === CANNOT_FIND_MODULE);
    this.#open = { snapshot, project, reusable };
    if (base && !reusable) return this.#diagnose(project);
    // As in `tsc`: after a syntax error, type errors are mostly noise.
    const unreadable = syntax.map((each): Found => ({ ...each, syntax: true }));
    return [...config, ...options, ...(syntax.length > 0 ? unreadable : types)];
  }
}

/** TypeScript 7, kept warm. One check at a time. */
export class TypeChecker {
  readonly root: string;
  #compiler: Compiler;

  constructor(root: string) {
    this.root = root;
    this.#compiler = new Compiler(root);
  }

  /** `onExerciseClean` is called when the learner's own file has no error, before the tests' types are known. */
  async check(
    sources: Sources,
    signal: AbortSignal,
    onExerciseClean?: () => void,
    retries = 1,
  ): Promise<Problem[]> {
    if (!this.#compiler.alive) this.#compiler = new Compiler(this.root);
    const compiler = this.#compiler;
    let tooSlow = false;
    const giveUp = (): void => {
      tooSlow = true;
      compiler.stop();
    };
    let timer = setTimeout(giveUp, TIME_LIMIT_MS);
    const hurry = (): void => {
      clearTimeout(timer);
      timer = setTimeout(giveUp, GRACE_AFTER_CANCEL_MS);
    };
    signal.addEventListener("abort", hurry);
    try {
      const project = compilerProject(this.root, sources);
      const diagnostics = await compiler.diagnose(project, onExerciseClean);
      return diagnostics
        .filter(({ category }) => category === DiagnosticCategory.Error)
        .map((diagnostic) => this.#toProblem(diagnostic, project, sources));
    } catch (error) {
      compiler.stop();
      signal.throwIfAborted();
      if (tooSlow)
        return [
          { kind: "timeout", message: "The compiler did not finish. Simplify the types you last changed." },
        ];
      if (retries === 0) throw error;
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", hurry);
    }
    return this.check(sources, signal, undefined, retries - 1);
  }

  /** The types in one file of the last check. If the compiler stops, its answers never come. */
  factsAbout(path: string): TypeFacts {
    return this.#compiler.factsAbout(withSlashes(join(this.root, path)));
  }

  close(): void {
    this.#compiler.stop();
  }

  #toProblem(diagnostic: Found, project: CompilerProject, sources: Sources): Problem {
    const { fileName, startPosition: start, code, syntax } = diagnostic;
    const problem: Problem = { kind: "type", message: messageOf(diagnostic), code, syntax };
    if (!fileName || fileName === project.configFile) return { ...problem, file: sources.tsconfig };
    return {
      ...problem,
      file: pathInside(this.root, fileName) ?? fileName,
      line: start && start.line + 1,
      column: start && start.character + 1,
      length: diagnostic.end - diagnostic.pos,
    };
  }
}
