import type { Course } from "../../course/course.ts";
import { findCourseRoot, loadCourse } from "../../course/load.ts";
import { wrap } from "../../draw/layout.ts";
import { plural } from "../../draw/safe-text.ts";
import type { Page } from "../../draw/theme.ts";
import {
  checkFiles,
  checkOriginals,
  checkPackages,
  checkProgress,
  type Finding,
  findingsOf,
  ok,
} from "../../workspace/doctor/doctor.ts";
import { checkEngine, checkFileEvents, checkTools } from "../../workspace/doctor/doctor-machine.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { printJson, printLines, stdoutPage } from "../output.ts";

function drawFinding({ status, message, mend }: Finding, { theme, width }: Page): string[] {
  const { good, accent, bad, glyphs } = theme;
  const sign = { ok: good(glyphs.pass), warning: accent("!"), problem: bad(glyphs.fail) }[status];
  return wrap(mend ? `${message}\n${mend}` : message, width - 2).map(
    (line, index) => `${index === 0 ? sign : " "} ${line}`,
  );
}

/** Each check runs if what it needs was found, so that one fault does not hide the others. */
async function* examine(): AsyncGenerator<Finding> {
  yield* checkTools();
  const found: { root?: string; course?: Course } = {};
  yield* await findingsOf(() => {
    found.root = findCourseRoot();
    found.course = loadCourse(found.root);
    return [ok(`The course in ${found.root} has ${plural(found.course.exercises.length, "exercise")}.`)];
  });
  const { root, course } = found;
  if (course) for (const check of [checkFiles, checkOriginals]) yield* await findingsOf(() => check(course));
  if (root)
    for (const check of [checkPackages, checkProgress, checkFileEvents])
      yield* await findingsOf(() => check(root));
  yield* await findingsOf(() => checkEngine(course));
}

export async function doctorCommand({ json }: { json?: boolean }): Promise<ExitCode> {
  const findings: Finding[] = [];
  for await (const finding of examine()) {
    findings.push(finding);
    if (!json) printLines(drawFinding(finding, stdoutPage()));
  }
  const problems = findings.filter(({ status }) => status === "problem").length;
  if (json) printJson({ findings });
  else
    printLines(["", problems === 0 ? "learn is ready to use." : `${plural(problems, "problem")} to mend.`]);
  return problems === 0 ? EXIT.success : EXIT.notPassing;
}
