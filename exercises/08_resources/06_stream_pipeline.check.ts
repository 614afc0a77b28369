import { Readable, Writable } from "node:stream";
import { check, each, fc, js, same } from "tslings/check";
import { play, wait } from "#lib/testing/clock";

/** A chunk comes every 10 ms, and then the ending. A write takes 1 ms. */
async function run(code, chunks, maxBytes, [ending, error]) {
  let saved = "";
  const source = new Readable({ read() {} }).on("error", () => {});
  const target = new Writable({
    write(chunk, _encoding, done) {
      saved += chunk;
      wait(1).then(() => done());
    },
    final(done) {
      const failure = ending === "last write fails" ? error : null;
      wait(60_000).then(() => done(failure));
    },
  }).on("error", () => {});

  async function send() {
    for (const chunk of chunks) {
      source.push(chunk);
      await wait(10);
    }
    if (ending === "source.destroy") source.destroy(error);
    else if (ending === "target.destroy") target.destroy(error);
    else source.push(null);
  }
  let streams = {};
  const { status, value } = await play(async () => {
    wait(60_000).then(send);
    const result = await code.saveUpload(source, target, maxBytes);
    streams = result.ok
      ? { targetFinished: target.writableFinished }
      : {
          sourceDestroyed: source.destroyed,
          targetDestroyed: target.destroyed,
        };
    return result;
  });
  return { status, value, saved, ...streams };
}

const errors = [
  js`new Error("too large")`,
  js`new RangeError("TooLarge")`,
  js`new Error("Premature close")`,
  js`Object.assign(new Error("reset"), { code: "ECONNRESET" })`,
  js`Object.assign(new Error("closed"), { code: "EPIPE" })`,
  js`Object.assign(new Error("full"), { code: "ENOSPC" })`,
  js`Object.assign(new Error("stopped"), { name: "AbortError" })`,
].map(same);
const endings = [
  ["source ends"],
  ["source.destroy"],
  ["target.destroy"],
  ...errors.map((error) => ["source.destroy", error]),
  ...errors.map((error) => ["target.destroy", error]),
  ["last write fails", errors[3]],
];

check("saveUpload", {
  inputs: [
    fc.array(fc.constantFrom("a", "bcd", "é"), { maxLength: 3 }),
    fc.nat(7),
    each(...endings),
  ],
  examples: [
    ...endings.map((ending) => [["ab"], 2, ending]),
    [[], 0, ["source ends"]],
    [["a"], 0, ["source ends"]],
    [["é"], 1, ["source ends"]],
    [["a", "bcd", "e"], 2, ["source ends"]],
  ],
  run,
  call: (chunks, maxBytes, ending) =>
    `saveUpload(source, target, ${maxBytes}) // chunks: ${chunks}, then: ${ending}`,
  runs: 15,
});
