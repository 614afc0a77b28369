import { Command } from "commander";
import { plural } from "../base/plural.ts";
import type { Page } from "../draw/theme.ts";
import type { Finding } from "../workspace/doctor/doctor.ts";
import { EXIT, type ExitCode, exitWith } from "./endings.ts";
import { printJson, printLines, stdoutPage } from "./output.ts";

async function drawFinding(
  { status, message, mend: fix }: Finding,
  { theme, width }: Page,
): Promise<string[]> {
  const { wrap } = await import("../draw/layout.ts");
  const { good, accent, bad, glyphs } = theme;
  const sign = { ok: good(glyphs.pass), warning: accent("!"), problem: bad(glyphs.fail) }[status];
  return wrap(fix ? `${message}\n${fix}` : message, width - 2).map(
    (line, index) => `${index === 0 ? sign : " "} ${line}`,
  );
}

async function doctor({ json }: { json?: boolean }): Promise<ExitCode> {
  const { examine } = await import("../workspace/doctor/examine.ts");
  const findings: Finding[] = [];
  for await (const finding of examine()) {
    findings.push(finding);
    if (!json) printLines(await drawFinding(finding, stdoutPage()));
  }
  const problems = findings.filter(({ status }) => status === "problem").length;
  if (json) printJson({ findings });
  else printLines(["", problems === 0 ? "learn is ready to use." : `${plural(problems, "problem")} to fix.`]);
  return problems === 0 ? EXIT.success : EXIT.notPassing;
}

export const doctorCommand: Command = new Command("doctor")
  .description("check the set-up, and say how to fix it")
  .option("--json", "print the findings as JSON")
  .action(exitWith(doctor));
