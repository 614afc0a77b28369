import type { Context, MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import * as z from "zod";
import { LIMITS } from "../protocol.ts";

export function refusal(status: ContentfulStatusCode, message: string, retryAfterS?: number): HTTPException {
  const headers: Record<string, string> = retryAfterS ? { "retry-after": String(retryAfterS) } : {};
  return new HTTPException(status, { res: new Response(`${message}\n`, { status, headers }) });
}

const limitChunkedBody = bodyLimit({ maxSize: LIMITS.bodyBytes });

/** Hono's limit opens the body as a stream, which is slow, and a refusal then breaks the connection. */
export const limitBody: MiddlewareHandler = (c, next) => {
  if (c.req.header("transfer-encoding")) return limitChunkedBody(c, next);
  if (Number(c.req.header("content-length")) > LIMITS.bodyBytes) throw refusal(413, "The body is too large.");
  return next();
};

export async function readBody<T>(c: Context, schema: z.ZodType<T>): Promise<T> {
  // Another site's page cannot send this type unasked, so it cannot act with the instructor's cookie.
  if (!c.req.header("content-type")?.startsWith("application/json"))
    throw refusal(415, "The body must be application/json.");
  const json: unknown = await c.req.json().catch(() => {
    throw refusal(400, "The body is not JSON.");
  });
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  throw refusal(400, z.prettifyError({ issues: parsed.error.issues.slice(0, 3) }));
}
