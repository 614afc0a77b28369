import { describe, expect, test } from "vitest";
import { applyPatch, makePatch } from "./03_patch_fields.ts";

const BARE = { owner: "ana", title: "Shop" };
const FULL = { ...BARE, note: "milk", minutes: 20 };

describe("applyPatch", () => {
  test("null removes the note", () => {
    expect(applyPatch(FULL, { note: null }).note).toBeUndefined();
  });

  test("null removes the minutes, and the rest stays", () => {
    const task = applyPatch(FULL, { minutes: null });
    expect(task.minutes).toBeUndefined();
    expect(task).toMatchObject({ ...BARE, note: "milk" });
  });

  test("a field that is absent or undefined is kept", () => {
    expect(applyPatch(FULL, {})).toMatchObject(FULL);
    const patch = { title: undefined, note: undefined };
    expect(applyPatch(FULL, patch)).toMatchObject(FULL);
  });

  test("0 and empty text are values", () => {
    const patch = { title: "", note: "", minutes: 0 };
    expect(applyPatch(FULL, patch)).toMatchObject({ owner: "ana", ...patch });
  });

  test("ignores fields that Patch does not list", () => {
    const patch = { title: "Cook", owner: "eve", admin: true };
    const task = applyPatch(FULL, patch);
    expect(task).toMatchObject({ owner: "ana", title: "Cook" });
    expect(task).not.toHaveProperty("admin");
  });
});

describe("makePatch, after JSON", () => {
  test.each([
    ["no change", FULL, FULL, {}],
    ["fields that neither task has", BARE, BARE, {}],
    ["a new title", FULL, { ...FULL, title: "Cook" }, { title: "Cook" }],
    ["an added 0", BARE, { ...BARE, minutes: 0 }, { minutes: 0 }],
    ["removed fields", FULL, BARE, { note: null, minutes: null }],
  ])("%s", (_name, before, after, expected) => {
    const sent = JSON.stringify(makePatch(before, after));
    expect(JSON.parse(sent)).toEqual(expected);
  });
});

test("neither function changes its arguments", () => {
  const task = { ...FULL };
  const patch = { title: "Cook", note: null };
  makePatch(task, applyPatch(task, patch));
  expect(task).toEqual(FULL);
  expect(patch).toEqual({ title: "Cook", note: null });
});
