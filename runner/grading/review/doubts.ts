// What may make one learner's score wrong.

import { readSyntax } from "../../check/files/syntax.ts";
import { CANNOT_FIND_MODULE } from "../../check/verdict.ts";
import type { Work } from "../collect/answers.ts";
import type { Catalog } from "../collect/catalog.ts";
import { type HandedIn, solutionsFolderOf } from "../collect/files.ts";
import { helpersOf } from "../collect/helpers.ts";
import { sameCode, textOf } from "../collect/source-text.ts";
import { type Choice, passes } from "./choice.ts";
import { editionDoubt } from "./edition.ts";
import { type Note, someOf } from "./note.ts";

/** What an answer could be hidden in: code, a document, a picture of it, or an archive that is no zip. */
const MAY_HOLD_ANSWERS =
  /\.([cm]?[jt]sx?|docx?|odt|pages|pdf|rtf|html?|png|jpe?g|url|webloc|lnk|rar|7z|tar|t?gz|bz2|xz)$/i;
const TYPED_IN = /^(text|link|onlinetext)\.html$/;
const SETTINGS = /\.config\.[cm]?[jt]s$/;

/** The rules of an exercise are only applied to its own file. */
function helperDoubt({ exercise }: Choice, file: HandedIn, work: Work, catalog: Catalog): string | undefined {
  const forbidsImports = exercise.forbidden.some((rule) => rule.startsWith("import:"));
  const suspect = [...helpersOf(exercise, file, work.files, catalog)].find(([path, helper]) => {
    const text = textOf(helper) ?? "";
    const usesHatch = readSyntax(path, text).hatches.some(({ hatch }) => exercise.forbidden.includes(hatch));
    return (
      usesHatch || forbidsImports || helper.isGuess || sameCode(text, catalog.text(exercise.solutionPath))
    );
  });
  return (
    suspect &&
    `It passes with ${suspect[1].foundAt}, which may hold the solution or break the exercise's rules.`
  );
}

function answerDoubts(choice: Choice, work: Work, catalog: Catalog): (string | false | undefined)[] {
  const { exercise, file, verdict, crashed, doubt } = choice;
  if (!file) return [editionDoubt(choice, work, catalog)];
  const { foundAt } = file;
  if (!file.file.ok) return [doubt, `${foundAt} ${file.file.reason}`];
  const [problem] = verdict.problems;
  const lacksImport = verdict.problems.find(({ code }) => code === CANNOT_FIND_MODULE);
  return [
    doubt,
    file.isLoose && `Graded ${foundAt}, though that is not the exercise's file name.`,
    file.isGuess &&
      `${foundAt} is not UTF-8. It was read as Windows-1252, which may have changed its strings.`,
    solutionsFolderOf(file, catalog) !== undefined &&
      "Graded a file from a folder that is named like the solutions.",
    crashed && "It got no verdict, because it stopped the checker each time. It scores 0.",
    problem?.file === exercise.checkPath && problem.message,
    lacksImport && `It imports something that is not here: ${lacksImport.message}`,
    passes(choice) ? helperDoubt(choice, file, work, catalog) : editionDoubt(choice, work, catalog),
  ];
}

/** Files that were not used, and that may be the answers which are missing. */
function unusedDoubts(unanswered: readonly Choice[], work: Work, catalog: Catalog): Note[] {
  const { uploads, files, helpers } = work;
  const used = new Set(
    files.filter((file) => file.role !== "unknown" || helpers.has(file)).map(({ foundAt }) => foundAt),
  );
  const unused = uploads.filter(({ foundAt, parts, isFolder }) => {
    const name = parts.at(-1) ?? foundAt;
    if (isFolder || used.has(foundAt) || SETTINGS.test(name) || TYPED_IN.test(name)) return false;
    const isNamed = catalog
      .exercisesMentionedIn(name)
      .some((each) => unanswered.some(({ exercise }) => exercise === each));
    return MAY_HOLD_ANSWERS.test(name) || /\.ts\b/i.test(name) || (isNamed && !name.endsWith(".md"));
  });
  const typed = uploads.filter(({ parts }) => TYPED_IN.test(parts.at(-1) ?? ""));
  const names = (some: typeof uploads): string => someOf(some.map(({ foundAt }) => foundAt));
  return unanswered.flatMap(({ exercise, file }) => {
    const solution = files.find((each) => each.role === "solution" && each.exercise === exercise);
    const isEdited = solution && !sameCode(textOf(solution), catalog.text(exercise.solutionPath));
    const folder = solution && (isEdited || !file) && solutionsFolderOf(solution, catalog);
    return [
      typed.length > 0 &&
        `No answer was found. The learner sent text or a link, which is not graded: ${names(typed)}.`,
      unused.length > 0 && `No answer was found. It may be in a file that was not graded: ${names(unused)}.`,
      folder && `No answer was found outside ${folder}, which was taken for the course's solutions.`,
    ].flatMap((reason) => (reason ? { exercise, reason } : []));
  });
}

export function doubtsAbout(work: Work, choices: readonly Choice[], catalog: Catalog): Note[] {
  const unanswered = choices.filter((each) => !passes(each) && (!each.file || work.isStarter(each.file)));
  const troubles = work.uploads.filter(({ trouble }) => trouble && !choices.every(passes));
  const notes = [
    ...troubles.map(({ foundAt, trouble }) => ({ reason: `${foundAt} ${trouble}` })),
    ...unusedDoubts(unanswered, work, catalog),
    ...choices.flatMap((choice) =>
      answerDoubts(choice, work, catalog).flatMap((reason) =>
        reason && !troubles.some(({ foundAt }) => reason.startsWith(foundAt))
          ? { exercise: choice.exercise, reason }
          : [],
      ),
    ),
  ];
  if (notes.length > 0 || choices.some(({ file }) => file)) return notes;
  const others = [
    ...new Set(
      work.files.flatMap(({ role, exercise }) => (role === "answer" && exercise ? exercise.name : [])),
    ),
  ];
  return [
    {
      reason:
        others.length > 0
          ? `It has none of the exercises that were set, only ${someOf(others)}.`
          : "No exercise file was found.",
    },
  ];
}
