import { check, each, fc, nearMisses } from "tslings/check";

check("parseSetting", {
  inputs: [nearMisses("a=b", "Key = x=y", "a=", "=b")],
  examples: [
    ...[" ", "\t", "==", "==a", " = ", "\t=a", "a==b", "a = = b", "a=b=c=d=e"],
    ...["a=b\r", "a=b\r\n", "a  b=c  d", "a\tb=c\td", "\u00a0a\u00a0=\u00a0b"],
    ...['a="b"', "a='b'", '"a"=b', "a=b # c", "#a=b", "a=b;", "a:b", "a\\=b"],
    ...["a=%20", "a=b+c", "a=b&c=d", "a=$&", "a.b-c=d", "0=0", "a=007", "é=🚗"],
    ...["export a=b", "__proto__=a", "constructor=a", "a=true", "a=a", "a＝b"],
    `${"k".repeat(300)}=${"v".repeat(300)}`,
  ].map((line) => [line]),
  runs: 100,
});

check("parseSetting", {
  inputs: [fc.string({ unit: each("a", "=", " ", "B", "\t"), maxLength: 9 })],
});

const twoOf = each("a=1", "b=2", "a", "=1");

check("parseSetting leaves its earlier results as they were", {
  inputs: [twoOf, twoOf],
  run: (code, ...both) => both.map((one) => code.parseSetting(one)),
  call: (first, second) => `[parseSetting(${first}), parseSetting(${second})]`,
  runs: 1,
});
