import { inspect } from "node:util";
import { check, each, fc, js, thrownValues } from "tslings/check";

const SECRETS = ["blue42", 'q"z\\', "x.y+("];

const texts = each(
  "",
  "two\nlines",
  "blue42",
  "db://ann:blue42@host/blue42",
  'q"z\\ and x.y+( and blue42',
  "BLUE42 x-y password token",
);
const keys = fc.constantFrom(
  "code",
  "password",
  "PassWord",
  "TOKEN",
  "token",
  "tokenCount",
  "oldPassword",
  "passwords",
  "accessToken",
);
const simple = fc.oneof(texts, each(0, false, null, 10n));

function around(inner) {
  const fields = fc.dictionary(keys, inner, { maxKeys: 2 });
  const list = fc.array(inner, { maxLength: 2 });
  return fc.oneof(
    simple,
    fields,
    list,
    fc
      .tuple(texts, inner)
      .map(([text, cause]) => js`new Error(${text}, { cause: ${cause} })`),
    fields.map((own) => js`Object.assign(new TypeError("bad"), ${own})`),
    fc
      .tuple(list, inner)
      .map(
        ([errors, cause]) =>
          js`new AggregateError(${errors}, "all", { cause: ${cause} })`,
      ),
  );
}

const describe = (value) => inspect(value, { depth: null });

function run(code, thrown, secrets) {
  const before = describe(thrown);
  const line = code.logLine(thrown, secrets);
  const inJson = (secret) => JSON.stringify(secret).slice(1, -1);
  return {
    // The stack is free, but it must have no secret in it.
    json: JSON.parse(line, (key, value) =>
      key === "stack" ? undefined : value,
    ),
    secretsShown: secrets.filter((secret) => line.includes(inJson(secret))),
    lines: line.trimEnd().split("\n").length,
    changedWhatWasThrown: describe(thrown) !== before,
  };
}

const scenario = {
  run,
  call: (thrown, secrets) => `logLine(${thrown}, ${secrets})`,
};

check("logLine", {
  ...scenario,
  inputs: [around(around(simple)), each(SECRETS, [], ["blue42"])],
  examples: [
    { accessToken: 1, tokens: 2, oldPassword: 3, passwordHint: 4 },
    { pass: 1, "token ": 2, my_token: 3, "x-password": 4, secret: 5 },
    js`new Error("blue42", { cause: null })`,
    js`Object.assign(new Error("a"), { name: "blue42", token: { id: 1 } })`,
    js`Object.assign(new Error("a"), { errors: ["b"], password: "" })`,
    js`new AggregateError([new Error("blue42")], "all", { cause: "" })`,
    js`((error) => new AggregateError([error, error]))(new Error("twice"))`,
    js`((error) => Object.assign(error, { cause: [error] }))(new Error("a"))`,
  ].map((thrown) => [thrown, SECRETS]),
  runs: 80,
});

check("logLine", { ...scenario, inputs: [thrownValues(), each([])], runs: 0 });
