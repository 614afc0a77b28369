// Where each platform keeps its ids, its grades and their maximum.
import type { Owner } from "../collect/platforms.ts";
import { keyOf, numberIn, plainId, readTable, type Table, unusable } from "./table.ts";

/** One learner's row. */
export type Line = {
  readonly cells: string[];
  readonly id: string;
  readonly name: string;
  readonly group: string | undefined;
  /** What a plain folder may be named after: a login, an address or an id. */
  readonly aliases: readonly string[];
  /** What full marks are worth there. Undefined if the platform does not say. */
  readonly most: number | undefined;
  readonly isLocked: boolean;
};

export type Gradebook = Table & {
  readonly path: string;
  readonly platform: Owner["platform"];
  readonly column: number;
  readonly isNewColumn: boolean;
  readonly lines: readonly Line[];
};

export type Assignment = {
  /** The column that --column names. */
  readonly column: string | undefined;
  /** For a column that has to be added. */
  readonly title: string;
  readonly points: number;
};

type Layout = Pick<Gradebook, "platform" | "column" | "isNewColumn" | "lines">;

const ASSIGNMENT_ID = /\s*[(（]\d+[)）]$/;
/** Moodle writes its worksheet in the instructor's language. */
const MOODLE_GRADE = /^(grade|mark|bewertung|note|nota|calificación|valutazione|cijfer)$/;
const PARTICIPANT = /^\s*\p{L}[^\d,;\t]*(\d+)\s*$/u;

const indexOf = (header: readonly string[], key: RegExp): number =>
  header.findIndex((cell) => key.test(keyOf(cell)));

const isCanvas = (row: string[]): boolean =>
  indexOf(row, /^(student|lastname)$/) >= 0 && indexOf(row, /^id$/) >= 0;

function canvasLayout({ header, rows }: Table, path: string, assignment: Assignment): Layout {
  const [idAt, nameAt] = [indexOf(header, /^id$/), indexOf(header, /^(student|lastname)$/)];
  const possible = rows.find((row) => keyOf(row[nameAt]) === "pointspossible");
  const learners = rows.filter((row) => row[idAt]?.trim());
  const assignments = [...header.keys()].filter((index) => ASSIGNMENT_ID.test(header[index] ?? ""));
  const titled = (title: string): number[] =>
    [...header.keys()].filter((index) => {
      const cell = header[index] ?? "";
      return (
        index > idAt &&
        [cell, cell.replace(ASSIGNMENT_ID, ""), ASSIGNMENT_ID.exec(cell)?.[0]].some(
          (each) => each && keyOf(each) === keyOf(title),
        )
      );
    });
  const empty = assignments.filter((index) =>
    learners.every((row) => /^(|N\/A|EX|-)$/i.test(row[index]?.trim() ?? "")),
  );
  const named = titled(assignment.column ?? assignment.title);
  if (assignment.column !== undefined && named.length !== 1) {
    const titles = assignments.map((index) => header[index]).join(", ") || "none";
    throw unusable(
      path,
      `${named.length || "no"} columns are called "${assignment.column}"`,
      `Its assignments are: ${titles}.`,
    );
  }
  // A column of its own changes no grade that is there, and Canvas asks which assignment it is for.
  const column =
    named[0] ?? (empty.length === 1 ? empty[0] : undefined) ?? (assignments.at(-1) ?? header.length - 1) + 1;
  const isNewColumn = named.length === 0 && empty.length !== 1;
  if (isNewColumn) {
    header.splice(column, 0, assignment.title);
    for (const row of rows) row.splice(column, 0, row === possible ? String(assignment.points) : "");
  }
  const most = numberIn(possible?.[column]);
  if (most === undefined && possible?.[column]?.trim())
    throw unusable(
      path,
      `the Points Possible of "${header[column]}" is "${possible[column]}", which is no number`,
    );
  const aliasesAt = [...header.keys()].filter((index) =>
    /^(id|sis(user|login)id)$/.test(keyOf(header[index])),
  );
  const lines = learners.map((cells) => ({
    cells,
    id: plainId(cells[idAt]),
    name: cells[nameAt] ?? "",
    group: undefined,
    aliases: aliasesAt.map((index) => cells[index] ?? ""),
    most,
    isLocked: /^(EX|N\/A)$/i.test(cells[column]?.trim() ?? ""),
  }));
  return { platform: "canvas", column, isNewColumn, lines };
}

function moodleLayout({ header, rows }: Table, path: string, column: number): Layout {
  const at = (key: RegExp, otherwise = -1): number =>
    indexOf(header, key) < 0 ? otherwise : indexOf(header, key);
  const isEnglish = at(/^identifier$/) >= 0;
  const [idAt, mostAt] = [at(/^identifier$/, 0), at(/^maximum(grade|mark)$/, isEnglish ? -1 : column + 1)];
  const lines = rows.flatMap((cells) => {
    const id = PARTICIPANT.exec(cells[idAt] ?? "")?.[1];
    if (id === undefined) return [];
    const most = numberIn(cells[mostAt]);
    if (at(/^scale$/) >= 0 || (most === undefined && mostAt >= 0))
      throw unusable(
        path,
        `the maximum grade of ${cells[idAt]} is "${cells[mostAt] ?? ""}", which is no number`,
        "Set the assignment's grade type to Point, and download the worksheet again.",
      );
    const [name = cells[idAt] ?? "", email = ""] = [
      cells[at(/^fullname$/, isEnglish ? -1 : 1)],
      cells[at(/mail/)],
    ];
    const aliases = [name, email, email.split("@")[0] ?? "", cells[at(/^(idnumber|username)$/)] ?? ""];
    const isLocked = /^(no|false)$/.test(keyOf(cells[at(/canbechanged$/)]));
    return {
      cells,
      id,
      name,
      group: cells[at(/^(group|gruppe|groupe|grupo|gruppo|groep)$/)],
      aliases,
      most,
      isLocked,
    };
  });
  return { platform: "moodle", column, isNewColumn: false, lines };
}

/** Throws a LearnError unless the file is an export that can be filled in. */
export function readGradebook(path: string, assignment: Assignment): Gradebook {
  const gradeAt = (row: readonly string[]): number =>
    assignment.column === undefined
      ? indexOf(row, MOODLE_GRADE)
      : row.findIndex((cell) => keyOf(cell) === keyOf(assignment.column));
  const isMoodle = (row: string[], next: string[]): boolean =>
    row.length > 1 &&
    gradeAt(row) >= 0 &&
    (indexOf(row, /^identifier$/) >= 0 || PARTICIPANT.test(next[0] ?? ""));
  const table = readTable(path, (row, next) => isCanvas(row) || isMoodle(row, next));
  const layout = isCanvas(table.header)
    ? canvasLayout(table, path, assignment)
    : moodleLayout(table, path, gradeAt(table.header));
  return { ...table, ...layout, path };
}
