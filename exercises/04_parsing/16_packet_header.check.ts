import { check, each, fc, js } from "tslings/check";

const whole = (list) => js`new Uint8Array(${list})`;

/** The same bytes, as a part of a larger buffer. */
const part = (list) =>
  js`new Uint8Array(${[9, ...list, 9, 9]}).subarray(1, ${list.length + 1})`;

/** The same bytes, at the start of a larger buffer. */
const start = (list) =>
  js`new Uint8Array(${[...list, 9, 9]}).subarray(0, ${list.length})`;

const packet = (first, length, fill = 0) =>
  Array.from({ length }, (_, index) => (index === 0 ? first : fill));

const byte = fc.nat(255);
const headers = fc
  .tuple(fc.nat(15), fc.array(byte, { minLength: 19, maxLength: 22 }))
  .map(([words, rest]) => [0x40 + words, ...rest]);
const messages = fc.array(byte, { maxLength: 4 });

const eitherWay = (lists) =>
  fc.tuple(each(whole, part), lists).map(([make, list]) => make(list));

check("parseHeader", {
  inputs: [eitherWay(headers)],
  examples: [
    ...Array.from({ length: 16 }, (_, n) => [
      packet(0x40 + n, 20),
      packet(n * 16 + 5, 20),
    ])
      .flat()
      .map(whole),
    ...[0, 1, 2, 15, 16, 18, 19, 20, 21, 60]
      .flatMap((length) => [packet(0x45, length, 255), packet(0x65, length)])
      .flatMap((list) => [whole(list), part(list), start(list)]),
  ].map((bytes) => [bytes]),
  runs: 60,
});

check("parseDropped", {
  inputs: [eitherWay(messages)],
  examples: [
    [],
    [1],
    [1, 2],
    [255, 255],
    [0, 128],
    [1, 2, 3],
    packet(1, 20, 2),
  ].flatMap((list) => [[whole(list)], [part(list)], [start(list)]]),
  runs: 40,
});

for (const [name, lists] of [
  ["parseHeader", headers],
  ["parseDropped", messages],
]) {
  check(`${name} only reads the bytes`, {
    inputs: [lists.map(whole)],
    run(code, bytes) {
      code[name](bytes);
      return bytes;
    },
    call: (bytes) => `const bytes = ${bytes}; ${name}(bytes); bytes`,
    runs: 10,
  });
}

const twoOf = each(
  ...[packet(0x45, 20, 1), packet(0x46, 20, 2), [], [1]].map(whole),
);

check("parseHeader leaves its earlier results as they were", {
  inputs: [twoOf, twoOf],
  run: (code, ...both) => both.map((one) => code.parseHeader(one)),
  call: (first, second) => `[parseHeader(${first}), parseHeader(${second})]`,
  runs: 1,
});
