import { check, each, js, same, thrownValues } from "tslings/check";
import { play } from "#lib/testing/clock";

const options = {
  run: async (code, fetch, url) => {
    const requested = [];
    const { status, value } = await play(() =>
      code.getJson((address) => {
        requested.push(address);
        return fetch();
      }, url),
    );
    // Any SyntaxError will do, whatever its message.
    const isBadJson =
      value?.error?.kind === "BadJson" &&
      value.error.cause instanceof SyntaxError;
    const badJson = {
      ok: value?.ok,
      error: { kind: "BadJson", cause: "a SyntaxError" },
    };
    return { status, value: isBadJson ? badJson : value, requested };
  },
  call: (fetch, url) => `getJson(${fetch}, ${url})`,
  runs: 0,
};

const urls = each(
  "https://a.example",
  "HTTPS://a.example/Le Havre?b=%20#c",
  "/tides/",
);

const answers = (body, status) =>
  js`async () => new Response(${body}, { status: ${status} })`;

/** A body that sends `text`, and then breaks. */
function breaksAfter(text, reason) {
  const chunks = [new TextEncoder().encode(text)];
  return new ReadableStream({
    pull: (stream) =>
      chunks.length > 0 ? stream.enqueue(chunks.pop()) : stream.error(reason),
  });
}

/** A body that arrives one byte at a time. */
function byteByByte(text) {
  return ReadableStream.from(
    [...new TextEncoder().encode(text)].map((byte) => Uint8Array.of(byte)),
  );
}

/** The answer from another address, to which the request was sent on. */
function redirected(response) {
  return Object.defineProperties(response, {
    url: { value: "https://b.example/" },
    redirected: { value: true },
  });
}

const bodies = [
  "0",
  "false",
  '""',
  '"{}"',
  "[]",
  " [1]\n",
  '{"error":"a","ok":false}',
  " ",
  "undefined",
  "{} a",
  "\u00a01",
];
const statuses = [
  201, 202, 206, 301, 302, 399, 401, 405, 408, 410, 429, 499, 504, 599,
];
const reasons = [
  same(js`new Error("reset")`),
  same(js`new DOMException("stopped", "AbortError")`),
  "reset",
];

check("getJson", {
  ...options,
  inputs: [
    each(
      ...bodies.map((body) => answers(body, 200)),
      ...statuses.map((status) => answers("1", status)),
      ...[200, 204, 205, 304, 404, 500].map((status) => answers(null, status)),
      ...reasons.map((reason) =>
        answers(js`${breaksAfter}("1", ${reason})`, 200),
      ),
      ...[404, 500].map((status) => answers(js`new ReadableStream()`, status)),
      answers(js`${byteByByte}('"é"')`, 200),
      js`async () => new Response("a", { headers: { "Content-Type": "application/json" } })`,
      js`async () => new Response("1", { headers: { "Content-Type": "text/html" } })`,
      js`async () => new Response("", { headers: { "Content-Length": "0" } })`,
      js`async () => Response.error()`,
    ),
    each("https://a.example"),
  ],
});

check("getJson", {
  ...options,
  inputs: [
    each(js`async () => ${redirected}(new Response("", { status: 404 }))`),
    urls,
  ],
});

for (const values of [
  thrownValues(),
  each(same(js`new SyntaxError("a")`), ...reasons),
]) {
  check("getJson", {
    ...options,
    inputs: [values, each("https://a.example")],
    run: (code, reason, url) =>
      options.run(code, () => Promise.reject(reason), url),
    call: (reason, url) => `getJson(() => Promise.reject(${reason}), ${url})`,
  });
}
