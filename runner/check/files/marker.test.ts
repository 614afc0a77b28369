import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeText } from "../../base/text-file.ts";
import { filesIn, tempFolder } from "../../testing/fixture.ts";
import { deleteMarkers, withoutMarkers } from "./marker.ts";

test.each([
  ["// I AM NOT DONE\na();\n", "a();\n"],
  ["a();\n\n  //i am   not\tdone  \n\nb();", "a();\n\nb();"],
  ["a();\r\n\r\n// I AM NOT DONE\r\n\r\nb();", "a();\r\n\r\nb();"],
  ["a();\r\n// I AM NOT DONE\r\n\r\nb();", "a();\r\n\r\nb();"],
  ["a();\n\n// I AM NOT DONE\nb();", "a();\n\nb();"],
  ["// I AM NOT DONE\n\nb();", "b();"],
  ["/// I Am Not Done!\na();", "a();"],
  ["a();\n// I AM NOT DONE", "a();\n"],
  ["/* I AM NOT DONE */\na();", "a();"],
  ["/* I AM NOT DONE */ a();", " a();"],
  ["a(); // I AM NOT DONE\nb();", "a(); \nb();"],
  ["/**\n * Task.\n * I AM NOT DONE\n */\na();", "/**\n * Task.\n */\na();"],
  ["/* I AM NOT DONE\n Task. */\na();", "/*\n Task. */\na();"],
  ["/* Task.\n I AM NOT DONE */\na();", "/* Task.\n*/\na();"],
  ["// I AM NOT DONE\na();\n// I AM NOT DONE\n", "a();\n"],
  ["// I AM NOT DONE\nconst = ;", "const = ;"],
])("the marker is taken out of %j", (before, after) => {
  expect(withoutMarkers("a.ts", before)).toBe(after);
});

test.each([
  'a("// I AM NOT DONE");',
  "a(`\n// I AM NOT DONE\n`);",
  "// Delete the I AM NOT DONE line.\na();",
  "// I AM NOT\n// DONE\na();",
])("there is no marker in %j", (text) => {
  expect(withoutMarkers("a.ts", text)).toBe(text);
});

test("deleting the marker keeps every other byte, in any encoding", () => {
  const files = filesIn(tempFolder());
  const ending = fc.constantFrom("\n", "\r\n");
  const lines = fc.array(
    fc
      .tuple(fc.constantFrom("a();  ", '\tb("é😀");', "// café", " ;"), ending)
      .map((parts) => parts.join("")),
  );
  const encoding = fc.constantFrom("utf8", "utf16le", "utf16be");
  const property = fc.property(
    lines,
    lines,
    ending,
    encoding,
    fc.constantFrom("", "\uFEFF"),
    (above, below, end, as, bom) => {
      files.write("a.ts", encodeText([bom, ...above, `// I AM NOT DONE${end}`, ...below].join(""), as));
      deleteMarkers(files.root, "a.ts");
      expect(readFileSync(files.at("a.ts"))).toEqual(encodeText([bom, ...above, ...below].join(""), as));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});
