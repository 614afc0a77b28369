import { expect, test } from "vitest";
import {
  assertNever,
  explain,
  NEEDS_STAFF,
  type PrintError,
  recover,
} from "./03_exhaustive.ts";

function stepsTaken(error: PrintError): string[] {
  const steps: string[] = [];
  recover(error, {
    order: (supply) => steps.push(`order ${supply}`),
    unlock: (tray) => steps.push(`unlock ${tray}`),
    reconnect: () => steps.push("reconnect"),
  });
  return steps;
}

test.each<[PrintError, string]>([
  [{ kind: "OutOfPaper", size: "A3" }, "out of A3 paper"],
  [{ kind: "Jammed", tray: 2 }, "paper jam in tray 2"],
  [{ kind: "Offline" }, "the printer is offline"],
  [{ kind: "OutOfInk", color: "cyan" }, "out of cyan ink"],
  [{ kind: "OutOfInk", color: "black" }, "out of black ink"],
])("explains %j as %j", (error, message) => {
  expect(explain(error)).toBe(message);
});

test.each<[PrintError, string]>([
  [{ kind: "OutOfPaper", size: "A3" }, "order A3 paper"],
  [{ kind: "Jammed", tray: 2 }, "unlock 2"],
  [{ kind: "Offline" }, "reconnect"],
  [{ kind: "OutOfInk", color: "cyan" }, "order cyan ink"],
  [{ kind: "OutOfInk", color: "black" }, "order black ink"],
])("recovers from %j with the one step %j", (error, step) => {
  expect(stepsTaken(error)).toEqual([step]);
});

// Types are gone at run time, so newer firmware can still send this.
const onFire: PrintError = JSON.parse('{"kind":"OnFire"}');

test("explain hands an unknown kind to assertNever", () => {
  expect(() => explain(onFire)).toThrow('unhandled case: {"kind":"OnFire"}');
});

test("recover hands an unknown kind to assertNever", () => {
  expect(() => stepsTaken(onFire)).toThrow('unhandled case: {"kind":"OnFire"}');
});

test("assertNever still accepts nothing but a never", () => {
  // @ts-expect-error the parameter of assertNever must stay `never`
  expect(() => assertNever(onFire)).toThrow("unhandled case");
});

test("staff are needed for everything but Offline", () => {
  expect(NEEDS_STAFF).toMatchObject({
    OutOfPaper: true,
    Jammed: true,
    Offline: false,
    OutOfInk: true,
  });
});

test("the type of NEEDS_STAFF demands every kind, and no other key", () => {
  // @ts-expect-error NEEDS_STAFF must not take just any string as a key
  expect(NEEDS_STAFF.OnFire).toBeUndefined();
  // NEEDS_STAFF must have every kind as a key, and none may be optional.
  const table: Record<PrintError["kind"], boolean> = NEEDS_STAFF;
  // Every key in the type of NEEDS_STAFF must be a kind.
  const kindOf = (key: keyof typeof NEEDS_STAFF): PrintError["kind"] => key;
  expect(table[kindOf("Offline")]).toBe(false);
});
