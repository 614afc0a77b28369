import { stringify } from "csv-stringify/sync";
import { plural } from "../../base/plural.ts";
import type { Course } from "../../course/course.ts";
import type { Submission } from "../collect/submissions.ts";
import { type Grade, total } from "../grades.ts";
import { type Gradebook, type Line, readGradebook } from "./layouts.ts";
import { keyOf, numberIn, unusable } from "./table.ts";

type Learner = Pick<Submission, "name" | "owner">;

/** A name is never enough for a download: two learners may share one. */
function linesOf({ name, owner }: Learner, { lines, platform }: Gradebook): Line[] {
  if (!owner) {
    const found = lines.filter(({ aliases }) =>
      aliases.some((each) => each.trim().toLowerCase() === name.toLowerCase()),
    );
    return found.length === 1 ? found : [];
  }
  if (owner.platform !== platform || owner.anonymous) return [];
  const own = lines.filter(({ id }) => id === owner.id);
  // A group's folder has the group's id, which may be some learner's too.
  const members = lines.filter(({ group }) => group && keyOf(group) === keyOf(owner.name));
  return members.length > 0 ? members : own;
}

/** Throws a LearnError if the gradebook is for other learners, before any time is spent on grading. */
export function openGradebook(
  path: string,
  set: Course,
  learners: readonly Learner[],
  { only, column }: { only: string | undefined; column: string | undefined },
): Gradebook {
  const points = total(set.exercises.map((each) => each.points));
  const book = readGradebook(path, { column, points, title: only ? `${set.title} ${only}` : set.title });
  if (learners.some((learner) => linesOf(learner, book).length > 0)) return book;
  if (learners.some(({ owner }) => owner?.anonymous))
    throw unusable(
      book.path,
      "the download is anonymous, and Canvas's gradebook does not hold its ids",
      "Leave --gradebook out, and type the scores into SpeedGrader.",
    );
  throw unusable(
    book.path,
    "it has the id of none of these submissions",
    "Export it from the assignment or course that the download came from.",
  );
}

/** Fills in the rows, and gives the file's new text with what the instructor must be told. */
export function fillGradebook(
  book: Gradebook,
  learners: readonly Learner[],
  grades: readonly Grade[],
): { text: string; notes: string[] } {
  const { header, rows, column, lines } = book;
  const matches = learners.map((learner) => linesOf(learner, book));
  const notes: string[] = [];
  const filled = new Set<Line>();
  const usesComma = rows.some((row) => row.slice(column).some((cell) => /^\d+,\d\d?$/.test(cell.trim())));
  for (const [index, { name, score, max_score, review, exercises }] of grades.entries()) {
    const own = matches[index] ?? [];
    // A link, or an archive that could not be opened, may hold full marks.
    const isUnseen = review.length > 0 && exercises.every(({ problems }) => problems[0]?.kind === "file");
    if (own.length === 0)
      notes.push(`Not filled in: ${name} has no row. The score is ${score} of ${max_score}.`);
    for (const line of own) {
      const obstacle =
        (matches.some((other) => other !== own && other.includes(line)) && "has more than one submission") ||
        (line.isLocked && "is excused, or has a grade that cannot be changed") ||
        (isUnseen && "handed in nothing that could be graded");
      if (obstacle) {
        notes.push(`Not filled in: ${name} ${obstacle}.`);
        continue;
      }
      const value = Number((line.most && max_score ? (score * line.most) / max_score : score).toFixed(2));
      const before = line.cells[column]?.trim();
      if (before && numberIn(before) !== value)
        notes.push(`Changed: ${name} had ${before}, and now has ${value}.`);
      if (line.most && line.most !== max_score)
        notes.unshift(`Scores out of ${max_score} were scaled to its maximum of ${line.most}.`);
      if (!line.most) notes.unshift(`It gives no maximum, so the scores are out of ${max_score}.`);
      line.cells[column] = usesComma ? String(value).replace(".", ",") : String(value);
      filled.add(line);
    }
  }
  const absent = lines.filter((line) => !matches.some((own) => own.includes(line)));
  const summary = [
    `Filled in ${plural(filled.size, "grade")} in ${book.path}, in the ${book.isNewColumn ? "new " : ""}column "${header[column]}".`,
    ...(book.isNewColumn
      ? ["Canvas asks which assignment that is when you import it. To choose now, give --column TITLE."]
      : []),
    ...(book.isCodePage
      ? ["It was not UTF-8, and was read as Windows-1252. Names may look wrong, but the ids decide."]
      : []),
    ...new Set(notes),
    ...(absent.length > 0
      ? [`No submission, so left as they were: ${absent.map(({ name }) => name).join("; ")}`]
      : []),
  ];
  // Commas and UTF-8 are what both platforms import. The cells are the platform's own, and stay as they are.
  return {
    text: stringify([header, ...rows], {
      bom: book.needsMark,
      record_delimiter: "windows",
      quoted_match: /[\r\n]/,
    }),
    notes: summary,
  };
}
