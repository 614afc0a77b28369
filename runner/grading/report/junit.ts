import { causeOf, type ExerciseGrade, type Grade } from "../grades.ts";

/** Why an exercise failed, as plain text. */
export type Explain = (exercise: ExerciseGrade) => string;

// XML 1.0 has no way to write these, not even as a character reference.
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function escaped(text: string, special = /[&<>\r]/g): string {
  return text.replace(NOT_XML, "\uFFFD").replace(special, (character) => `&#${character.charCodeAt(0)};`);
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escaped(String(value), /[&<>"\t\n\r]/g)}"`)
    .join(" ");
}

function timeOf(exercises: readonly ExerciseGrade[]): string {
  return exercises.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
}

function counts(exercises: readonly ExerciseGrade[]): Record<string, number | string> {
  const failures = exercises.filter(({ status }) => status === "failing").length;
  return { tests: exercises.length, failures, errors: 0, time: timeOf(exercises) };
}

function testCase(learner: string, exercise: ExerciseGrade, explain: Explain): string[] {
  const { name, path, problems, output } = exercise;
  const failures = problems.slice(0, 1).map((problem) => {
    const summary = attributes({ type: problem.kind, message: causeOf(problem) });
    return `      <failure ${summary}>${escaped(explain({ ...exercise, output: "" }))}</failure>`;
  });
  return [
    `    <testcase ${attributes({ name, classname: learner, file: path, time: timeOf([exercise]) })}>`,
    ...failures,
    ...(output === "" ? [] : [`      <system-out>${escaped(output)}</system-out>`]),
    "    </testcase>",
  ];
}

/** A suite for each submission, and a case for each exercise. */
export function toJunit(title: string, grades: readonly Grade[], explain: Explain): string {
  const suites = grades.flatMap(({ name, score, max_score, review, exercises }) => [
    `  <testsuite ${attributes({ name, ...counts(exercises) })}>`,
    "    <properties>",
    `      <property ${attributes({ name: "score", value: score })}/>`,
    `      <property ${attributes({ name: "max_score", value: max_score })}/>`,
    ...review.map((value) => `      <property ${attributes({ name: "review", value })}/>`),
    "    </properties>",
    ...exercises.flatMap((exercise) => testCase(name, exercise, explain)),
    "  </testsuite>",
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${attributes({ name: title, ...counts(grades.flatMap(({ exercises }) => exercises)) })}>`,
    ...suites,
    "</testsuites>\n",
  ].join("\n");
}
