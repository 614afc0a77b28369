import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, learn } from "../testing/command.ts";
import { makeCourse } from "../testing/fixture.ts";

test("the published schema is what the validator's own definition gives", async () => {
  const course = makeCourse([{ name: "one" }]);
  expect((await learn(course.root, ["dev", "schema"])).code).toBe(0);
  const published = JSON.parse(readFileSync(join(CHECKOUT, "info.schema.json"), "utf8"));
  expect(published, 'Run "npx learn dev schema", then "npm run format".').toEqual(
    JSON.parse(course.read("info.schema.json")),
  );
  expect(published.properties.exercises.items).toMatchObject({
    required: ["name"],
    additionalProperties: false,
  });
});
