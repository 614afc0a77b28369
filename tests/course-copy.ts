import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { parse, stringify } from "smol-toml";
import { CHECKOUT, learnJson } from "../runner/testing/command.ts";
import { filesIn, tempFolder } from "../runner/testing/fixture.ts";

/** Gives each answer its verdict, from one `verify` of a course that has a copy of its exercise for each. */
export async function verdictsOn(answers) {
  const course = filesIn(tempFolder());
  for (const path of ["package.json", "tsconfig.json", "exercises/lib"])
    cpSync(join(CHECKOUT, path), course.at(path), { recursive: true });
  symlinkSync(join(CHECKOUT, "node_modules"), course.at("node_modules"), "junction");
  const entries = parse(readFileSync(join(CHECKOUT, "info.toml"), "utf8")).exercises;

  const exercises = answers.map(({ exercise, source }, index) => {
    const moved = (path: string) => path.replace(`/${exercise.chapter}/`, `/${index}/`);
    // With the chapter's own helper files, which tests may import.
    const folder = `exercises/${exercise.chapter}`;
    const helpers = readdirSync(join(CHECKOUT, folder))
      .filter((name) => /^\D.*\.ts$/.test(name))
      .map((name) => `${folder}/${name}`);
    for (const path of [exercise.testPath, exercise.checkPath, exercise.solutionPath, ...helpers])
      if (existsSync(join(CHECKOUT, path))) course.write(moved(path), readFileSync(join(CHECKOUT, path)));
    course.write(moved(exercise.path), source);
    const entry = entries.find(({ name }) => name === exercise.name);
    return { ...entry, name: `answer${index}`, path: moved(exercise.path) };
  });
  course.write("info.toml", stringify({ exercises }));
  const { json } = await learnJson(course.root, ["verify", "--all"]);
  return answers.map((answer, index) => ({ ...answer, verdict: json.exercises[index] }));
}
