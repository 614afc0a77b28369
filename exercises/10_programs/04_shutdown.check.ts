import { EventEmitter } from "node:events";
import { check, each, fc, js, thrownValues } from "tslings/check";
import { play, wait } from "#lib/testing/clock";

/** After 10 quiet seconds, emits one event every 100 ms. */
async function run(code, events, close) {
  const seen = { closedAt: [], logged: [], notHeard: [], exit: "never" };
  const note = (list, item) => seen.exit === "never" && list.push(item);
  class TestProcess extends EventEmitter {
    exit(exitCode) {
      if (seen.exit !== "never" || !(this instanceof TestProcess)) return;
      seen.exit = { code: exitCode, at: Date.now() };
    }
  }
  const process = new TestProcess();
  await play(async () => {
    code.handleShutdown(
      process,
      () => {
        note(seen.closedAt, Date.now());
        return close();
      },
      (reason) => note(seen.logged, { reason, at: Date.now() }),
    );
    await wait(10_000);
    for (const [name, ...rest] of events) {
      const args = name === "unhandledRejection" ? rest : [name];
      if (!process.emit(name, ...args)) note(seen.notHeard, name);
      await wait(100);
    }
  });
  return seen;
}

const event = fc.oneof(
  each(["SIGINT"], ["SIGTERM"]),
  thrownValues().map((reason) => ["unhandledRejection", reason]),
);
const takes = (ms) => js`() => ${wait}(${ms})`;
const throws = (reason) => js`() => { throw ${reason}; }`;
const rejects = (reason) =>
  js`() => ${wait}(250).then(() => { throw ${reason}; })`;

check("handleShutdown", {
  inputs: [
    fc.array(event, { maxLength: 4 }),
    fc.oneof(
      each(takes(150), takes(4999), takes(5001)),
      thrownValues().map(throws),
      thrownValues().map(rejects),
    ),
  ],
  examples: [
    [[], takes(150)],
    [[["SIGINT"], ["SIGINT"]], takes(4999)],
    [[["SIGTERM"], ["SIGTERM"]], takes(5001)],
    [[["SIGTERM"]], throws("full")],
    [[["SIGTERM"]], rejects(undefined)],
    [
      [
        ["unhandledRejection", undefined],
        ["unhandledRejection", 0],
      ],
      takes(150),
    ],
  ],
  run,
  call: (events, close) =>
    `handleShutdown(process, ${close}, log) // from 10000 ms, 100 ms apart: ${events}`,
  runs: 40,
});
