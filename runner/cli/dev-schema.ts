import { join } from "node:path";
import { Command } from "commander";
import { writeAtomically } from "../base/write-atomically.ts";
import { EXIT, type ExitCode, exitWith } from "./endings.ts";
import { printLines } from "./output.ts";

async function devSchema(): Promise<ExitCode> {
  const { infoJsonSchema, SCHEMA_FILE } = await import("../course/json-schema.ts");
  const { findCourseRoot } = await import("../course/load.ts");
  writeAtomically(join(findCourseRoot(), SCHEMA_FILE), infoJsonSchema());
  printLines([`Wrote ${SCHEMA_FILE}. Editors use it when info.toml begins with: #:schema ./${SCHEMA_FILE}`]);
  return EXIT.success;
}

export const devSchemaCommand: Command = new Command("schema")
  .description("write info.schema.json, with which editors complete info.toml")
  .action(exitWith(devSchema));
