// The names in a download. Canvas makes them in lib/content_zipper.rb, and Moodle in
// mod/assign/classes/downloader.php.

/** Whose work it is, as far as a learning platform says. */
export type Owner = {
  readonly platform: "canvas" | "moodle";
  readonly name: string;
  readonly id: string | undefined;
  readonly late?: boolean;
  /** Canvas gives an id that its gradebook does not hold. */
  readonly anonymous?: boolean;
};

export type Label = {
  readonly owner: Owner;
  /** The name that the learner gave the file. Empty for a folder that the platform made. */
  readonly fileName: string;
  /** Higher for a later upload. */
  readonly attachment?: number;
};

const MOODLE = /^(?<name>.*?)(?:_(?<id>\d+))?_assignsubmission_[a-z]+(?:_(?<file>.*))?$/s;
const CANVAS_FILE = String.raw`_(?:(?<attachment>[1-9]\d*)_(?<file>.+)|(?<page>(?:text|link)\.html))$`;
const CANVAS_ANONYMOUS = new RegExp(`^(?:LATE_)?anon_(?:LATE_)?(?<id>[a-zA-Z\\d]+)${CANVAS_FILE}`, "s");
const CANVAS = new RegExp(`^(?<name>.*?)_(?<late>LATE_|late_)?(?<id>[1-9]\\d*)${CANVAS_FILE}`, "s");
/** `backup_2026_03_14.zip` has the form of a Canvas name. */
const DATED = /^\D*_((19|20)\d\d_\d\d?_\d\d?|\d\d?_\d\d?_(19|20)\d\d)[\d _-]*(\.\w+)?$/;

function moodleLabel(text: string): Label | undefined {
  const { name, id, file = "" } = MOODLE.exec(text)?.groups ?? {};
  if (name === undefined) return undefined;
  const shown = name === "Participant" && id ? `${name} ${id}` : name;
  return { owner: { platform: "moodle", name: shown, id }, fileName: file };
}

function canvasLabel(text: string): Label | undefined {
  const anonymous = CANVAS_ANONYMOUS.exec(text)?.groups;
  const groups = anonymous ?? (DATED.test(text) ? undefined : CANVAS.exec(text)?.groups);
  if (!groups) return undefined;
  const { name, late, id = "", attachment, file, page = "" } = groups;
  const owner: Owner = anonymous
    ? { platform: "canvas", name: `anon_${id}`, id, late: /^(anon_)?LATE_/.test(text), anonymous: true }
    : { platform: "canvas", name: name || id, id, late: late !== undefined };
  return { owner, fileName: file ?? page, attachment: attachment ? Number(attachment) : undefined };
}

/** What the name of a file or folder says, if a platform made it. */
export function labelOf(name: string): Label | undefined {
  return moodleLabel(name) ?? canvasLabel(name);
}

export function keyOf({ platform, id, name }: Owner): string {
  return `${platform}/${id}/${name}`;
}
