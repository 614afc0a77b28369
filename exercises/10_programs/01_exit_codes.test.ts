import { expect, test, vi } from "vitest";
import { err, ok } from "#lib/result";
import { type Process, seek, USAGE } from "./01_exit_codes.ts";

const readLines = (file: string) =>
  file === "list.txt" ? ok(["green tea", "rice", "teapot"]) : err("not found");

/** Runs the program, and gives what a script would see. */
function run(...args: string[]) {
  const output = { stdout: "", stderr: "" };
  const stream = (name: "stdout" | "stderr") => ({
    write(text: string) {
      output[name] += text;
    },
  });
  const process: Process = {
    stdout: stream("stdout"),
    stderr: stream("stderr"),
    exit: vi.fn(),
  };
  seek(args, readLines, process);
  return { ...output, code: Number(process.exitCode ?? 0), exit: process.exit };
}

const TEA = "list.txt: green tea\nlist.txt: teapot\n";

test("writes the lines to stdout, and ends with 0", () => {
  const seen = run("tea", "list.txt");
  expect(seen).toMatchObject({ stdout: TEA, stderr: "", code: 0 });
});

test("writes the usage to stderr, and ends with 2", () => {
  const seen = run("tea");
  expect(seen).toMatchObject({ stdout: "", stderr: `${USAGE}\n`, code: 2 });
});

test("writes nothing and ends with 1 when no line is found", () => {
  const seen = run("milk", "list.txt");
  expect(seen).toMatchObject({ stdout: "", stderr: "", code: 1 });
});

test("writes the file and the reason to stderr, and ends with 2", () => {
  const seen = run("tea", "lost.txt");
  expect(seen).toMatchObject({ stdout: "", code: 2 });
  expect(seen.stderr).toContain("lost.txt");
  expect(seen.stderr).toContain("not found");
});

test("goes on after a problem, and still ends with 2", () => {
  const seen = run("tea", "lost.txt", "list.txt");
  expect(seen).toMatchObject({ stdout: TEA, code: 2 });
});

test("does not call exit", () => {
  expect(run("tea", "lost.txt").exit).not.toHaveBeenCalled();
});
