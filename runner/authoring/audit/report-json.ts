import { themeFor } from "../../draw/theme.ts";
import type { Finding } from "../finding.ts";
import type { CourseReport } from "./check-course.ts";
import { drawMutant, placeOfFinding } from "./report.ts";

function findingAsJson(finding: Finding): object {
  const { exercise = null, file, line, survivor } = finding;
  const plain = { theme: themeFor({}, false), width: Number.POSITIVE_INFINITY };
  const diff = survivor && drawMutant(survivor, plain).join("\n");
  const message = `${placeOfFinding(finding)}: ${finding.message}${diff ? `\n${diff}` : ""}`;
  return { exercise, message, file, line, waiver: survivor?.waiver };
}

export function reportAsJson({ checked, problems, notes, mutants }: CourseReport): object {
  return {
    problems: problems.map(findingAsJson),
    notes: notes.map(findingAsJson),
    checked,
    mutants: mutants && {
      killed: mutants.killed,
      survived: mutants.survived,
      waived: mutants.waived,
      killed_by: mutants.killedBy,
    },
  };
}
