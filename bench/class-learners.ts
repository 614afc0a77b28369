import { randomUUID } from "node:crypto";
import { Agent, request } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { EXERCISES } from "./courses.ts";

export const LEARNERS = 500;
export const ROUNDS = 30;
const EVERY_MS = 2000;

export type Sent = {
  readonly name: string;
  readonly round: number;
  readonly dueAt: number;
  readonly acknowledged: boolean;
  readonly replyMs: number;
};

/** Round 0 is the joining. Round n finishes the nth exercise, so no later report can hide a lost one. */
function reportOf(name: string, round: number): string {
  const exercise = EXERCISES[round]?.name;
  const failure = `Test: case ${Math.floor(Math.random() * 5)} of ${exercise}`;
  const totals = { revision: round, spent_ms: 1000 * round, failing_ms: 0, failed_saves: round, hints: 1 };
  const done = {
    ...totals,
    exercise: EXERCISES[round - 1]?.name,
    status: "done",
    solved: true,
    failures: [failure],
  };
  const problem = { failure, detail: "expected 4, received 3" };
  return JSON.stringify({
    presence: { revision: round, name, left: false, idle_ms: 0, exercise, problem },
    work: round === 0 ? [] : [done],
  });
}

/** One learner, on a connection of their own. */
export async function simulate(joinUrl: string, index: number, startAt: number): Promise<Sent[]> {
  const name = `Learner ${index}`;
  const headers = { authorization: `Bearer ${randomUUID()}`, "content-type": "application/json" };
  const options = { method: "POST", headers, agent: new Agent({ keepAlive: true }), timeout: 5000 };
  const reports: Sent[] = [];
  for (let round = 0; round <= ROUNDS; round++) {
    // Timed from when it was due, so that a slow server cannot make its own figures better.
    const dueAt = startAt + EVERY_MS * (round + index / LEARNERS);
    await sleep(Math.max(0, dueAt - Date.now()));
    const acknowledged = await new Promise<boolean>((resolve) => {
      const outgoing = request(`${joinUrl}/v1/report`, options, (response) =>
        response.resume().on("close", () => resolve(response.complete && response.statusCode === 200)),
      );
      outgoing.on("timeout", () => outgoing.destroy()).on("error", () => resolve(false));
      outgoing.end(reportOf(name, round));
    });
    reports.push({ name, round, dueAt, acknowledged, replyMs: Date.now() - dueAt });
  }
  options.agent.destroy();
  return reports;
}
