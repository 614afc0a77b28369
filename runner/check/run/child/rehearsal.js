// A spare process runs this while it waits. Vitest's code is then compiled and warm when the real tests come.
import { format } from "node:util";
import { describe, expect, test } from "vitest";

const { kit, rehearse } = globalThis.__learnGenerated;

test("generates inputs, as a passing answer's checks do", async () => {
  const { check, nearMisses, boundaries } = kit;
  check("read", { inputs: [nearMisses("Ann,12"), boundaries(0)], when: (text) => text !== "" });
  await rehearse({ read: (text, size) => ({ ok: true, value: { parts: text.split(","), size } }) });
});

describe("rehearsal", () => {
  test.each([
    [1, "one"],
    [2, "two"],
  ])("passes with %d and %j", async (value, name) => {
    expect(format({ value }, name)).toContain(name);
    expect(value).toBe(value);
    expect({ ok: true, value }).toEqual({ ok: true, value });
    expect({ ok: true, value: [value] }).toMatchObject({ ok: true });
    await expect(Promise.resolve(value)).resolves.toBe(value);
  });

  test("fails, as a learner's tests mostly do", () => {
    expect({ ok: true, value: 1 }).toMatchObject({ ok: false, error: { kind: "Empty" } });
  });
});
