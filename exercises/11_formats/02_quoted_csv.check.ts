import { check, fc } from "tslings/check";

const join = (parts) => parts.join("");
const piece = fc.constantFrom(
  '"',
  '""',
  ",",
  "a",
  "\n",
  "\r\n",
  "\r",
  " ",
  "\\",
);
const text = fc.array(piece, { maxLength: 6 }).map(join);
const quoted = text.map((value) => `"${value.replaceAll('"', '""')}"`);

check("parseCsv", {
  inputs: [
    fc.oneof(
      text.map((rest) => `"${rest}`),
      fc.tuple(quoted, fc.constantFrom(",", "\n", "\r\n"), text).map(join),
      fc.tuple(quoted, fc.constantFrom(",", "\n", "\r\n"), quoted).map(join),
    ),
  ],
  examples: [
    ...[
      '"',
      '""',
      '"""',
      '""""',
      '""""""',
      '"a"\rb',
      '"a"\r',
      '"a\rb"',
      '"a",',
    ],
    ...['"🎉"x', '"🎉",b', 'a\n"b', '"a""b"c', '"a","b', 'a"b,"c"'],
  ].map((example) => [example]),
});
