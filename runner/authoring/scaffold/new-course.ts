import { basename } from "node:path";
import { stringify } from "smol-toml";
import { fillNewFolder } from "../../base/new-folder.ts";
import { DEFAULT_OPTIONS } from "../../check/types/compiler-project.ts";
import { INFO_FILE, toExercise } from "../../course/course.ts";
import { infoJsonSchema, SCHEMA_FILE } from "../../course/json-schema.ts";
import { INFO_FORMAT_VERSION } from "../../course/schema.ts";
import { toJson } from "../../workspace/files.ts";
import { writeCoursePackage } from "../../workspace/package/new-package.ts";
import { applyChanges } from "./apply-changes.ts";
import { exerciseEntry, exerciseFiles, lesson } from "./templates.ts";

const SAMPLE = toExercise({
  name: "intro1",
  title: "Share a bill",
  mode: "test",
  path: "exercises/01_intro/01_intro1.ts",
});

const TSCONFIG = {
  compilerOptions: { ...DEFAULT_OPTIONS, noUncheckedIndexedAccess: true, isolatedModules: true },
  include: ["exercises", "solutions"],
  exclude: ["**/*.check.ts"],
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
npm start
\`\`\`
`;
}

function writeFiles(root: string): void {
  const title = basename(root);
  writeCoursePackage(root, {
    manifest: {
      imports: { "#lib/*": "./exercises/lib/*.ts" },
      scripts: { test: "learn dev check" },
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
  fillNewFolder(root, () => writeFiles(root));
}
