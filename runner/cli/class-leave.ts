import { Command } from "commander";
import { EXIT, type ExitCode, exitWith } from "./endings.ts";
import { printLines } from "./output.ts";

const LEFT = "You have left the class, and nothing more is shared. Your instructor keeps what was sent.";

const OUTCOMES = {
  told: [LEFT],
  "not-told": [LEFT, "The class could not be reached, so its page shows you as away."],
  "in-no-class": ["You are in no class, so nothing is shared."],
};

async function classLeave(): Promise<ExitCode> {
  const { leaveClass } = await import("../class/learner/membership.ts");
  const { findCourseRoot } = await import("../course/load.ts");
  printLines(OUTCOMES[await leaveClass(findCourseRoot())]);
  return EXIT.success;
}

export const classLeaveCommand: Command = new Command("leave")
  .description("stop reporting to the class that you joined")
  .action(exitWith(classLeave));
