import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { retrying } from "./disk.ts";
import { errorCode, reasonOf } from "./errors.ts";

export const MAX_SOURCE_BYTES = 1024 * 1024;

/** Errors of reading that usually pass. Windows says EPERM while an editor replaces the file. */
const BUSY = [
  "EBUSY",
  "EMFILE",
  "ENFILE",
  "EAGAIN",
  "ENOMEM",
  "EIO",
  ...(process.platform === "win32" ? ["EPERM"] : []),
];

/** Short, since watch reads between keys. */
export function readingPatiently<T>(read: () => T): T {
  return retrying(read, BUSY, 160);
}

export type Encoding = "utf8" | "utf16le" | "utf16be";

export type TextFile = {
  readonly ok: true;
  /** Without a byte-order mark, and with "\n" for every line ending. */
  readonly text: string;
  /** Every character as saved: `encodeText(exact, encoding)` gives the file's bytes again. */
  readonly exact: string;
  readonly encoding: Encoding;
};

export type Unreadable = {
  readonly ok: false;
  /** "busy" is the machine's trouble and says nothing about the file, so no verdict may rest on it. */
  readonly kind: "missing" | "too-large" | "encoding" | "unreadable" | "busy";
  /** The cause and the fix, to follow the file's name. */
  readonly reason: string;
  readonly line?: number;
  /** Changes when the content does: a fixture may be a picture, a large file or a folder. */
  readonly digest?: string;
};

function detectEncoding(bytes: Buffer): Encoding {
  const [first, second] = bytes;
  if (bytes.length % 2 === 1) return "utf8";
  // Without a mark, UTF-16 still shows: source text starts with ASCII, whose other byte is zero.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf16be";
  return "utf8";
}

function notUnicode(bytes: Buffer): Unreadable {
  const lines = bytes.toString("latin1").split(/\r\n?|\n/);
  const line = 1 + lines.findIndex((text) => text.includes("\0") || !isUtf8(Buffer.from(text, "latin1")));
  if (bytes.includes(0)) {
    const reason = `is not text: it has a NUL character on line ${line}. Remove that, and save it as UTF-8.`;
    return { ok: false, kind: "encoding", reason, line };
  }
  // Nothing in the file says which code page it is, and a wrong guess would change what its strings mean.
  const reason = `is not UTF-8 text (see line ${line}): it may be in a Windows code page. Save it again as UTF-8.`;
  return { ok: false, kind: "encoding", reason, line };
}

export function decodeText(bytes: Buffer): TextFile | Unreadable {
  const encoding = detectEncoding(bytes);
  if (encoding === "utf8" && !isUtf8(bytes)) return notUnicode(bytes);
  const exact =
    encoding === "utf16be" ? Buffer.from(bytes).swap16().toString("utf16le") : bytes.toString(encoding);
  if (exact.includes("\0")) return notUnicode(bytes);
  return { ok: true, text: exact.replace(/^\uFEFF+/, "").replace(/\r+\n|\r/g, "\n"), exact, encoding };
}

export function encodeText(exact: string, encoding: Encoding): Buffer {
  return encoding === "utf16be" ? Buffer.from(exact, "utf16le").swap16() : Buffer.from(exact, encoding);
}

/** The one place that reads what people write: exercises, hints and info.toml. */
export function readTextFile(path: string, maxBytes: number = MAX_SOURCE_BYTES): TextFile | Unreadable {
  try {
    const stats = readingPatiently(() => statSync(path));
    if (!stats.isFile()) {
      const digest = stats.isDirectory() ? readdirSync(path).sort().join("/") : undefined;
      return { ok: false, kind: "unreadable", reason: "is not a regular file.", digest };
    }
    if (stats.size > maxBytes) {
      const reason = `is larger than the limit of ${maxBytes / MAX_SOURCE_BYTES} MB. Remove what was pasted into it.`;
      return { ok: false, kind: "too-large", reason, digest: `${stats.size} ${stats.mtimeMs}` };
    }
    const bytes = readingPatiently(() => readFileSync(path));
    const file = decodeText(bytes);
    return file.ok ? file : { ...file, digest: bytes.toString("base64") };
  } catch (error) {
    const code = errorCode(error);
    if (code === "ENOENT" || code === "ENOTDIR") return { ok: false, kind: "missing", reason: "is missing." };
    if (BUSY.includes(code ?? "")) {
      const reason = `cannot be read now: ${reasonOf(error)}. Your code is not the cause. Close other programs, and try again.`;
      return { ok: false, kind: "busy", reason };
    }
    return { ok: false, kind: "unreadable", reason: `cannot be read: ${reasonOf(error)}.` };
  }
}
