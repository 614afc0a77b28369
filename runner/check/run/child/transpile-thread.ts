// ts-node, kept warm in a thread: loading it takes most of a second, and using it a few milliseconds.
import { createRequire } from "node:module";
import { parentPort } from "node:worker_threads";
import { reasonOf } from "../../../base/errors.ts";
import { packageRoot } from "../../../base/package.ts";
import type { TranspileAnswer, TranspileRequest } from "./protocol.ts";

const require = createRequire(import.meta.url);
const tsNode: {
  create(options: object): { compile(text: string, fileName: string): string };
} = require("ts-node");

type Compile = (text: string, fileName: string) => string;

function compilerWith(options: TranspileRequest["options"]): Compile {
  const service = tsNode.create({
    // ts-node needs the JavaScript compiler API, which TypeScript 7 lacks. Types are checked elsewhere.
    compiler: require.resolve("@typescript/typescript6"),
    transpileOnly: true,
    skipProject: true,
    cwd: packageRoot,
    compilerOptions: {
      target: "es2022",
      module: "esnext",
      moduleResolution: "bundler",
      ignoreDeprecations: "6.0",
      rootDir: packageRoot,
      ...options,
    },
  });
  const compiled = new Map<string, { readonly text: string; readonly code: string }>();
  return (text, fileName) => {
    const known = compiled.get(fileName);
    const code = known?.text === text ? known.code : service.compile(text, fileName);
    compiled.set(fileName, { text, code });
    return code;
  };
}

let current = { options: "{}", compile: compilerWith({}) };

function transpile({ files, options }: TranspileRequest): TranspileAnswer {
  try {
    if (JSON.stringify(options) !== current.options)
      current = { options: JSON.stringify(options), compile: compilerWith(options) };
    return { ok: true, codes: files.map(({ text, fileName }) => current.compile(text, fileName)) };
  } catch (error) {
    return { ok: false, reason: reasonOf(error) };
  }
}

parentPort?.on("message", (request: TranspileRequest) => parentPort?.postMessage(transpile(request)));
