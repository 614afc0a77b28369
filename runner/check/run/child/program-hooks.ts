// Module hooks that serve a program from memory, under its files' real names.
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { CompiledProgram } from "./protocol.ts";

let port: MessagePort | undefined;
let program: CompiledProgram | undefined;

function moduleAt(url: string | undefined): CompiledProgram["modules"][string] | undefined {
  program ??= port && receiveMessageOnPort(port)?.message;
  return url === undefined ? undefined : program?.modules[url];
}

export function initialize(data: { port: MessagePort }): void {
  port = data.port;
}

export function resolve<Context extends { parentURL?: string }>(
  specifier: string,
  context: Context,
  next: (specifier: string, context: Context) => unknown,
): unknown {
  const url = moduleAt(specifier) ? specifier : moduleAt(context.parentURL)?.links[specifier];
  return typeof url === "string" ? { url, shortCircuit: true } : next(specifier, context);
}

export function load<Context>(
  url: string,
  context: Context,
  next: (url: string, context: Context) => unknown,
): unknown {
  const module = moduleAt(url);
  return module ? { format: "module", source: module.code, shortCircuit: true } : next(url, context);
}
