import { check, each, fc, js, same, thrownValues } from "tslings/check";
import { err, ok } from "#lib/result";

let ran = [];

function note(step) {
  ran.push(step);
}

/** Tells what `action` gave or threw, and what was noted meanwhile. */
function watch(action) {
  ran = [];
  try {
    return { result: action(), ran };
  } catch (thrown) {
    return { threw: true, thrown, ran };
  }
}

/** Each step gives its Result, or throws what is in its `throws`. */
class FakeMachine {
  constructor(steps) {
    this.steps = steps;
  }
  lock() {
    this.#step("lock");
  }
  unlock() {
    this.#step("unlock");
  }
  grind() {
    return this.#step("grind");
  }
  heat() {
    return this.#step("heat");
  }
  pour(grams, degrees) {
    return this.#step("pour", grams, degrees);
  }
  #step(name, ...args) {
    note(`${name}(${args.join(", ")})`);
    const step = this.steps[name];
    if (step && "throws" in step) throw step.throws;
    return step;
  }
}

const stepOf = (...values) =>
  fc.oneof(
    { weight: 4, arbitrary: each(...values).map(ok) },
    {
      weight: 1,
      arbitrary: each("NoBeans", "NoWater", "NoCup").map((kind) =>
        err({ kind }),
      ),
    },
    { weight: 1, arbitrary: thrownValues().map((throws) => ({ throws })) },
  );

check("brew", {
  inputs: [
    stepOf(18, 0, 7.5),
    stepOf(93, 0, 120),
    stepOf("tea", "", " Mocha "),
  ],
  run: (code, grind, heat, pour) =>
    watch(() =>
      code.run(() => code.brew(new FakeMachine({ grind, heat, pour }))),
    ),
  call: (grind, heat, pour) =>
    `run(() => brew(new FakeMachine({ grind: ${grind}, heat: ${heat}, pour: ${pour} })))`,
  runs: 100,
});

const values = each(
  0,
  "",
  false,
  null,
  undefined,
  Number.NaN,
  "a",
  same(js`new Error("a")`),
  same(js`{ ok: true, value: 1 }`),
  same(js`{ ok: false, error: 1 }`),
);

const bodies = [
  [values, (v) => js`function* () { ${note}("start"); return ${ok}(${v}); }`],
  [values, (v) => js`function* () { ${note}("start"); return ${err}(${v}); }`],
  [
    values,
    (v) => js`function* () { ${note}("start"); yield ${v}; ${note}("next"); }`,
  ],
  [
    values,
    (v) =>
      js`function* () { try { yield ${v}; } catch { ${note}("catch"); } finally { ${note}("finally"); } }`,
  ],
  [
    values,
    (v) =>
      js`function* () { try { try { yield ${v}; } finally { ${note}(1); } } finally { ${note}(2); } }`,
  ],
  [
    values,
    (v) => js`function* () { try { yield ${v}; } finally { yield "second"; } }`,
  ],
  [
    each("a"),
    (v) =>
      js`function* () { try { yield ${v}; } finally { return ${ok}(1); } }`,
  ],
  [
    each("a"),
    (v) =>
      js`function* () { try { try { yield ${v}; } finally { yield "b"; } } catch { ${note}("catch"); } }`,
  ],
  [
    each("a"),
    (v) =>
      js`function* () { try { try { yield ${v}; } finally { yield "b"; } } finally { ${note}("outer"); } }`,
  ],
  [
    each("a"),
    (v) =>
      js`function* () { try { try { try { yield ${v}; } finally { yield "b"; } } finally { yield "c"; } } finally { ${note}("outer"); } }`,
  ],
  [
    thrownValues(),
    (v) =>
      js`function* () { try { throw ${v}; } finally { ${note}("finally"); } }`,
  ],
  [
    thrownValues(),
    (v) => js`function* () { try { yield "a"; } finally { throw ${v}; } }`,
  ],
];

for (const [inputs, write] of bodies) {
  check("run", {
    inputs: [inputs.map(write)],
    run: (code, body) => watch(() => code.run(body)),
    call: (body) => `run(${body})`,
    runs: 0,
  });
}
