import type { RequestListener } from "node:http";

/**
 * Starts one request in each turn of the event loop. Node accepts one connection a turn, so on a busy
 * computer turns of hundreds of reports would shut out those who are joining, and the instructor's page.
 */
export function takingTurns(listener: RequestListener): RequestListener {
  const waiting: Parameters<RequestListener>[] = [];
  const serveNext = (): void => {
    const next = waiting.shift();
    if (waiting.length > 0) setImmediate(serveNext);
    // A learner who has given up sends the same again.
    if (next && !next[0].destroyed) listener(...next);
  };
  return (request, response) => {
    if (waiting.push([request, response]) === 1) setImmediate(serveNext);
  };
}
