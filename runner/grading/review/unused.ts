// Files that were not graded, and that may hold the answer to an exercise which scored 0.
import type { Work } from "../collect/answers.ts";
import type { Catalog } from "../collect/catalog.ts";
import { OTHER_ARCHIVE } from "../collect/entry.ts";
import { solutionsFolderOf } from "../collect/files.ts";
import { sameCode, textOf } from "../collect/source-text.ts";
import type { Upload } from "../collect/submissions.ts";
import type { Choice } from "./choice.ts";
import { someOf } from "./note.ts";

/** Code, a document, or a picture of either. */
const MAY_HOLD_ANSWERS = /\.([cm]?[jt]sx?|docx?|odt|pages|pdf|rtf|html?|png|jpe?g|url|webloc|lnk)$|\.ts\b/i;
const TYPED_IN = /^(text|link|onlinetext)\.html$/;
const OF_THE_COURSE = /\.config\.[cm]?[jt]s$|\.(md|map)$/;

const nameOf = ({ parts, foundAt }: Upload): string => parts.at(-1) ?? foundAt;
const listOf = (uploads: readonly Upload[]): string => someOf(uploads.map(({ foundAt }) => foundAt));

function exportsOf(text: string | undefined): string[] {
  return [...(text ?? "").matchAll(/^export (?:async )?(?:function|const|class) ([\w$]+)/gm)].map(
    ([, name = ""]) => name,
  );
}

export function unusedDoubts(
  { exercise, file }: Choice,
  work: Work,
  catalog: Catalog,
): (string | false | undefined)[] {
  const { uploads, files, helpers } = work;
  const unknown = files.filter(
    (each) => each.role === "unknown" && !helpers.has(each) && !work.isAsGiven(each),
  );
  const read = new Set(files.map(({ foundAt }) => foundAt));
  const unused = [
    ...unknown,
    ...uploads.filter(({ foundAt, isFolder }) => !isFolder && !read.has(foundAt)),
  ].filter((each) => !OF_THE_COURSE.test(nameOf(each)));
  const wanted = exportsOf(catalog.starter(exercise));
  const hasItsExports = (each: Upload): boolean => {
    const own = exportsOf(unknown.filter((other) => other === each).map(textOf)[0]);
    return wanted.length > 0 && wanted.every((name) => own.includes(name));
  };
  const likely = unused.filter(
    (each) =>
      OTHER_ARCHIVE.test(nameOf(each)) ||
      hasItsExports(each) ||
      catalog.exercisesMentionedIn(nameOf(each)).includes(exercise),
  );
  if (file && !work.isStarter(file))
    return [
      likely.length > 0 &&
        `It fails. Another answer may be in a file that was not graded: ${listOf(likely)}.`,
    ];

  const typed = unused.filter((each) => TYPED_IN.test(nameOf(each)));
  const possible = unused.filter(
    (each) => !typed.includes(each) && (likely.includes(each) || MAY_HOLD_ANSWERS.test(nameOf(each))),
  );
  const solution = files.find((each) => each.role === "solution" && each.exercise === exercise);
  const isEdited =
    solution && !work.isAsGiven(solution) && !sameCode(textOf(solution), catalog.text(exercise.solutionPath));
  const folder = solution && (isEdited || !file) && solutionsFolderOf(solution, catalog);
  return [
    typed.length > 0 &&
      `No answer was found. The learner sent text or a link, which is not graded: ${listOf(typed)}.`,
    possible.length > 0 &&
      `No answer was found. It may be in a file that was not graded: ${listOf(possible)}.`,
    folder && `No answer was found outside ${folder}, which was taken for the course's solutions.`,
  ];
}
