import { posix, win32 } from "node:path";
import { describe, expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { locate } from "./05_safe_path.ts";

describe("on POSIX", () => {
  const find = (name: string) => locate(posix, "/site/files", name);

  test.each([
    "../secret.txt",
    "a/../../secret.txt",
    "..",
    ".",
    "../files-old/a.txt",
    "/etc/passwd",
    "/site/files/a.txt",
  ])("%j is Outside", (name) => {
    expect(find(name)).toMatchObject(err({ kind: "Outside" }));
  });

  test.each([
    ["a.txt", "/site/files/a.txt"],
    ["2024/a.txt", "/site/files/2024/a.txt"],
    ["a/../b.txt", "/site/files/b.txt"],
    ["../files/a.txt", "/site/files/a.txt"],
    ["..notes.txt", "/site/files/..notes.txt"],
  ])("%j is inside", (name, full) => {
    expect(find(name)).toMatchObject(ok(full));
  });

  test.each(["", "a.txt\0.png", "../a:b"])("%j is a BadName", (name) => {
    expect(find(name)).toMatchObject(err({ kind: "BadName" }));
  });

  test("the folder may end in a separator", () => {
    expect(locate(posix, "/site/files/", "a.txt")).toMatchObject(
      ok("/site/files/a.txt"),
    );
  });
});

describe("on Windows", () => {
  const find = (name: string) => locate(win32, "C:\\site\\files", name);

  test.each(["..\\secret.txt", "../secret.txt", "\\\\server\\share\\a.txt"])(
    "%j is Outside",
    (name) => {
      expect(find(name)).toMatchObject(err({ kind: "Outside" }));
    },
  );

  test.each(["2024\\a.txt", "2024/a.txt"])("%j is inside", (name) => {
    expect(find(name)).toMatchObject(ok("C:\\site\\files\\2024\\a.txt"));
  });

  test.each(["D:\\a.txt", "D:a.txt"])("%j is a BadName", (name) => {
    expect(find(name)).toMatchObject(err({ kind: "BadName" }));
  });
});
