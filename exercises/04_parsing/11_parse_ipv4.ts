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

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type Ipv4 = readonly [number, number, number, number];

export type Ipv4Error =
  | { readonly kind: "WrongFormat" }
  | { readonly kind: "BadOctet"; readonly index: number }
  | { readonly kind: "OutOfRange"; readonly index: number };

export function parseIpv4(text: string): Result<Ipv4, Ipv4Error> {
  // TODO: Check the whole, then each part.
  throw new Error("parseIpv4 is not written yet");
}
