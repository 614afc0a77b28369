import { expect, test } from "vitest";
import { folderOf } from "../../testing/submissions.ts";
import { fillGradebook, openGradebook } from "./fill.ts";

const SET = { title: "Course", exercises: [{ points: 4 }] };
const lines = (...rows: string[]) => rows.map((row) => `${row}\r\n`).join("");

/** Each learner has 3 of 4 points. */
function fill(content: string | Buffer, owners: object[], column?: string) {
  const learners = owners.map((owner) => ({ name: owner.name, owner: owner.platform && owner }));
  const path = folderOf({ "book.csv": content }).at("book.csv");
  const book = openGradebook(path, SET, learners, { only: "01", column });
  const grades = learners.map(({ name }) => ({ name, score: 3, max_score: 4, review: [], exercises: [] }));
  const { text, notes } = fillGradebook(book, learners, grades);
  return { text, notes: notes.join("\n") };
}

const canvas = (id: string) => ({ platform: "canvas", name: `learner${id}`, id });
const moodle = (id: string, name = "Someone") => ({ platform: "moodle", name, id });

const exported = (grade = "", separator = ",", id = "1234") =>
  lines(
    "Student|ID|SIS User ID|Section|Old (7)|Week 1 (8)|Final Score",
    "    Points Possible||||5|20|(read only)",
    `"Müller, Jo"|${id}|007|A|4|${grade}|80`,
    `"Müller, Jo"|99|008|A|5||100`,
  ).replaceAll("|", separator);

test.each([
  ["as exported", exported()],
  ["with a byte-order mark", `\uFEFF${exported()}`],
  ["with semicolons", `sep=;\n${exported("", ";")}`],
  ["as Unicode text", Buffer.from(`\uFEFF${exported("", "\t")}`, "utf16le")],
  ["in a code page", Buffer.from(exported(), "latin1")],
  ["with a title, and empty rows and columns", `Marks,,\n\n${exported().replaceAll("\r\n", ",,\r")},,,\n`],
])("Canvas's export %s comes back with commas, and one cell changed", (_, content) => {
  expect(fill(content, [canvas("1234")]).text.replace("\uFEFF", "")).toBe(exported("15"));
});

test.each(['"1,234"', "1234.0", " 1234"])("the id %s is matched", (id) => {
  expect(fill(exported("", ",", id), [canvas("1234")]).text).toBe(exported("15", ",", id));
});

test("no grade in Canvas is replaced, unless --column says so", () => {
  const added = fill(exported("9"), [canvas("1234")]);
  expect(added.text).toMatch(/Week 1 \(8\),Course 01,Final.*,20,4,\(read.*,4,9,3,80/s);
  const chosen = fill(exported("9"), [canvas("1234"), canvas("5")], "week 1");
  expect(chosen.text).toBe(exported("15"));
  expect(chosen.notes).toMatch(/had 9, and now has 15.*learner5 has no row.*left as they were: Müller/s);
  expect(fill(exported("EX"), [canvas("1234")]).text).toBe(exported("EX"));
});

test.each([
  ["a column that is not there", [canvas("1234")], "Week 9", /Its assignments are: Old \(7\), Week 1/],
  ["ids from Moodle", [moodle("1234")], undefined, /the id of none/],
  ["anonymous ids", [{ ...canvas("1234"), anonymous: true }], undefined, /anonymous/],
])("Canvas's export is refused for %s", (_, owners, column, message) => {
  expect(() => fill(exported(), owners, column)).toThrow(message);
});

test("Moodle's worksheet is filled in by id, by group, or by a folder's name", () => {
  const sheet = (...grades: string[]) =>
    lines(
      "Identifier,Full name,Email address,Group,Grade,Maximum Grade,Grade can be changed",
      ...["Red", "Red", "", "", "", ""].map(
        (group, index) =>
          `Participant ${index + 1},Sam,s${index + 1}@example.org,${group},${grades[index] ?? ""},100.00,${index === 4 ? "No" : "Yes"}`,
      ),
    );
  const owners = [moodle("3", "Red"), moodle("4"), moodle("5"), { name: "s6" }];
  expect(() => fill(sheet().replace("100.00", ""), owners)).toThrow(
    'of Participant 1 is "", which is no number',
  );
  expect(fill(sheet(), owners).text).toBe(sheet("75", "75", "", "75", "", "75"));
});

test("a worksheet in another language keeps its decimal comma", () => {
  const sheet = (grade: string) =>
    lines("ID,Vollständiger Name,Bewertung,Bestwertung", `Teilnehmer/in4,Sam,${grade},"10,00"`);
  expect(fill(sheet(""), [moodle("4")]).text).toBe(sheet('"7,5"'));
});
