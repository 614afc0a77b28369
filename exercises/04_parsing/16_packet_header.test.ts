import { expect, test } from "vitest";
import { err, ok, type Result } from "#lib/result";
import { parseDropped, parseHeader } from "./16_packet_header.ts";

/** Bytes from hexadecimal, two digits to a byte. Spaces are ignored. */
function bytes(hex: string): Uint8Array {
  return Uint8Array.from(Buffer.from(hex.replaceAll(" ", ""), "hex"));
}

const PACKET = "450005dc 1c464000 40060000 c0a80117 0a000002";
const HEADER = {
  version: 4,
  headerLength: 20,
  totalLength: 1500,
  source: [192, 168, 1, 23],
};

test("reads a header of exactly 20 bytes", () => {
  expect(parseHeader(bytes(PACKET))).toMatchObject(ok(HEADER));
});

test("reads a longer header, with the largest lengths", () => {
  const packet = new Uint8Array(60);
  packet.set(bytes("4f00ffff 00000000 40110000 cb0071fe"));
  expect(parseHeader(packet)).toMatchObject(
    ok({
      version: 4,
      headerLength: 60,
      totalLength: 65535,
      source: [203, 0, 113, 254],
    }),
  );
});

test.each([
  ["40", 0],
  ["4f", 60],
])(
  "a first byte of 0x%s gives a headerLength of %d, unchecked",
  (first, headerLength) => {
    expect(parseHeader(bytes(first + PACKET.slice(2)))).toMatchObject(
      ok({ ...HEADER, headerLength }),
    );
  },
);

test("the compiler can see that the source is four numbers", () => {
  type Four = readonly [number, number, number, number];
  const header: Result<{ source: Four }, unknown> = parseHeader(bytes(PACKET));
  expect(header).toMatchObject(ok({ source: HEADER.source }));
});

test("reads a header from the middle of a larger buffer", () => {
  const packet = bytes(`aabbcc ${PACKET} ddee`).subarray(3, 23);
  expect(parseHeader(packet)).toMatchObject(ok(HEADER));
});

test.each([0, 1, 19])("a length of %d is TooShort for a header", (actual) => {
  expect(parseHeader(new Uint8Array(actual))).toMatchObject(
    err({ kind: "TooShort", needed: 20, actual }),
  );
});

test.each([
  ["60", 6],
  ["05", 0],
  ["f4", 15],
])("a first byte of 0x%s is NotIpv4, but version %d", (first, version) => {
  expect(parseHeader(bytes(first + PACKET.slice(2)))).toMatchObject(
    err({ kind: "NotIpv4", version }),
  );
});

test.each([
  ["0f ff", 65295],
  ["01 00", 1],
  ["00 00", 0],
  ["00 01 99", 256],
])("parseDropped reads the bytes %s as %d", (hex, count) => {
  expect(parseDropped(bytes(hex))).toMatchObject(ok(count));
});

test("reads the dropped packets from the middle of a larger buffer", () => {
  expect(parseDropped(bytes("aa bb 07 00 cc").subarray(2))).toMatchObject(
    ok(7),
  );
});

test.each([0, 1])("a length of %d is TooShort for parseDropped", (actual) => {
  expect(parseDropped(new Uint8Array(actual))).toMatchObject(
    err({ kind: "TooShort", needed: 2, actual }),
  );
});
