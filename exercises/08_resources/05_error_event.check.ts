import { EventEmitter } from "node:events";
import { check, each, fc, thrownValues } from "tslings/check";
import { play, wait } from "#lib/testing/clock";

const EVENTS = ["page", "done", "error"];

class TestScanner extends EventEmitter {
  starts = 0;
  start() {
    this.starts++;
    this.work();
  }
}

/** Scans twice with one scanner: as the arguments say, and then one page. */
async function run(code, pages, [ending, value], time, shared) {
  const scanner = new TestScanner();
  const other = () => {};
  if (shared) for (const name of EVENTS) scanner.on(name, other);
  const emitAll = () => {
    for (const page of pages) scanner.emit("page", page);
    if (ending === "done") scanner.emit("done");
    else if (ending === "error") scanner.emit("error", value);
    else throw value;
  };
  let crashed = false;
  scanner.work = () => {
    if (time === "at once") emitAll();
    else {
      wait(60_000)
        .then(emitAll)
        .catch(() => {
          crashed = true;
        });
    }
  };
  let listeners = {};
  const first = await play(() =>
    code.scan(scanner).finally(() => {
      listeners = Object.fromEntries(
        EVENTS.map((name) => [
          name,
          scanner
            .listeners(name)
            .map((listener) => (listener === other ? "other code" : "yours")),
        ]),
      );
    }),
  );
  const { starts } = scanner;
  scanner.work = () => {
    scanner.emit("page", "next scan");
    scanner.emit("done");
  };
  const next = await play(() => code.scan(scanner));
  const { status, value: result } = first;
  return { crashed, status, result, listeners, starts, nextScan: next.value };
}

const endings = fc.oneof(
  each(["done"]),
  thrownValues().map((value) => ["error", value]),
  thrownValues().map((value) => ["start throws", value]),
);

check("scan", {
  inputs: [
    fc.array(each("a", "b", "", " "), { maxLength: 4 }),
    endings,
    each("later", "at once"),
    fc.boolean(),
  ],
  when: (_pages, [ending], time) =>
    ending !== "start throws" || time === "at once",
  examples: [["done"], ["error", undefined], ["start throws", 0]].flatMap(
    (ending) => [
      [[], ending, "later", false],
      [["b", "", "b"], ending, "at once", false],
      [["a"], ending, "later", true],
      [[], ending, "at once", true],
    ],
  ),
  run,
  call: (pages, ending, time, shared) =>
    `scan(scanner) // pages: ${pages}, ending: ${ending}, events come: ${time}, other listeners: ${shared}; then the next scan`,
  runs: 40,
});
