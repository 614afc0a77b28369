// A full class on loopback, with the instructor's page open in Chromium.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { parse } from "csv-parse/sync";
import { median } from "../runner/base/median.ts";
import { findChromium, NO_CHROMIUM } from "../runner/testing/chromium.js";
import { LEARNERS, type Sent, simulate } from "./class-learners.ts";
import { openDashboard } from "./class-page.ts";
import { LEARN } from "./commands.ts";
import { EXERCISES, solvedCourse } from "./courses.ts";
import { ms, percentile, report } from "./stats.ts";

const MOST_BEHIND_MS = 1000;

type Host = { readonly dashboard: string; readonly join: string; readonly kill: () => Promise<unknown> };

async function host(root: string): Promise<Host> {
  const server = spawn(process.execPath, [LEARN, "class", "host", "--json", "--port", "0"], { cwd: root });
  process.once("exit", () => server.kill("SIGKILL"));
  const kill = (): Promise<unknown> => Promise.all([once(server, "exit"), server.kill("SIGKILL")]);
  for await (const line of createInterface({ input: server.stdout })) return { ...JSON.parse(line), kill };
  throw new Error(`The server did not start: ${server.stderr.read()}`);
}

/** The reports that a restarted server's export lacks. */
async function lostOf(root: string, saves: readonly Sent[]): Promise<number> {
  const restarted = await host(root);
  const csv = await (await fetch(restarted.dashboard.replace("/?", "/details.csv?"))).text();
  await restarted.kill();
  const rows: Record<string, string>[] = parse(csv, { bom: true, columns: true });
  const kept = new Set(rows.map(({ name, exercise, failed_saves }) => `${name} ${exercise} ${failed_saves}`));
  return saves.filter(({ name, round }) => !kept.has(`${name} ${EXERCISES[round - 1]?.name} ${round}`))
    .length;
}

function spread(times: readonly number[]): string {
  return `median ${ms(median(times))}, 99th percentile ${ms(percentile(times, 0.99))}, worst ${ms(percentile(times, 1))}`;
}

export async function benchClass(): Promise<void> {
  const executablePath = findChromium();
  if (!executablePath) return report("live class", NO_CHROMIUM);
  const root = solvedCourse();
  const server = await host(root);
  const dashboard = await openDashboard(executablePath, server.dashboard);
  const startAt = Date.now() + 500;
  const sent = (
    await Promise.all(Array.from({ length: LEARNERS }, (_, index) => simulate(server.join, index, startAt)))
  ).flat();
  await sleep(3 * MOST_BEHIND_MS);
  const painted = await dashboard.close();
  await server.kill();

  const joins = sent.filter(({ round }) => round === 0);
  const saves = sent.filter(({ round }) => round > 0);
  const refused = sent.filter(({ acknowledged }) => !acknowledged).length;
  const lost = await lostOf(root, saves);
  const behind = ({ name, round, dueAt }: Sent): number =>
    (painted[name]?.[round] ?? Number.POSITIVE_INFINITY) - dueAt;
  const late = saves.filter((save) => behind(save) > MOST_BEHIND_MS).length;
  report(
    `live class: ${LEARNERS} learners, ${saves.length} reports`,
    `${refused} not acknowledged, ${lost} lost after SIGKILL, ${late} painted over ${ms(MOST_BEHIND_MS)} late`,
  );
  report("live class: report to acknowledgement", spread(saves.map(({ replyMs }) => replyMs)));
  report("live class: report to painted page", spread(saves.map(behind)));
  report("live class: joining to painted page", spread(joins.map(behind)));
  if (refused + lost + late > 0) process.exitCode = 1;
}
