import { join, resolve } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { plural } from "../base/plural.ts";
import type { Hosted } from "../class/server/host.ts";
import { safeLine } from "../draw/safe-text.ts";
import { type ExitCode, exitWith } from "./endings.ts";
import { printJson, printLines, warn } from "./output.ts";

type Options = {
  port?: number;
  host?: string;
  data?: string;
  only?: string;
  publicUrl?: string;
  json?: boolean;
};

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

function parseHost(text: string): string {
  // Node would take an empty address to mean every address.
  if (text.trim() !== "") return text.trim();
  throw new InvalidArgumentError("Give an address, such as 0.0.0.0.");
}

function reach({ isOpen, openBefore, onNetwork, origin }: Hosted, publicUrl: string | undefined): string[] {
  if (publicUrl !== undefined) {
    return [
      `Your proxy or tunnel must pass ${publicUrl}/ on to ${origin}/`,
      ...(isOpen ? ["That port is also open to the network, over plain HTTP."] : []),
    ];
  }
  if (!isOpen) {
    return [
      "Only this computer can reach the class. To open it to the room, add --host 0.0.0.0",
      ...(openBefore
        ? [`Last time it had --host ${openBefore}: those who joined then need that again.`]
        : []),
    ];
  }
  const [first, ...others] = onNetwork;
  return [
    "The class is open to the network, over plain HTTP. Use a network that you trust.",
    ...(first ? [`Your page on a phone: ${first.dashboard}`] : []),
    ...others.map(({ join }) => `If learners cannot connect, try: ${join}`),
  ];
}

/** Runs until a signal ends it. */
async function classHost(options: Options): Promise<ExitCode> {
  const { hostClass } = await import("../class/server/host.ts");
  const { loadCourse } = await import("../course/load.ts");
  const { STATE_FOLDER } = await import("../progress/file.ts");
  const { joinCommand } = await import("../class/page/words.ts");
  const { parsePublicUrl } = await import("../class/server/public-url.ts");
  const { host, port, only } = options;
  const publicUrl = options.publicUrl === undefined ? undefined : parsePublicUrl(options.publicUrl);
  const course = loadCourse();
  const data = resolve(options.data ?? join(course.root, STATE_FOLDER, "class.db"));
  const hosted = await hostClass(course, { data, host, port, only, publicUrl, warn });
  process.once("exit", hosted.close);
  if (options.json) {
    printJson({ dashboard: hosted.dashboard, join: hosted.join });
    warn(reach(hosted, publicUrl).join("\n"));
  } else {
    const lines = [
      "Your page (keep this URL off the projector: it holds your secret):",
      `  ${hosted.dashboard}`,
      "",
      "Learners run this in their course's folder:",
      `  ${joinCommand(hosted.join, only)}`,
      "",
      ...reach(hosted, publicUrl),
      "",
      `The class is kept in ${data}${hosted.learners > 0 ? `, with ${plural(hosted.learners, "learner")} so far` : ""}.`,
      "Ctrl-C stops it. The same command starts it again, with the same URLs.",
    ];
    printLines(lines.map(safeLine));
  }
  return new Promise(() => {});
}

export const classHostCommand: Command = new Command("host")
  .description("serve a live page of who is where, and who is stuck")
  .option("--port <PORT>", "the port; 0 for any (default: the last one used, at first 7878)", parsePort)
  .addOption(
    new Option("--host [ADDRESS]", "open the class to the network (default: this computer only)")
      .preset("0.0.0.0")
      .argParser(parseHost),
  )
  .option("--only <LIST>", "show only these exercises, chapters and ranges")
  .option("--public-url <URL>", "where a proxy or a tunnel makes the class appear")
  .option("--data <FILE>", "where the class is kept (default: .learn/class.db)")
  .option("--json", "print the URLs as JSON")
  .action(exitWith(classHost));
