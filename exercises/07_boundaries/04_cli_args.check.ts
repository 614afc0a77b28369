import { check, codeRule, fc, nearMisses } from "tslings/check";

const pixels = fc.oneof(
  fc.nat(5000).map(String),
  fc.constantFrom("1", "4096", "0", "4097", "+5", "00005", "-5", "5.0", ""),
);
const few = ["1", "4096", "0", "4097", "-1", ""];

check("parseSize", {
  inputs: [nearMisses("640x480", "1x4096", "4096x1")],
  examples: [["5"], ["5×5"], ["5*5"], ["5x5x5"], ["0x10x5"]],
  runs: 30,
});
check("parseSize", {
  inputs: [fc.tuple(pixels, pixels).map((sides) => sides.join("x"))],
  examples: few.flatMap((width) => few.map((height) => [`${width}x${height}`])),
  runs: 60,
});

const file = fc.constantFrom(
  "b.png",
  "a.png",
  "A b.JPG",
  "5x5",
  "-",
  "a,b",
  " a",
);
const force = fc.constantFrom("-f", "--force");
const mistake = fc.constantFrom(
  "-x",
  "-F",
  "--help",
  "--no-force",
  "--force=false",
  "--siz",
  "--",
);
const sizeOption = fc
  .tuple(
    fc.constantFrom(
      "64x48",
      "1x4096",
      "+5x05",
      "big",
      "",
      " 5x5",
      "5X5",
      "0x5",
    ),
    fc.nat(5),
  )
  .map(
    ([size, form]) =>
      [
        [],
        ["--size", size],
        [`--size=${size}`],
        ["-s", size],
        ["-fs", size],
        ["-s"],
      ][form],
  );
const others = fc.array(
  fc.oneof(
    { arbitrary: file, weight: 6 },
    { arbitrary: force, weight: 2 },
    mistake,
  ),
  { maxLength: 3 },
);

check("parseCommand", {
  inputs: [fc.tuple(others, sizeOption, others).map((parts) => parts.flat())],
  examples: [
    [["a.png", "a.png"]],
    [["--", "-f"]],
    [["--"]],
    [["-s5x5", "a.png"]],
    [["--size", "-f", "a.png"]],
    [["--size="]],
    [["-s", "5x5"]],
    [[""]],
  ],
  runs: 150,
});

codeRule("parseCommand reads the arguments with parseArgs", (code) => {
  const used = code.usedBy("parseCommand").map(({ text }) => text);
  return used.includes("parseArgs") ? undefined : "parseCommand";
});
