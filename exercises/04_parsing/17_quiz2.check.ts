import { check, each, fc, nearMisses } from "tslings/check";

const NAME = "AB123_XY_FTM27_99Q00012";
const CHARS = [..."AZLRMam09_- @[/:|,É٣\n🚗"];
const PLACES = [...NAME, "end"].map((_, index) => index);

check("parseRunName", {
  inputs: [nearMisses("ZC907_SU_ODL05_04E1230")],
  // Every character, at every place: in a whole name, and as its last one.
  examples: PLACES.flatMap((at) => [
    ...CHARS.map((char) => [NAME.slice(0, at) + char + NAME.slice(at + 1)]),
    ...["A", "0", " ", "🚗"].map((char) => [NAME.slice(0, at) + char]),
  ]),
  runs: 80,
});

const some = (count, chars) =>
  fc.string({ unit: each(...chars), minLength: count, maxLength: count });
const letters = (count) => some(count, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
const digits = (count) => some(count, "0123456789");

check("parseRunName", {
  inputs: [
    fc
      .tuple(
        ...[letters(2), digits(3), each("_"), letters(2), each("_")],
        ...[letters(2), each("L", "M", "R"), digits(2), each("_")],
        ...[digits(2), letters(1), fc.oneof(digits(4), digits(5))],
      )
      .map((fields) => fields.join("")),
  ],
  examples: [["AA000_AA_AAL00_00A00000"], ["ZZ999_ZZ_ZZR99_99Z99999"]],
  runs: 60,
});

// Every character on a keyboard, at each kind of place.
const KEYS = Array.from({ length: 95 }, (_, n) => String.fromCharCode(32 + n));

check("parseRunName", {
  inputs: [
    each(
      ...KEYS.flatMap((key) => [
        ...[1, 11, 20].map(
          (at) => NAME.slice(0, at) + key + NAME.slice(at + 1),
        ),
      ]),
    ),
  ],
  runs: 1,
});

const twoOf = each(NAME, "ZC907_SU_ODL05_04E1230", "?", "A!");

check("parseRunName leaves its earlier results as they were", {
  inputs: [twoOf, twoOf],
  run: (code, ...both) => both.map((one) => code.parseRunName(one)),
  call: (first, second) => `[parseRunName(${first}), parseRunName(${second})]`,
  runs: 1,
});
