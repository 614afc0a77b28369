import { getConnInfo } from "@hono/node-server/conninfo";
import { type Context, Hono } from "hono";
import { joinCommand } from "../page/words.ts";
import { LIMITS, REPORT_PATH, reportSchema } from "../protocol.ts";
import type { Classroom } from "./classroom.ts";
import { GUESS_WINDOW_S, GuessLimiter, REPORT_WINDOW_S, ReportLimiter } from "./limiters.ts";
import { readBody, refusal } from "./requests.ts";
import { hashOf, isSame } from "./secrets.ts";

const CODE = "/:code{[A-Za-z0-9]+}";

/** All that the join code opens. A reply says nothing about any other learner. */
export function learnerRoutes(classroom: Classroom, publicUrl: string | undefined): Hono {
  const guesses = new GuessLimiter();
  const reports = new ReportLimiter();

  const requireCode = (c: Context): void => {
    const address = getConnInfo(c).remote.address ?? "";
    const code = c.req.param("code")?.toLowerCase() ?? "";
    if (!guesses.allows(address))
      throw refusal(429, "Too many wrong join codes. Try again in a minute.", GUESS_WINDOW_S);
    if (isSame(code, classroom.settings.code)) return;
    guesses.countWrong(address, code);
    throw refusal(404, "There is no class with this join code. Check the URL.");
  };

  return new Hono()
    .get(CODE, (c) => {
      requireCode(c);
      const { origin, pathname } = new URL(c.req.url);
      return c.text(
        `This URL is for your terminal. In your course's folder, after "npm install", run:\n\n  ${joinCommand((publicUrl ?? origin) + pathname, classroom.only)}\n`,
      );
    })
    .post(CODE + REPORT_PATH, async (c) => {
      const token = c.req.header("authorization")?.match(/^Bearer ([\w-]{22,128})$/)?.[1];
      const tokenHash = hashOf(token ?? "");
      // Those who have joined are past guessing, so a guesser at their address cannot shut them out.
      if (!classroom.knows(tokenHash)) requireCode(c);
      if (!token) throw refusal(401, "A report needs the learner's token.");
      if (!reports.allows(tokenHash)) throw refusal(429, "Too many reports.", REPORT_WINDOW_S);
      const reply = classroom.take(tokenHash, await readBody(c, reportSchema));
      if (reply === "full") throw refusal(409, `The class is full: it holds ${LIMITS.learners} learners.`);
      return c.json(reply);
    });
}
