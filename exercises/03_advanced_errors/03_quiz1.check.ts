import {
  boundaries,
  check,
  each,
  fc,
  js,
  nearMisses,
  thrownValues,
} from "tslings/check";

/** The parts of a Result that the header speaks of. */
function partsOf(code, result) {
  if (result.ok) return result;
  const { kind, message, cause } = result.error;
  const isAScanError = result.error instanceof code.ScanError;
  return { ok: result.ok, error: { kind, message, cause, isAScanError } };
}

check("createSide", {
  inputs: [boundaries(1, 75, 150)],
  run: (code, value) => partsOf(code, code.createSide(value)),
  call: (value) => `createSide(${value})`,
  runs: 60,
});

const side = fc.oneof(
  { arbitrary: fc.integer({ min: 1, max: 150 }).map(String), weight: 3 },
  fc.constantFrom("0", "-0", "-5", "151", "256", "4294967296", "+5", "0005"),
  fc.constantFrom("", "?", " 5", "5.0", "1e2", "9".repeat(17)),
);
const few = ["1", "150", "0", "?", ""];
const lineOf = (sides) => sides.join("x");
const scanning = {
  run: (code, line) =>
    partsOf(
      code,
      code.scanSize(() => line),
    ),
  call: (line) => `scanSize(() => ${line})`,
};

check("scanSize", {
  inputs: [nearMisses("30x20x10\n", "1x150x1")],
  examples: [["\t1x2x3\u00a0"], ["1x2x3\n4"], ["1×2×3"], ["xx"], ["5x5x5"]],
  ...scanning,
  runs: 60,
});
check("scanSize", {
  inputs: [fc.tuple(side, side, side).map(lineOf)],
  examples: few.flatMap((a) =>
    few.flatMap((b) => few.map((c) => [lineOf([a, b, c])])),
  ),
  ...scanning,
  runs: 120,
});
check("scanSize", {
  inputs: [fc.array(side, { maxLength: 6 }).map(lineOf)],
  ...scanning,
  runs: 60,
});

const throwing = (thrown) => () => {
  throw thrown;
};

check("a scanner that throws", {
  inputs: [thrownValues()],
  run: (code, thrown) => partsOf(code, code.scanSize(throwing(thrown))),
  call: (thrown) => `scanSize(() => { throw ${thrown}; })`,
  runs: 10,
});

check("a scanner that throws a ScanError", {
  inputs: [each(0)],
  run: (code, value) => {
    const thrown = code.createSide(value).error;
    const { error } = code.scanSize(throwing(thrown));
    return { kind: error?.kind, causeIsWhatWasThrown: error?.cause === thrown };
  },
  call: (value) => `scanSize(() => { throw createSide(${value}).error; })`,
  runs: 1,
});

check("scans only once", {
  inputs: [
    each(
      js`() => ""`,
      js`() => "1x2"`,
      js`() => "1x?x3"`,
      js`() => "1x0x3"`,
      js`() => { throw new Error("dirty lens"); }`,
    ),
  ],
  run: (code, scan) => {
    let scans = 0;
    code.scanSize(() => {
      scans += 1;
      return scan();
    });
    return { scans };
  },
  call: (scan) => `scanSize(${scan})`,
  expected: () => ({ scans: 1 }),
  runs: 1,
});
