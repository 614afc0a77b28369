import { leaveClass } from "../../class/learner/membership.ts";
import { findCourseRoot } from "../../course/load.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { printLines } from "../output.ts";

const LEFT = "You have left the class, and nothing more is shared. Your instructor keeps what was sent.";

const OUTCOMES = {
  told: [LEFT],
  "not-told": [LEFT, "The class could not be reached, so its page shows you as away."],
  "in-no-class": ["You are in no class, so nothing is shared."],
};

export async function classLeaveCommand(): Promise<ExitCode> {
  printLines(OUTCOMES[await leaveClass(findCourseRoot())]);
  return EXIT.success;
}
