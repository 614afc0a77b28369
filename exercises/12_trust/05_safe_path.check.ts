import { posix, win32 } from "node:path";
import { check, each, fc } from "tslings/check";

const part = fc.constantFrom(
  ...["a", "..", "..", ".", "", "files", "files2", "site"],
  ...["..a", "a..", "A b", " a", ".a", "%2e%2e", "~"],
);
const name = fc
  .tuple(part, fc.array(fc.tuple(each("/", "/", "\\"), part), { maxLength: 4 }))
  .map((parts) => parts.flat(2).join(""));

const NAMES = [
  ...["", ".", "..", "./", "../", "a/", "a/..", "a\\..", "..\\a", "..a", " a"],
  ...["../files", "../files/", "../files2", "../files/a", "../../../../a"],
  ...["/", "\\", "/site/files/a", "\\site\\files\\a", "a/b/../../..", "a/..b"],
  ...[":", "a:", "/a:", "C:a", "C:\\site\\files\\a", "a:/../b"],
  ...["\0", "/\0", "../\0", "a\0/../b"],
];

function checkWith(path, pathName, folders, moreNames) {
  check(`locate with ${pathName}`, {
    inputs: [each(...folders), name],
    examples: folders.flatMap((folder) =>
      [...NAMES, ...moreNames].map((each) => [folder, each]),
    ),
    run: (code, folder, name) => code.locate(path, folder, name),
    call: (folder, name) => `locate(${pathName}, ${folder}, ${name})`,
    runs: 100,
  });
}

checkWith(
  posix,
  "posix",
  ["/site/files", "/site/files/", "/"],
  ["../FILES/a", "..."],
);
checkWith(win32, "win32", ["C:\\site\\files", "C:\\site\\files\\", "C:\\"], []);
