import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { loadConfig } from "./03_env_config.ts";

const DATABASE_URL = "postgres://db.example/shop";
const DEFAULTS = { databaseUrl: DATABASE_URL, port: 3000, debug: false };

test("reads all three variables, and ignores others", () => {
  const env = {
    DATABASE_URL: "postgres://db.example/blog",
    PORT: "8080",
    DEBUG: "true",
    LANG: "en",
  };
  expect(loadConfig(env)).toMatchObject(
    ok({ databaseUrl: "postgres://db.example/blog", port: 8080, debug: true }),
  );
});

test("PORT and DEBUG have defaults", () => {
  expect(loadConfig({ DATABASE_URL })).toMatchObject(ok(DEFAULTS));
});

test("an empty PORT or DEBUG counts as not set", () => {
  const env = { DATABASE_URL, PORT: "", DEBUG: "" };
  expect(loadConfig(env)).toMatchObject(ok(DEFAULTS));
});

test("DEBUG=false turns debugging off", () => {
  expect(loadConfig({ DATABASE_URL, DEBUG: "false" })).toMatchObject(
    ok(DEFAULTS),
  );
});

test.each([0, 65535])("PORT=%i is accepted", (port) => {
  expect(loadConfig({ DATABASE_URL, PORT: String(port) })).toMatchObject(
    ok({ ...DEFAULTS, port }),
  );
});

test.each(["808O", "65536", "-1", "80.5", "1e3", "0x50", " "])(
  "PORT=%j is Invalid",
  (PORT) => {
    expect(loadConfig({ DATABASE_URL, PORT })).toMatchObject(
      err([{ kind: "Invalid", name: "PORT" }]),
    );
  },
);

test.each(["1", "no", "TRUE", "constructor"])(
  "DEBUG=%j is Invalid",
  (DEBUG) => {
    expect(loadConfig({ DATABASE_URL, DEBUG })).toMatchObject(
      err([{ kind: "Invalid", name: "DEBUG" }]),
    );
  },
);

test.each([undefined, ""])("DATABASE_URL=%j is Missing", (url) => {
  expect(loadConfig({ DATABASE_URL: url })).toMatchObject(
    err([{ kind: "Missing", name: "DATABASE_URL" }]),
  );
});

test.each(["mysql://me:secret@db.example", "postgres:/db", "x-postgres://db"])(
  "DATABASE_URL=%j is Invalid, and the value is not repeated",
  (url) => {
    const result = loadConfig({ DATABASE_URL: url });
    expect(result).toMatchObject(
      err([{ kind: "Invalid", name: "DATABASE_URL" }]),
    );
    expect(JSON.stringify(result)).not.toContain("secret");
  },
);

test("reports every problem, in order", () => {
  expect(loadConfig({ DEBUG: "maybe", PORT: "http" })).toMatchObject(
    err([
      { kind: "Missing", name: "DATABASE_URL" },
      { kind: "Invalid", name: "PORT" },
      { kind: "Invalid", name: "DEBUG" },
    ]),
  );
});
