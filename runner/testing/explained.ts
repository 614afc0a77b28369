import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join, posix } from "node:path";
import { parse, stringify } from "smol-toml";
import { expect } from "vitest";
import { CHECKOUT, learnJson } from "./command.ts";
import { filesIn, makeCourse, tempFolder } from "./fixture.ts";

/** Code, and words that its explanation must hold. `»` marks the line to point at; `null` means no explanation. */
export type Mistake = readonly [code: string, says: string | RegExp | null];

export const RESULT = 'import { err, ok, type Result } from "#lib/result";\n';

function addLibrary(root: string) {
  for (const name of ["exercises/lib", "package.json", "tsconfig.json"])
    cpSync(join(CHECKOUT, name), join(root, name), { recursive: true });
  symlinkSync(join(CHECKOUT, "node_modules"), join(root, "node_modules"), "junction");
}

const verdictsIn = async (root: string) => (await learnJson(root, ["verify", "--all"])).json.exercises;

/** Checks each mistake as an exercise of one course, in one run. `spec.test` imports "./one.ts". */
export async function expectExplained(mistakes: readonly Mistake[], spec = {}, { library = true } = {}) {
  const { root } = makeCourse(
    mistakes.map(([code], index) => ({
      mode: "types",
      ...spec,
      name: `m${index}`,
      source: code.replace("»", ""),
      test: spec.test?.replace("./one.ts", `./m${index}.ts`),
    })),
  );
  if (library) addLibrary(root);
  const verdicts = await verdictsIn(root);
  const wrong = mistakes.flatMap(([code, says], index) => {
    const {
      path,
      problems: [first],
    } = verdicts[index];
    const { explanation = "", file, line, message } = first ?? {};
    const marked = code.split("\n").findIndex((each) => each.includes("»")) + 1;
    const isPlaced = marked === 0 || (file === path && line === marked);
    const isSaid =
      says === null
        ? explanation === ""
        : typeof says === "string"
          ? explanation.includes(says)
          : says.test(explanation);
    if (first && isPlaced && isSaid && explanation.length <= 220 && !explanation.endsWith("...")) return [];
    return `${code}\n  wanted: ${says}\n  line ${line}: ${explanation}\n  (${first?.code} ${message?.slice(0, 150)})`;
  });
  expect(wrong.length, `\n${wrong.join("\n\n")}\n`).toBe(0);
  return verdicts.map(({ problems }) => problems[0]);
}

/** The verdicts on answers to the real course's exercises. Each answer gets a copy of its exercise. */
export function verdictsOn(answers: readonly { exercise: string; source: string }[]) {
  const { root, write } = filesIn(tempFolder());
  const info = parse(readFileSync(join(CHECKOUT, "info.toml"), "utf8"));
  const exercises = answers.map(({ exercise, source }, index) => {
    const { teaches, needs, ...entry } = info.exercises.find(({ name }) => name === exercise);
    const path = `exercises/m${index}/${posix.basename(entry.path)}`;
    const neighbours = (each: string) => [
      each.replace(/ts$/, "test.ts"),
      each.replace(/ts$/, "check.ts"),
      each.replace("exercises", "solutions"),
    ];
    neighbours(entry.path).forEach((from, at) => {
      if (existsSync(join(CHECKOUT, from))) write(neighbours(path)[at], readFileSync(join(CHECKOUT, from)));
    });
    write(path, source);
    return { ...entry, name: `m${index}`, path };
  });
  write("info.toml", stringify({ exercises }));
  addLibrary(root);
  return verdictsIn(root);
}
