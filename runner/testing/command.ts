import { once } from "node:events";
import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import spawn from "cross-spawn";
import { expect, onTestFinished } from "vitest";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));
/** Someone is doing the course in this checkout, so its exercises are answers and not the starters. */
export const HOLDS_ANSWERS = !process.env.CI && existsSync(`${CHECKOUT}.learn/progress.json`);
export const LEARN = fileURLToPath(new URL("../bin/learn.js", import.meta.url));

/** A user's environment: without Vitest's variables, or whatever the terminal running the tests has set. */
export function userEnv(extra: NodeJS.ProcessEnv = {}) {
  const ours =
    /^(VITEST|TEST$|NODE_ENV|CI$|NO_COLOR|FORCE_COLOR|NO_EMOJI|TERM|npm_(lifecycle|package|command))/;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))),
    ...extra,
  };
}

/** Starts any program without a terminal, and collects what it prints. */
export function start(program: string, args: string[], cwd: string, env: NodeJS.ProcessEnv = {}) {
  const child = spawn(program, args, { cwd, env: userEnv(env) });
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      printed[name] += text;
    });
  }
  const ended = once(child, "close").then(([code, signal]) => ({ code, signal, ...printed }));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await ended;
  });
  return { child, printed, ended };
}

export const startLearn = (cwd: string, args: string[], env: NodeJS.ProcessEnv = {}) =>
  start(process.execPath, [LEARN, ...args], cwd, env);

/** Runs the real command to its end. */
export async function learn(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  const { child, ended } = startLearn(cwd, args, env);
  child.stdin.end();
  return ended;
}

export async function learnJson(cwd: string, args: string[]) {
  const result = await learn(cwd, [...args, "--json"]);
  expect(result.stdout, result.stderr).not.toBe("");
  return { ...result, json: JSON.parse(result.stdout) };
}

/** Each exercise's status, by name, as `learn list` gives it. */
export async function statuses(cwd: string) {
  const { json } = await learnJson(cwd, ["list"]);
  return Object.fromEntries(json.exercises.map(({ name, status }) => [name, status]));
}

/** `learn watch --json`. `next(like)` skips to the first unread event that matches. */
export function watchJson(cwd: string, args: string[] = [], env: NodeJS.ProcessEnv = {}) {
  const running = startLearn(cwd, ["watch", "--json", ...args], env);
  const events = [];
  createInterface({ input: running.child.stdout }).on("line", (line) => events.push(JSON.parse(line)));
  let read = 0;
  const next = async (like = {}) => {
    await expect.poll(() => events.slice(read)).toContainEqual(expect.objectContaining(like));
    while (!expect.objectContaining(like).asymmetricMatch(events[read])) read++;
    return events[read++];
  };
  return { ...running, events, next };
}
