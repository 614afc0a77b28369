import { expect, test } from "vitest";
import { CHECKOUT, HOLDS_ANSWERS, learn } from "../runner/testing/command.ts";

test.skipIf(HOLDS_ANSWERS)(".originals.json holds the course as it is now", async () => {
  const { code, stdout, stderr } = await learn(CHECKOUT, ["dev", "seal", "--check"]);
  expect(code, `${stdout}${stderr}After changing the course, run "npx learn dev seal" and commit it.`).toBe(
    0,
  );
});
