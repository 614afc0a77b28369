import { check, each, fc, nearMisses } from "tslings/check";

check("parseQuantity", {
  inputs: [nearMisses("1", "0", "-3", "+25")],
  examples: [
    ...[" ", "-0", "+0", "000", "-1", "007", "-", "1e3", "0x1", "0.5", "-1.5"],
    ...["Two", " two ", "٣", "256", "1000000", "4294967296", "-4294967296"],
    ...["9007199254740991", "9007199254740992", "-9007199254740991"],
    ...["-9007199254740992", "x".repeat(100)],
  ].map((text) => [text]),
  // An error must not have the field of another kind.
  view(result) {
    if (result.ok) return result;
    const { kind, text, value } = result.error;
    return { ok: result.ok, error: { kind, text, value } };
  },
  runs: 100,
});

check("messageFor", {
  inputs: [
    fc.oneof(
      fc
        .oneof(nearMisses("two", "1.5"), fc.string({ minLength: 1 }))
        .map((text) => ({ kind: "InvalidNumber", text })),
      fc
        .oneof(each(0, -1, -1000), fc.integer({ max: 0 }))
        .map((value) => ({ kind: "NotPositive", value })),
    ),
  ],
  examples: [
    " ",
    " 3 ",
    "Two",
    "$&",
    "{text}",
    'a"b',
    "é",
    "x".repeat(100),
  ].map((text) => [{ kind: "InvalidNumber", text }]),
  // The text may be quoted by hand, or with JSON.stringify.
  view: (message, { text = "" }) =>
    message.replace(JSON.stringify(text), () => `"${text}"`),
  runs: 100,
});

const twoOf = each("x", "y", "0", "-1");

check("parseQuantity leaves its earlier results as they were", {
  inputs: [twoOf, twoOf],
  run: (code, ...both) => both.map((one) => code.parseQuantity(one)),
  call: (first, second) =>
    `[parseQuantity(${first}), parseQuantity(${second})]`,
  runs: 1,
});
