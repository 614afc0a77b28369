import type { Command } from "commander";
import type { Run } from "./program.ts";

export function addGradeCommand(_program: Command, _run: Run): void {}
