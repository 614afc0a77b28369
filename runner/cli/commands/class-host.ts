import { join, resolve } from "node:path";
import { type Hosted, hostClass } from "../../class/server/host.ts";
import { loadCourse } from "../../course/load.ts";
import { plural, safeLine } from "../../draw/safe-text.ts";
import { STATE_FOLDER } from "../../progress/file.ts";
import type { ExitCode } from "../endings.ts";
import { printJson, printLines, warn } from "../output.ts";

type Options = { port?: number; host?: string; data?: string; json?: boolean };

function reach({ isOpen, openBefore, onNetwork }: Hosted): string[] {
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
export async function classHostCommand(options: Options): Promise<ExitCode> {
  const course = loadCourse();
  const data = resolve(options.data ?? join(course.root, STATE_FOLDER, "class.db"));
  const hosted = await hostClass(course, { data, host: options.host, port: options.port, warn });
  process.once("exit", hosted.close);
  if (options.json) {
    printJson({ dashboard: hosted.dashboard, join: hosted.join });
    warn(reach(hosted).join("\n"));
  } else {
    const lines = [
      "Your page (keep this URL off the projector: it holds your secret):",
      `  ${hosted.dashboard}`,
      "",
      "Learners run this in their course's folder:",
      `  npx learn watch --join ${hosted.join} --name "Your Name"`,
      "",
      ...reach(hosted),
      "",
      `The class is kept in ${data}${hosted.learners > 0 ? `, with ${plural(hosted.learners, "learner")} so far` : ""}.`,
      "Ctrl-C stops it. The same command starts it again, with the same URLs.",
    ];
    printLines(lines.map(safeLine));
  }
  return new Promise(() => {});
}
