import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { load } from "./02_stored_versions.ts";

test.each([
  [true, 5],
  [false, 0],
])("reads version 2: sound %j becomes volume %i", (sound, volume) => {
  expect(load({ version: 2, seconds: 90, sound })).toMatchObject(
    ok({ version: 3, seconds: 90, volume }),
  );
});

test("reads version 1, which has no version field", () => {
  expect(load({ minutes: 3, sound: true })).toMatchObject(
    ok({ version: 3, seconds: 180, volume: 5 }),
  );
});

test("reads version 3 as it is", () => {
  const today = { version: 3, seconds: 0, volume: 8 };
  expect(load(today)).toMatchObject(ok(today));
});

test("does not change the data", () => {
  const data = { version: 2, seconds: 90, sound: true };
  load(data);
  expect(data).toEqual({ version: 2, seconds: 90, sound: true });
});

test.each([{ version: 4 }, { version: 12, minutes: 3, sound: true }])(
  "%j is TooNew",
  (data) => {
    expect(load(data)).toMatchObject(
      err({ kind: "TooNew", version: data.version }),
    );
  },
);

test.each([
  null,
  "3 minutes",
  { minutes: "3", sound: true },
  { version: 2, seconds: 90, sound: "off" },
  { version: 3, seconds: 90, volume: 11 },
  { version: 4.5 },
  { version: "2", seconds: 90, sound: true },
])("%j is Damaged", (data) => {
  expect(load(data)).toMatchObject(err({ kind: "Damaged" }));
});

test.each([1, 2, 3, null])(
  "does not guess: version %j with the fields of V1 is Damaged",
  (version) => {
    expect(load({ version, minutes: 3, sound: true })).toMatchObject(
      err({ kind: "Damaged" }),
    );
  },
);
