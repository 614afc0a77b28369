import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { stringify } from "smol-toml";
import { LearnError, reasonOf } from "../base/errors.ts";
import { INFO_FILE, toExercise } from "../course/course.ts";
import { infoJsonSchema, SCHEMA_FILE } from "../course/json-schema.ts";
import { INFO_FORMAT_VERSION } from "../course/schema.ts";
import { toJson } from "../workspace/files.ts";
import { writeCoursePackage } from "../workspace/new-package.ts";
import { applyChanges } from "./apply-changes.ts";
import { exerciseEntry, exerciseFiles, lesson } from "./templates.ts";

const SAMPLE = toExercise({
  name: "intro1",
  title: "Share a bill",
  mode: "test",
  path: "exercises/01_intro/01_intro1.ts",
});

// A folder that holds only these is as good as empty: a fresh repository, say.
const HARMLESS = [".git", ".DS_Store"];

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noUncheckedIndexedAccess: true,
    target: "es2023",
    lib: ["es2023"],
    types: ["node"],
    module: "preserve",
    moduleDetection: "force",
    isolatedModules: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    skipLibCheck: true,
  },
  include: ["exercises", "solutions"],
};

function info(title: string): string {
  const head = stringify({
    format_version: INFO_FORMAT_VERSION,
    title,
    welcome_message: "Welcome! Open the file named above in your editor. Every save is checked at once.",
    final_message: "You have finished the course.",
  });
  return `#:schema ./${SCHEMA_FILE}

${head.trim()}

# The exercises, in course order. To add one: npx learn dev add

${exerciseEntry(SAMPLE)}
`;
}

function readme(title: string): string {
  return `# ${title}

Small TypeScript exercises, checked as you save. You need Node 20.19 or newer. In this folder:

\`\`\`sh
npm install
npm start
\`\`\`
`;
}

function writeFiles(root: string): void {
  const title = basename(root);
  writeCoursePackage(root, {
    manifest: {
      imports: { "#lib/*": "./exercises/lib/*.ts" },
      scripts: { start: "learn watch", test: "learn dev check" },
    },
  });
  applyChanges(
    root,
    new Map([
      ...exerciseFiles(SAMPLE),
      [SAMPLE.lessonPath, lesson(SAMPLE.chapter)],
      ["README.md", readme(title)],
      ["tsconfig.json", toJson(TSCONFIG)],
      [SCHEMA_FILE, infoJsonSchema()],
      [INFO_FILE, info(title)],
    ]),
  );
}

/** Writes a course with one sample exercise. A failure leaves the folder as it was. */
export function writeNewCourse(root: string): void {
  const advice = "Name a new folder, or an empty one.";
  let madeFolder: string | undefined;
  try {
    madeFolder = mkdirSync(root, { recursive: true });
  } catch (cause) {
    const why = existsSync(root) ? "it is a file" : reasonOf(cause);
    throw new LearnError(`${root} cannot be the course's folder: ${why}.`, advice, { cause });
  }
  const contents = (): string[] => readdirSync(root).filter((name) => !HARMLESS.includes(name));
  if (contents().length > 0) throw new LearnError(`${root} is not empty.`, advice);
  try {
    writeFiles(root);
  } catch (error) {
    const written = madeFolder ? [madeFolder] : contents().map((name) => join(root, name));
    for (const path of written) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}
