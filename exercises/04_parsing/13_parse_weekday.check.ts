import { check, codeRule, each, nearMisses } from "tslings/check";

const DAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday";
const MONTHS =
  "January February March April May June July August September October November December";
const NAMES = `${DAYS} ${MONTHS}`.split(" ");

/** Each name in other letter cases, cut to every length, and made longer. */
function spellings(names) {
  return names
    .split(" ")
    .flatMap((name) => [
      ...[...name].map((_, index) => name.slice(0, index + 1)),
      ...[name, name.slice(0, 3)].flatMap((text) => [
        text.toLowerCase(),
        text.toUpperCase(),
        `${text}s`,
        `${text}.`,
      ]),
      name.slice(1),
    ]);
}

const OTHERS = [
  ...["", " ", "1", "...", ".*", "(", "m.n", "Mön", "Màr", "constructor"],
  ...["__proto__", "length", "Monday", "January", " NO ", "mon,tue"],
];

// In upper case "ſ" is "S" and "ı" is "I". The header does not say if they count.
const when = (text) => !/[ſıİ]/.test(text);

check("parseWeekday", {
  inputs: [nearMisses("mon", "Friday")],
  examples: [...spellings(DAYS), ...OTHERS].map((text) => [text]),
  when,
  runs: 40,
});

check("parseMonth", {
  inputs: [nearMisses("May", "june")],
  examples: [...spellings(MONTHS), ...OTHERS].map((text) => [text]),
  when,
  runs: 40,
});

check("opensAt", {
  inputs: [
    each(...DAYS.split(" ")),
    each(Object.fromEntries(DAYS.split(" ").map((day, hour) => [day, hour]))),
  ],
  runs: 1,
});

codeRule("no name is written twice", (code) =>
  NAMES.map((name) => code.words.filter(({ text }) => text === name)[1]).find(
    (second) => second !== undefined,
  ),
);
