import { join } from "node:path";
import { writeAtomically } from "../../base/write-atomically.ts";
import { infoJsonSchema, SCHEMA_FILE } from "../../course/json-schema.ts";
import { findCourseRoot } from "../../course/load.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { printLines } from "../output.ts";

export async function devSchemaCommand(): Promise<ExitCode> {
  writeAtomically(join(findCourseRoot(), SCHEMA_FILE), infoJsonSchema());
  printLines([`Wrote ${SCHEMA_FILE}. Editors use it when info.toml begins with: #:schema ./${SCHEMA_FILE}`]);
  return EXIT.success;
}
