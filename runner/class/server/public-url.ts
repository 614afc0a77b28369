// For a class that is reached through a proxy or a tunnel.
import type { RequestListener } from "node:http";
import type { CookieOptions } from "hono/utils/cookie";
import { LearnError } from "../../base/errors.ts";

/** Gives the URL without a last slash. */
export function parsePublicUrl(typed: string): string {
  const url = URL.parse(typed.trim());
  // The server's own paths start with /api and /page, so those could not be told from a prefix.
  const isPlainPath = /^(?!\/(api|page|projector)(\/|$))[\w/.~-]*$/.test(url?.pathname ?? "");
  if (url && /^https?:$/.test(url.protocol) && isPlainPath && url.href === url.origin + url.pathname)
    return url.href.replace(/\/+$/, "");
  throw new LearnError(
    `--public-url cannot be "${typed}".`,
    "Give the address that leads to this server, such as https://example.org/class. Its path may hold letters, digits and dashes, and may not start with /api, /page or /projector.",
  );
}

function prefixOf(publicUrl: string): string {
  return new URL(publicUrl).pathname.replace(/\/$/, "");
}

/** Some proxies take the prefix off a path, and some pass it on. */
export function withoutPrefix(publicUrl: string | undefined, listener: RequestListener): RequestListener {
  const prefix = publicUrl && prefixOf(publicUrl);
  if (!prefix) return listener;
  return (request, response) => {
    const rest = request.url?.startsWith(prefix) ? request.url.slice(prefix.length) : undefined;
    // The page's links are relative, so its own address needs the last slash.
    if (rest === "" || rest?.startsWith("?")) {
      response.writeHead(308, { location: `${prefix}/${rest}` }).end();
      return;
    }
    if (rest?.startsWith("/")) request.url = rest;
    listener(request, response);
  };
}

/** Keeps the secret from the other sites of the same host, and off plain HTTP. `host`: as the request names it. */
export function cookieScope(publicUrl: string | undefined, host: string | undefined): CookieOptions {
  if (publicUrl === undefined) return {};
  // Without a path, the browser takes the page's own folder. That suits a proxy that hides the host.
  const path = host === new URL(publicUrl).host ? prefixOf(publicUrl) || "/" : undefined;
  return { path, secure: publicUrl.startsWith("https:") };
}
