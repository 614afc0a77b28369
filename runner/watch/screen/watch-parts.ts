import { clip, flow, wrap, wrapStyled } from "../../draw/layout.ts";
import { progressBar } from "../../draw/progress-bar.ts";
import { safeLine } from "../../draw/safe-text.ts";
import type { Page } from "../../draw/theme.ts";
import type { WatchView } from "./watch-view.ts";

/** "01_error_design" reads as "01 error design". */
function chapterTitle(chapter: string): string {
  return safeLine(chapter).replace(/[_-]+/g, " ");
}

export function drawHeader(view: WatchView, page: Page): string[] {
  const { theme, width } = page;
  const { name, title, chapter, path, url, lesson } = view.exercise;
  const bar = `${progressBar(view.done, view.total, Math.max(5, Math.min(20, width - 20)), theme)} done`;
  const status = [bar, chapter && `Chapter ${chapterTitle(chapter)}`, view.busy ?? view.checkedAt].filter(
    Boolean,
  );
  const heading = clip(safeLine(title ? `${name} - ${title}` : name), {
    theme,
    width: width - (view.arrival ? 14 : 0),
  });
  const finished = view.arrival?.finished;
  return [
    ...flow(status, width).flatMap((line) => wrapStyled(line, width)),
    ...(finished ? wrap(`${theme.glyphs.pass} ${finished} is done.`, width).map(theme.good) : []),
    `${view.arrival ? theme.accent(theme.strong("New exercise: ")) : ""}${theme.strong(heading)}`,
    ...wrapStyled(safeLine(path), width).map((part) => theme.link(part, url)),
    ...(lesson ? wrap(`Read the lesson first: ${lesson}`, width) : []),
  ];
}

/** One section for each hint, in the order seen. */
export function drawHints({ hints }: WatchView, { theme, width }: Page): string[][] {
  return hints.texts.map((text, index) => [
    theme.accent(theme.strong(`Hint ${index + 1} of ${hints.total}`)),
    ...wrap(text.replace(/^ *```.*\n?/gm, ""), width).filter((line) => line !== ""),
  ]);
}

export function whatToDo({ verdict, comparison, courseError, keys, checksOnSave }: WatchView): string {
  const hasKeys = keys.length > 0;
  if (courseError) return "Waiting for info.toml to be saved.";
  if (comparison) return "Yours need not match: any answer that passes is right. Press d to go back.";
  if (verdict?.status === "done") return "You have finished this one. Press n to go on.";
  if (verdict?.status !== "marked")
    return `Edit the file and save it${checksOnSave ? ": it is checked at every save." : ", then press r to check it."}`;
  return hasKeys
    ? "Delete the marker or press n to move on. Press d to compare with the solution."
    : "Delete the marker to move on.";
}

export function drawNotices({ notices }: WatchView, { theme, width }: Page): string[] {
  return notices.flatMap((notice) => wrap(notice, width).map((line) => theme.accent(theme.strong(line))));
}

export function drawKeys({ keys }: WatchView, { theme, width }: Page): string[] {
  return flow(
    keys.map(({ key, label }) => `${theme.strong(theme.accent(key))} ${label}`),
    width,
  );
}

export function drawComplete(
  total: number,
  finalMessage: string | undefined,
  { theme, width }: Page,
): string[] {
  return [
    `${progressBar(total, total, 20, theme)} done`,
    theme.good(theme.strong(`${theme.glyphs.party}The course is complete.`)),
    ...(finalMessage ? ["", ...wrap(finalMessage, width)] : []),
  ];
}
