import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import { check, each, js, same, thrownValues } from "tslings/check";
import { play, wait } from "#lib/testing/clock";

/** Emits what a real child does. A chunk may end inside a character. */
async function act(
  child,
  stdout,
  stderr,
  { code = null, signal = null, error },
) {
  const outputs = [
    [child.stdout, Buffer.from(stdout)],
    [child.stderr, Buffer.from(stderr)],
  ];
  await wait(1);
  child.exitCode = error ? -2 : code;
  child.signalCode = signal;
  if (error) {
    // With no listener, "error" would end the whole check.
    if (child.listenerCount("error") > 0) child.emit("error", error);
  } else {
    child.emit("spawn");
    for (const [stream, bytes] of outputs) stream.write(bytes.subarray(0, 1));
    await wait(1);
    child.emit("exit", code, signal);
  }
  for (const [stream, bytes] of outputs) {
    await wait(60_000);
    stream.end(bytes.subarray(1));
  }
  await wait(1);
  child.emit("close", child.exitCode, signal);
}

async function run(code, stdout, stderr, ending) {
  let starts = 0;
  const { status, value } = await play(() =>
    code.runTool(() => {
      starts++;
      const child = Object.assign(new EventEmitter(), {
        stdout: new PassThrough(),
        stderr: new PassThrough(),
      });
      act(child, stdout, stderr, ending);
      return child;
    }),
  );
  return { status, value, starts };
}

const ENDINGS = [
  { code: 0 },
  { code: 1 },
  { code: 137 },
  { code: -1 },
  { signal: "SIGTERM" },
];
const texts = each("", "€ 40\n", " done ");
const withCode = (code) =>
  same(js`Object.assign(new Error(), { code: ${code} })`);

check("runTool", {
  inputs: [texts, texts, each(...ENDINGS)],
  examples: [
    ...ENDINGS.map((ending) => ["€ 40\n", "é\n", ending]),
    ["", "", { code: 0 }],
    ["done", "", { code: 1 }],
    ...["EACCES", "EAGAIN", undefined].map((code) => [
      "",
      "",
      { error: withCode(code) },
    ]),
  ],
  run,
  call: (stdout, stderr, ending) =>
    `runTool(start) // stdout: ${stdout}, stderr: ${stderr}, ends with: ${ending}`,
  runs: 5,
});

check("runTool", {
  inputs: [thrownValues().map((thrown) => js`() => { throw ${thrown}; }`)],
  runs: 0,
});
