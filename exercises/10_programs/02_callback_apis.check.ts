import { check, each, js, same, thrownValues } from "tslings/check";
import { play, wait } from "#lib/testing/clock";

/** Calls `name` with a machine whose method is `method`. */
async function run(code, name, method, text) {
  const seen = { calls: [], threw: false, threwInCallback: false };
  const guarded =
    (callback) =>
    (...answer) => {
      try {
        callback(...answer);
      } catch {
        seen.threwInCallback = true;
      }
    };
  const machine = new (class {
    #calls = seen.calls;
    read(given, ...callbacks) {
      this.#calls.push(given);
      method(given, ...callbacks.map(guarded));
    }
    print(...args) {
      this.read(...args);
    }
  })();
  const { status, value } = await play(() => {
    seen.threw = true;
    const promise = code[name](machine, text);
    seen.threw = false;
    return promise;
  });
  return { status, value, ...seen };
}

const scale = {
  run: (code, read, tray) => run(code, "weigh", read, tray),
  call: (read, tray) => `weigh({ read: ${read} }, ${tray})`,
  runs: 20,
};
const printer = {
  run: (code, print, text) => run(code, "printLabel", print, text),
  call: (print, text) => `printLabel({ print: ${print} }, ${text})`,
  runs: 20,
};

const texts = each("left", " Oslo ", "");
const throwing = thrownValues().map((thrown) => js`() => { throw ${thrown}; }`);
const stuck = same(js`new RangeError("stuck")`);

const reads = (error, grams) => [
  js`(_, callback) => callback(${error}, ${grams})`,
  js`(_, callback) => ${wait}(60000).then(() => callback(${error}, ${grams}))`,
  js`(_, callback) => { callback(${error}, ${grams}); callback(null, 7); }`,
  js`(_, callback) => { callback(${error}, ${grams}); callback(new Error()); }`,
  js`(_, callback) => { callback(${error}, ${grams}); throw "late"; }`,
];

check("weigh", {
  ...scale,
  inputs: [
    each(
      ...reads(null, 0),
      ...reads(undefined, 2.5),
      ...reads(stuck, undefined),
      ...reads(stuck, 9000),
    ),
    texts,
  ],
});

// The message of an Error of your own is free.
check("weigh", {
  ...scale,
  inputs: [each(...reads(null), ...reads(undefined)), texts],
  view: (seen) => ({
    ...seen,
    value: { isError: seen.value instanceof Error },
  }),
  runs: 0,
});

const prints = (id, code) => [
  js`(_, onDone) => ${wait}(60000).then(() => onDone(${id}))`,
  js`(_, onDone, onFail) => { onDone(${id}); onFail(${code}); }`,
  js`(_, onDone, onFail) => ${wait}(60000).then(() => onFail(${code}))`,
  js`(_, onDone, onFail) => { onFail(${code}); onDone(${id}); }`,
  js`(_, onDone) => { onDone(${id}); throw "late"; }`,
];

check("printLabel", {
  ...printer,
  inputs: [each(...prints("L1", 17), ...prints("", 0)), texts],
  view: ({ value, ...seen }) => ({
    ...seen,
    value:
      value instanceof Error ? { isError: true, cause: value.cause } : value,
  }),
});

check("weigh", { ...scale, inputs: [throwing, each("left")], runs: 0 });
check("printLabel", { ...printer, inputs: [throwing, each("Oslo")], runs: 0 });
