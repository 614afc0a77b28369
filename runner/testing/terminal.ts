import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { expect, onTestFinished } from "vitest";
import { LEARN, userEnv } from "./command.ts";

type Options = { env?: NodeJS.ProcessEnv; cols?: number; rows?: number; program?: string };

/** The real command in a real pseudo-terminal, read through a terminal emulator. */
export function inTerminal(
  cwd: string,
  args: string[],
  { env = {}, cols = 80, rows = 24, program }: Options = {},
) {
  const terminal = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const pty = spawn(program ?? process.execPath, program ? args : [LEARN, ...args], {
    cwd,
    cols,
    rows,
    name: env.TERM ?? "xterm-256color",
    env: userEnv(env),
  });
  let raw = "";
  pty.onData((data) => {
    raw += data;
    terminal.write(data);
  });
  let running = true;
  const exited = new Promise<number>((resolve) => pty.onExit(({ exitCode }) => resolve(exitCode))).finally(
    () => {
      running = false;
    },
  );
  onTestFinished(async () => {
    if (running) pty.kill("SIGKILL");
    await exited;
  });

  const screen = () => {
    const { active } = terminal.buffer;
    const lineAt = (_, row) => active.getLine(active.baseY + row)?.translateToString(true);
    return Array.from({ length: terminal.rows }, lineAt).join("\n");
  };
  return {
    terminal,
    exited,
    screen,
    pid: pty.pid,
    raw: () => raw,
    type: (keys: string) => pty.write(keys),
    shows: (text: string | RegExp) => expect.poll(screen).toMatch(text),
    resize(columns: number, lines: number) {
      terminal.resize(columns, lines);
      pty.resize(columns, lines);
    },
  };
}
