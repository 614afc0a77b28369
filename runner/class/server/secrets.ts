import { createHash, randomBytes, randomInt, timingSafeEqual } from "node:crypto";

/** Without 0, o, 1, i and l, which look alike on a projector. */
const CODE_ALPHABET = "23456789abcdefghjkmnpqrstuvwxyz";
const CODE_LENGTH = 6;

export function newJoinCode(): string {
  return Array.from({ length: CODE_LENGTH }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join("");
}

export function newSecret(): string {
  return randomBytes(16).toString("hex");
}

export function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** Takes as long however much of the guess is right. */
export function isSame(guess: string, secret: string): boolean {
  return timingSafeEqual(Buffer.from(hashOf(guess)), Buffer.from(hashOf(secret)));
}
