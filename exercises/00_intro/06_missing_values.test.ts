import { expect, test } from "vitest";
import { livesLeft, nextName, type Player } from "./06_missing_values.ts";

test("the first player in the queue is next", () => {
  expect(nextName([{ name: "Ana" }, { name: "Bo" }])).toBe("Ana");
});

test("nobody is next in an empty queue", () => {
  expect(nextName([])).toBe("nobody");
});

test("a player with 2 lives has 2", () => {
  expect(livesLeft({ name: "Ana", lives: 2 })).toBe(2);
});

test("a new player gets 3 lives", () => {
  expect(livesLeft({ name: "Bo" })).toBe(3);
});

test("a player with 0 lives stays at 0", () => {
  expect(livesLeft({ name: "Cy", lives: 0 })).toBe(0);
});

// The functions below are never called: they are for the compiler to check.

// nextName must always give a string, never undefined.
const _name = (queue: Player[]): string => nextName(queue);
// livesLeft must always give a number, never undefined.
const _lives = (player: Player): number => livesLeft(player);
// A Player must still have a name, a string.
const _playerName = (player: Player): string => player.name;
// The lives of a Player must still be a number, or be left out.
const _playerLives = (player: Player): number | undefined => player.lives;
