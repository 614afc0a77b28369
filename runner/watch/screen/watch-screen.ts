import { drawSolution } from "../../draw/diff.ts";
import { spaced, wrap } from "../../draw/layout.ts";
import type { Page } from "../../draw/theme.ts";
import { verdictParts } from "../../draw/verdict.ts";
import { drawHeader, drawHints, drawKeys, drawNotices, whatToDo } from "./watch-parts.ts";
import type { WatchView } from "./watch-view.ts";

/** On a screen too small for everything, sections get `least` lines in order of `rank`, then the rest. */
type Section = { readonly lines: readonly string[]; readonly rank: number; readonly least: number };

export type Frame = { readonly lines: string[]; readonly lastScroll: number };

function sectionsOf(view: WatchView, page: Page): Section[] {
  const only = (lines: string[]): Section[] => [{ lines, rank: 0, least: 1 }];
  if (view.courseError) return only(wrap(view.courseError, page.width).map(page.theme.bad));
  if (view.comparison) return only(drawSolution(view.comparison, page));
  const { main = [], output = [], others = [] } = view.verdict ? verdictParts(view.verdict, page) : {};
  const hints = drawHints(view, page);
  const newest = hints.pop() ?? [];
  return [
    { lines: view.welcome ? wrap(view.welcome, page.width) : [], rank: 4, least: 3 },
    { lines: main, rank: 0, least: 7 },
    { lines: output, rank: 2, least: 3 },
    { lines: others, rank: 3, least: 1 },
    ...hints.map((lines, index) => ({ lines, rank: 5 + hints.length - index, least: 0 })),
    { lines: newest, rank: 1, least: newest.length },
  ].filter(({ lines }) => lines.length > 0);
}

function squeeze(sections: readonly Section[], height: number): string[] {
  const shares = new Map<Section, number>();
  // Each section but the first is led by an empty line.
  let free = height + 1;
  const ranked = sections.toSorted((a, b) => a.rank - b.rank);
  const grant = (section: Section, wanted: number): void => {
    const has = shares.get(section) ?? 0;
    const gap = has === 0 ? 1 : 0;
    const extra = Math.min(Math.min(wanted, section.lines.length) - has, free - gap);
    // A heading with nothing under it would only puzzle.
    if (extra <= 0 || (has + extra === 1 && section.least !== 1 && section.rank > 0)) return;
    shares.set(section, has + extra);
    free -= extra + gap;
  };
  for (const section of ranked) grant(section, section.least);
  for (const section of ranked) grant(section, section.lines.length);
  return spaced(sections.map((section) => section.lines.slice(0, shares.get(section) ?? 0)));
}

/** The whole screen. At `scroll` 0 it shows the start of every part; from 1 on it slides over all of them. */
export function drawWatchScreen(view: WatchView, page: Page, height: number, scroll: number): Frame {
  const { theme, width } = page;
  const header = drawHeader(view, page);
  const footer = [...drawNotices(view, page), ...wrap(whatToDo(view), width), ...drawKeys(view, page)];
  const room = Math.max(1, height - header.length - footer.length - 2);
  const sections = sectionsOf(view, page);
  const whole = spaced(sections.map(({ lines }) => lines));
  const fits = whole.length <= room;
  const lastScroll = fits ? 0 : whole.length - room + 1;
  const top = Math.min(scroll, lastScroll) - 1;
  const body = fits ? whole : top < 0 ? squeeze(sections, room) : whole.slice(top, top + room);

  const rule = (label: string): string =>
    (theme.glyphs.rule.repeat(2) + label).padEnd(width, theme.glyphs.rule).slice(0, width);
  const lines = [
    ...header,
    rule(""),
    ...body,
    rule(fits ? "" : ` there is more: scroll with ${theme.glyphs.arrows} `),
    ...footer,
  ];
  return { lines: lines.slice(0, height), lastScroll };
}
