import { check, nearMisses } from "tslings/check";

const WORDS = ["true", "false", "yes", "no", "1", "0"];
const OTHERS = [
  ...["y", "n", "t", "f", "Y", "N", "on", "off", "ok", "nO", "YES", "fAlSe"],
  ...["TRUE", "True", "FALSE", "False", "tRUE", "enabled", "disabled", "none"],
  ...["null", "undefined", "NaN", "-1", "2", "1.0", "0.0", "0x1", "1e0", " "],
  ...["truefalse", "true,yes", "true|yes", "yes no", '"true"', "yés", "１"],
  ...["constructor", "__proto__", "toString", "valueOf", "length", "size"],
];

const covered = {
  inputs: [nearMisses(...WORDS)],
  examples: OTHERS.map((text) => [text]),
  // In upper case an old "ſ" is "S". The header does not say if that counts.
  when: (text) => !text.includes("ſ"),
  runs: 50,
};

check("parseBool", covered);
check("parseFlag", covered);
