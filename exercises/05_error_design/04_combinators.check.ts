import {
  check,
  each,
  falsyValues,
  fc,
  js,
  nearMisses,
  same,
} from "tslings/check";
import { err, ok } from "#lib/result";

const values = fc.oneof(
  falsyValues(),
  each(
    7,
    "a",
    same(js`[1, 2]`),
    same(js`[]`),
    same(js`new Error("a")`),
    same(js`{ ok: true, value: 1 }`),
    same(js`{ ok: false, error: 1 }`),
  ),
);
const results = fc.oneof(values.map(ok), values.map(err));

for (const [name, answers] of [
  ["map", values],
  ["mapErr", values],
  ["andThen", results],
]) {
  check(name, {
    inputs: [results, answers],
    run: (code, given, answer) => {
      const calledWith = [];
      const result = code[name](given, (value) => {
        calledWith.push(value);
        return answer;
      });
      return { result, calledWith, firstArgumentAfterwards: given };
    },
    call: (given, answer) => `${name}(${given}, () => (${answer}))`,
    runs: 250,
  });
}

check("timerSeconds", { inputs: [nearMisses("1", "25", "0")], runs: 50 });
