import { type Command, InvalidArgumentError, Option } from "commander";
import type { Run } from "./program.ts";

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

function parseHost(text: string): string {
  // Node would take an empty address to mean every address.
  if (text.trim() !== "") return text.trim();
  throw new InvalidArgumentError("Give an address, such as 0.0.0.0.");
}

export function addClassCommands(program: Command, run: Run): void {
  const group = program.command("class").description("host a live class, or leave one");

  group
    .command("host")
    .description("serve a live page of who is where, and who is stuck")
    .option("--port <PORT>", "the port; 0 for any (default: the last one used, at first 7878)", parsePort)
    .addOption(
      new Option("--host [ADDRESS]", "open the class to the network (default: this computer only)")
        .preset("0.0.0.0")
        .argParser(parseHost),
    )
    .option("--data <FILE>", "where the class is kept (default: .learn/class.db)")
    .option("--json", "print the URLs as JSON")
    .action(run(async (options) => (await import("./commands/class-host.ts")).classHostCommand(options)));

  group
    .command("leave")
    .description("stop reporting to the class that you joined")
    .action(run(async () => (await import("./commands/class-leave.ts")).classLeaveCommand()));
}
