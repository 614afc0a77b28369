// Text that is almost right. A parser's mistakes lie there, and text made at random hardly ever does.
import { Arbitrary, type Random, Stream, Value } from "fast-check";
import { withLandmarks } from "./landmarks.ts";

const MOST_EDITS = 3;
/** Put in before and after each word, number and sign. */
const INTRUDERS = [" ", "0", "-", "+", "x"];
/** Put at both ends. */
const PADDING = ["\n", "\t", "\u00a0", "\r\n", "."];
const ALPHABET = [...' \t\n\u00a00123456789+-.,:;_/=()eExaZ"é٣'];
const TOKEN = /\d+|\p{L}+|./gsu;

function otherCase(text: string): string {
  return text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase();
}

function otherNumbers(digits: string): string[] {
  const sameWidth = (value: bigint): string => String(value).padStart(digits.length, "0");
  const value = BigInt(digits);
  const near = value > 0n ? [value + 1n, value - 1n, 0n] : [1n];
  return [...near.map(sameWidth), "9".repeat(digits.length), `${digits}.0`, `${digits}e0`, `0x${digits}`];
}

function spliced(text: string, start: number, length: number, insert: string): string {
  return text.slice(0, start) + insert + text.slice(start + length);
}

/** Every text that is one likely mistake away. */
function neighbours(text: string): string[] {
  const found = PADDING.flatMap((padding) => [padding + text, text + padding]);
  found.push(...INTRUDERS.map((intruder) => text + intruder), text.toUpperCase(), text.toLowerCase());
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const characters = [...token];
    const [first = "", last = ""] = [characters[0], characters.at(-1)];
    const changed = ["", token.slice(first.length), token.slice(0, -last.length), token + last];
    changed.push(...INTRUDERS.map((intruder) => intruder + token));
    if (/^\d/.test(token)) changed.push(...otherNumbers(token));
    else if (/^\p{L}/u.test(token)) changed.push(otherCase(first) + token.slice(first.length), " ");
    else changed.push(" ", token === "," ? ";" : ",");
    found.push(text.slice(0, index), ...changed.map((each) => spliced(text, index, token.length, each)));
  }
  return found;
}

class NearMisses extends Arbitrary<string> {
  readonly #texts: readonly string[];
  readonly #landmarks: readonly string[];
  readonly #tokens: readonly string[];

  constructor(texts: readonly string[], landmarks: readonly string[]) {
    super();
    this.#texts = texts;
    this.#landmarks = landmarks;
    this.#tokens = [...new Set(texts.flatMap((text) => text.match(TOKEN) ?? [])), ""];
  }

  override generate(random: Random): Value<string> {
    const pick = (list: readonly string[]): string => list[random.nextInt(0, list.length - 1)] ?? "";
    const edit = (text: string): string => {
      const parts = random.nextBoolean() ? [...text] : [...(text.match(TOKEN) ?? [])];
      const insert = pick([pick(ALPHABET), pick(this.#tokens), pick(this.#tokens), ""]);
      return parts
        .toSpliced(random.nextInt(0, parts.length), insert ? random.nextInt(0, 1) : 1, insert)
        .join("");
    };
    // Inside a list or an object, the texts must often be right, or the first would hide all the others.
    const kind = random.nextInt(0, 3);
    let text = pick(kind === 0 || random.nextBoolean() ? this.#texts : this.#landmarks);
    if (kind > 1) for (let edits = random.nextInt(1, MOST_EDITS - 1); edits > 0; edits--) text = edit(text);
    return new Value(text, undefined);
  }

  override canShrinkWithoutContext(value: unknown): value is string {
    return typeof value === "string";
  }

  /** Only ever shorter, so that shrinking ends. */
  override shrink(text: string): Stream<Value<string>> {
    const without = (pattern: RegExp): string[] =>
      [...text.matchAll(pattern)].map(({ 0: part, index }) => spliced(text, index, part.length, ""));
    const shorter = [...this.#texts, ...without(/.*\n/g), ...without(TOKEN), ...without(/./gsu)];
    const candidates = [...new Set(shorter)].filter(({ length }) => length < text.length);
    return Stream.of(...candidates.map((each) => new Value(each, undefined)));
  }
}

export function nearMisses(...texts: string[]): Arbitrary<string> {
  if (texts.length === 0) throw new Error("nearMisses needs at least one text");
  const landmarks = [...new Set([...texts, "", " ", ...texts.flatMap(neighbours)])];
  return withLandmarks(new NearMisses(texts, landmarks), landmarks, texts);
}
