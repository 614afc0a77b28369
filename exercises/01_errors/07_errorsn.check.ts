import { check, each, js, nearMisses, thrownValues } from "tslings/check";

const line = nearMisses("42\n", "0\n", "-40\n", "\t7\r\n", "4\n2\n");

function canBeText(thrown) {
  try {
    String(thrown);
    return true;
  } catch {
    return false;
  }
}

check("readAndValidate", {
  inputs: [line],
  examples: [[""], [" \n"], ["\n42"], ["\u00a042\u00a0"], ["9007199254740992"]],
  run: (code, text) => code.readAndValidate({ readLine: () => text }),
  call: (text) => `readAndValidate({ readLine: () => ${text} })`,
  runs: 60,
});

check("a reader that throws", {
  inputs: [thrownValues()],
  examples: [
    [js`new Error("")`],
    [js`new Error(" loose: cable\n")`],
    [js`new Error("loose", { cause: { kind: "Zero" } })`],
    [js`{ kind: "Zero", message: "not an Error" }`],
    [js`{ toString: () => "jammed", valueOf: () => 7 }`],
    [js`[1, 2]`],
  ],
  when: canBeText,
  run: (code, thrown) =>
    code.readAndValidate({
      readLine() {
        throw thrown;
      },
    }),
  call: (thrown) => `readAndValidate({ readLine() { throw ${thrown}; } })`,
  runs: 30,
});

check("readLine is called as a method of its reader", {
  inputs: [each("42")],
  run: (code, text) =>
    code.readAndValidate({
      text,
      readLine() {
        return this.text;
      },
    }),
  call: (text) =>
    `readAndValidate({ text: ${text}, readLine() { return this.text; } })`,
  runs: 1,
});

check("reads only once", {
  inputs: [
    each(
      js`() => ""`,
      js`() => "\n"`,
      js`() => "x"`,
      js`() => "0"`,
      js`() => "-1"`,
      js`() => { throw new Error("loose"); }`,
      js`() => { throw "jammed"; }`,
    ),
  ],
  run: (code, read) => {
    let reads = 0;
    code.readAndValidate({
      readLine() {
        reads += 1;
        return read();
      },
    });
    return { reads };
  },
  call: (read) => `readAndValidate({ readLine: ${read} })`,
  expected: () => ({ reads: 1 }),
  runs: 1,
});
