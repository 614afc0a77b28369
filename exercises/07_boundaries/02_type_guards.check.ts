import { check, each, fc } from "tslings/check";

// Only the signatures change, so each function must still do what it did.
const values = [
  ...["celsius", "fahrenheit", "Celsius", "kelvin", "constructor", "", "1"],
  ...[0, -1, 21.5, NaN, Infinity, 1n, true, false, null, undefined],
  ...[{}, [], ["celsius"]],
];
const value = each(...values);
const message = fc.oneof(
  fc.tuple(value, each("celsius", "fahrenheit")),
  fc.tuple(each(0, 21.5), value),
  fc.array(value, { maxLength: 4 }),
);

check("isUnit", { inputs: [value], runs: 1 });
check("isPair", { inputs: [message], examples: [[[1, undefined]]], runs: 60 });
check("isPresent", { inputs: [value], runs: 1 });
check("assertNumber", { inputs: [value], mayThrow: true, runs: 1 });
check("toReading", { inputs: [message], examples: [[[1, "celsius", 2]]] });
check("toReadings", { inputs: [fc.array(message)], runs: 50 });
check("calibrate", {
  inputs: [each({ degrees: 20, unit: "fahrenheit" }), value],
  mayThrow: true,
  runs: 30,
});
