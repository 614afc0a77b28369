import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { SYNTAX } from "../runner/authoring/audit/syntax-concepts.ts";
import { exerciseSchema, HATCHES, infoSchema } from "../runner/course/schema.ts";
import { STRYKER_CACHE } from "../runner/testing/authoring.ts";
import { CHECKOUT, LEARN, learn, start } from "../runner/testing/command.ts";
import { makeCourse, tempFolder } from "../runner/testing/fixture.ts";
import { inTerminal } from "../runner/testing/terminal.ts";

const guide = readFileSync(join(CHECKOUT, "docs/authoring.md"), "utf8");

const ENV = {
  ...STRYKER_CACHE,
  npm_config_prefer_offline: "true",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

/** The code blocks between two headings, each with the file that the sentence before it names. */
function blocks(from: string, to: string) {
  const steps = guide.slice(guide.indexOf(`\n## ${from}`), guide.indexOf(`\n## ${to}`));
  const pattern = /(?:(Write|Add to) `(\S+)`:\n\n)?```(\w+)\n([\s\S]*?)```/g;
  return [...steps.matchAll(pattern)].map(([, verb, file, language, text]) => ({
    verb,
    file,
    language,
    text,
  }));
}

test.skipIf(process.platform === "win32")(
  "the guide's steps lead from nothing to a learner finishing the course",
  { timeout: 900_000 },
  async () => {
    const home = tempFolder();
    // Stands in for the reader's copy of tslings, so that nothing is written beside the checkout.
    const tslings = join(home, "tslings");
    mkdirSync(tslings);
    let cwd = tslings;
    let printed = "";

    const run = async (line: string, exitCode: number) => {
      const command = line.replace("COURSE_URL", join(home, "my-course"));
      const typed =
        cwd === tslings ? command.replace("npx learn", `"${process.execPath}" "${LEARN}"`) : command;
      const { code, stdout, stderr } = await start("sh", ["-c", typed], cwd, ENV).ended;
      expect(code, `${line}\n${stdout}${stderr}`).toBe(exitCode);
      printed = stdout;
    };
    const steps = blocks("1.", "Bring in");
    for (const [index, { verb, file, language, text }] of steps.entries()) {
      // The diff of a surviving mutant comes from the last command before it.
      const findsMutant = steps[index + 1]?.language === "diff";
      const lines = text.trimEnd().split("\n");
      if (file) (verb === "Write" ? writeFileSync : appendFileSync)(join(cwd, file), text);
      else if (language === "diff") for (const line of lines) expect(printed).toContain(line);
      else {
        expect(language).toBe("sh");
        for (const line of lines.filter((each) => each !== "npx learn watch")) {
          if (line.startsWith("cd ")) cwd = resolve(cwd, line.slice(3));
          else await run(line, findsMutant && line === lines.at(-1) ? 1 : 0);
        }
      }
    }

    expect(steps.at(-1).text).toMatch(/npx learn watch\n$/);
    expect(cwd).toBe(join(home, "my-answers"));
    const learner = inTerminal(cwd, ["learn", "watch"], { program: "npx" });
    for (const path of ["01_intro/01_intro1.ts", "02_checks/01_adult.ts"]) {
      await learner.shows(`exercises/${path}`);
      await learner.shows("Test failed");
      writeFileSync(join(cwd, "exercises", path), readFileSync(join(cwd, "solutions", path)));
    }
    await learner.shows("You have finished the course.");
  },
);

test("the guide's existing exercise is sound, and a learner can finish it", async () => {
  const course = makeCourse([{ name: "one" }]);
  const steps = blocks("Bring in", "Files");
  for (const { verb, file, text } of steps.filter((step) => step.file))
    course.write(file, verb === "Write" ? text : course.read(file) + text);
  const { code, stdout } = await learn(course.root, steps.at(-1).text.trim().split(" ").slice(2));
  expect(code, stdout).toBe(0);
  expect(stdout).toContain("Checked basket: no problems");
  expect((await learn(course.root, ["run", "basket"])).stdout).toContain("adds tax to the sum");
  course.write("exercises/shop/tax.ts", course.read("solutions/shop/tax.ts"));
  expect((await learn(course.root, ["run", "basket"])).stdout).toContain("basket is done");
});

test("the guide's reference has every key and rule", () => {
  const rows = guide.split("\n").filter((line) => line.startsWith("| `"));
  const documented = rows.flatMap((row) =>
    [...row.split("|")[1].matchAll(/`(.+?)`/g)].map(([, word]) => word),
  );
  const words = [...Object.keys(infoSchema.shape), ...Object.keys(exerciseSchema.shape), ...HATCHES];
  expect(words.filter((word) => !documented.includes(word))).toEqual([]);
  expect(Object.keys(SYNTAX).filter((name) => !guide.includes(`\`${name}\``))).toEqual([]);
});
