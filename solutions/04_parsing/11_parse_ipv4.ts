// A router's settings page takes addresses such as "192.168.0.1": four numbers,
// called octets, with dots between them. Be strict here. Some programs
// read "010" as ten and others as eight, so an address with a leading zero can
// be checked as one machine and then reach another.
//
// Write `parseIpv4`. It gives the four octets as numbers, or the first of these
// that applies:
//
// - `WrongFormat`, if the dots do not cut the text into exactly four parts.
// - For the leftmost part that is wrong, with its `index` from 0 to 3:
//   - `BadOctet`, unless it is one or more of the digits 0 to 9 (no sign, no
//     space) with no leading zero. "0" is fine, but "00" and "0300" are not.
//   - `OutOfRange`, if it is well written but above 255.
//
// `Ipv4` is a tuple, and the compiler must be able to see that you return four
// numbers: `as` casts and `!` assertions are forbidden.

import { err, ok, type Result } from "#lib/result";

export type Ipv4 = readonly [number, number, number, number];

export type Ipv4Error =
  | { readonly kind: "WrongFormat" }
  | { readonly kind: "BadOctet"; readonly index: number }
  | { readonly kind: "OutOfRange"; readonly index: number };

export function parseIpv4(text: string): Result<Ipv4, Ipv4Error> {
  const parts = text.split(".");
  if (parts.length !== 4) return err({ kind: "WrongFormat" });

  // An array that grows by `push` never becomes a tuple to the compiler, so
  // this starts as one and is filled in.
  const octets: [number, number, number, number] = [0, 0, 0, 0];
  for (const [index, part] of parts.entries()) {
    // Each number has one spelling: a lone 0, or digits that start with 1 to 9.
    if (!/^(0|[1-9]\d*)$/.test(part)) return err({ kind: "BadOctet", index });
    const octet = Number(part);
    if (octet > 255) return err({ kind: "OutOfRange", index });
    octets[index] = octet;
  }
  return ok(octets);
}
