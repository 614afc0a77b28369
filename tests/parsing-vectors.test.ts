// Three solutions must give the answers of Rust's standard library. The JSON file holds what `str::parse` gave in
// Rust 1.95 for each integer type, `f64` and `Ipv4Addr`, with values as text.
//
// One known difference is left alone. Rust stops reading an exponent at about 655360, so a float that
// offsets such an exponent with as many zeros is 0 or infinity there, and has its true value here.

import { readFileSync } from "node:fs";
import { isIPv4 } from "node:net";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { err, ok } from "#lib/result";
import { parseSized } from "../solutions/04_parsing/02_int_widths.ts";
import { parseFloatStrict } from "../solutions/04_parsing/04_parse_float.ts";
import { parseIpv4 } from "../solutions/04_parsing/11_parse_ipv4.ts";

const INT_TYPES = ["u8", "i8", "u16", "i16", "u32", "i32", "u64", "i64", "u128", "i128"] as const;

const Input = z.object({ type: z.enum([...INT_TYPES, "f64", "ipv4"]), text: z.string() });
const Vector = z.union([Input.extend({ value: z.string() }), Input.extend({ error: z.string() })]);
const vectors = z
  .array(Vector)
  .parse(JSON.parse(readFileSync(new URL("parsing-vectors.json", import.meta.url), "utf8")));

describe("the solutions answer as Rust does", () => {
  test.each(vectors)("$type $text", (vector) => {
    const { type, text } = vector;
    const expected = (read: (value: string) => unknown) =>
      "value" in vector ? ok(read(vector.value)) : err({ kind: vector.error });

    if (type === "f64") {
      expect(parseFloatStrict(text)).toEqual(expected(Number));
    } else if (type === "ipv4") {
      // Rust has one error for every bad address, where the exercise has three.
      const address = parseIpv4(text);
      expect(address.ok ? address : err({ kind: "Invalid" })).toEqual(
        expected((value) => value.split(".").map(Number)),
      );
    } else {
      expect(parseSized(text, type)).toEqual(expected(BigInt));
    }
  });
});

describe("beyond the vectors", () => {
  const settings = { seed: 195, numRuns: 500 };

  test("an integer parses if it fits, and overflow wins over a later bad digit", () => {
    const cases = fc.constantFrom(...INT_TYPES).chain((type) => {
      const bits = Number(type.slice(1));
      const reach = 2n ** BigInt(bits);
      const signed = type.startsWith("i");
      const value = signed ? fc.bigInt(-reach, reach) : fc.bigInt(0n, 2n * reach);
      return fc.record({
        type: fc.constant(type),
        bits: fc.constant(bits),
        signed: fc.constant(signed),
        value,
        zeros: fc.nat(60),
      });
    });
    fc.assert(
      fc.property(cases, ({ type, bits, signed, value, zeros }) => {
        const text = String(value).replace(/\d/, (first) => "0".repeat(zeros) + first);
        const fits = value === (signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));
        const overflow = err({ kind: value < 0n ? "NegOverflow" : "PosOverflow" });
        expect(parseSized(text, type)).toEqual(fits ? ok(value) : overflow);
        expect(parseSized(`${text}x`, type)).toEqual(fits ? err({ kind: "InvalidDigit" }) : overflow);
      }),
      settings,
    );
  });

  test("a float survives printing and parsing", () => {
    fc.assert(
      fc.property(fc.double(), (value) => {
        const text = Object.is(value, -0) ? "-0" : String(value);
        expect(parseFloatStrict(text)).toEqual(ok(value));
      }),
      settings,
    );
  });

  test("an address is accepted just when Node accepts it, and prints back the same", () => {
    const part = fc.oneof(
      { weight: 9, arbitrary: fc.nat(270).map(String) },
      { weight: 1, arbitrary: fc.stringMatching(/^[0-9x+ ]{0,4}$/) },
    );
    fc.assert(
      fc.property(fc.array(part, { minLength: 3, maxLength: 5 }), (parts) => {
        const text = parts.join(".");
        const address = parseIpv4(text);
        expect(address.ok && address.value.join(".")).toBe(isIPv4(text) && text);
      }),
      settings,
    );
  });
});
