import { expect, test } from "vitest";
import { err, ok, type Result } from "#lib/result";
import { parseIpv4 } from "./11_parse_ipv4.ts";

test.each([
  ["192.168.0.1", [192, 168, 0, 1]],
  ["10.20.100.9", [10, 20, 100, 9]],
  ["0.0.0.0", [0, 0, 0, 0]],
  ["255.255.255.255", [255, 255, 255, 255]],
])("reads %j", (text, octets) => {
  expect(parseIpv4(text)).toMatchObject(ok(octets));
});

test.each(["", "1.2.3", "1.2.3.4.5", "1.2.3.4.", "1,2,3,4", "x.999"])(
  "%j does not have four parts: WrongFormat",
  (text) => {
    expect(parseIpv4(text)).toMatchObject(err({ kind: "WrongFormat" }));
  },
);

test.each([
  ["+1.2.3.4", 0],
  ["1..3.4", 1],
  ["1.-2.3.4", 1],
  ["1.2.0x3.4", 2],
  ["1.2.1e1.4", 2],
  ["1.2.3.4 ", 3],
  ["1.2.3.999x", 3],
])("%j has a part that is not just digits: BadOctet at %d", (text, index) => {
  expect(parseIpv4(text)).toMatchObject(err({ kind: "BadOctet", index }));
});

test.each([
  ["01.2.3.4", 0],
  ["1.00.3.4", 1],
  ["1.2.3.0300", 3],
])("%j has a leading zero: BadOctet at %d", (text, index) => {
  expect(parseIpv4(text)).toMatchObject(err({ kind: "BadOctet", index }));
});

test.each([
  ["256.0.0.1", 0],
  ["1.2.1000.4", 2],
  ["1.2.3.99999999999999999999", 3],
])("%j goes above 255: OutOfRange at %d", (text, index) => {
  expect(parseIpv4(text)).toMatchObject(err({ kind: "OutOfRange", index }));
});

test.each([
  ["a.b.c.d", "BadOctet", 0],
  ["1.300.x.4", "OutOfRange", 1],
  ["1.x.300.4", "BadOctet", 1],
])("the leftmost bad part wins: %j is %s at %d", (text, kind, index) => {
  expect(parseIpv4(text)).toMatchObject(err({ kind, index }));
});

test("the compiler can see that an address is four numbers", () => {
  type Four = readonly [number, number, number, number];
  const address: Result<Four, unknown> = parseIpv4("1.2.3.4");
  expect(address).toMatchObject(ok([1, 2, 3, 4]));
});
