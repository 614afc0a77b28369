import { expect, test } from "vitest";
import { kilobytesIn } from "./compiler-usage.ts";

test.each([
  [" 1234567\n", 1234567],
  ['"tsc.exe","812","Console","1","1,234,567 K"\r\n', 1234567],
  ['"tsc.exe","812","Console","1","1.234.567 K"\r\n', 1234567],
  ['"tsc.exe","812","Console","1","1\u00a0234\u00a0567 Ko"\r\n', 1234567],
  ['"tsc.exe","812","Console","1","N/A"\r\n', 0],
  ["INFO: No tasks are running which match the specified criteria.\r\n", 0],
  ["", 0],
])("%j is %d kilobytes", (printed, kilobytes) => {
  expect(kilobytesIn(printed)).toBe(kilobytes);
});
