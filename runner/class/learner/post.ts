import { spawnSync } from "node:child_process";

const MOST_REPLY_LENGTH = 16 * 1024;

export type Answer = { readonly status: number; readonly text: string };

function headersFor(token: string): Record<string, string> {
  return { authorization: `Bearer ${token}`, "content-type": "application/json" };
}

/** Not fetch: loading it would hold up a verdict, and it refuses some ports that a server may be given. */
export async function postJson(
  url: string,
  token: string,
  body: object,
  signal: AbortSignal,
): Promise<Answer> {
  const { request } = url.startsWith("https:") ? await import("node:https") : await import("node:http");
  const headers = headersFor(token);
  return new Promise((resolve, reject) => {
    const outgoing = request(url, { method: "POST", headers, signal }, (response) => {
      let text = "";
      response.setEncoding("utf8").on("error", reject);
      response.on("data", (chunk) => {
        text += chunk;
        if (text.length > MOST_REPLY_LENGTH) response.destroy(new Error("the reply is too long"));
      });
      response.on("end", () => resolve({ status: response.statusCode ?? 0, text }));
    });
    outgoing.on("error", reject).end(JSON.stringify(body));
  });
}

/** For a process that is ending, and can no longer wait for anything: another process sends it. */
export function postJsonNow(url: string, token: string, body: object, timeout: number): void {
  const input = JSON.stringify([
    url,
    { method: "POST", headers: headersFor(token), body: JSON.stringify(body) },
  ]);
  const send = 'fetch(...JSON.parse(require("node:fs").readFileSync(0, "utf8")))';
  spawnSync(process.execPath, ["--input-type=commonjs", "--eval", send], {
    input,
    timeout,
    windowsHide: true,
  });
}
