import type { Command } from "commander";
import type { Run } from "./program.ts";

export function addWorkspaceCommands(_program: Command, _run: Run): void {}
