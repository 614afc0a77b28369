// A full class on loopback, with the instructor's page open in Chromium.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { parse } from "csv-parse/sync";
import { chromium } from "playwright-core";
import { findChromium, NO_CHROMIUM } from "../runner/testing/chromium.js";
import { LEARNERS, type Sent, simulate } from "./class-learners.ts";
import { LEARN } from "./commands.ts";
import { EXERCISES, solvedCourse } from "./courses.ts";
import { median, ms, percentile, report } from "./stats.ts";

type Host = { readonly dashboard: string; readonly join: string; readonly kill: () => Promise<unknown> };

async function host(root: string): Promise<Host> {
  const server = spawn(process.execPath, [LEARN, "class", "host", "--json", "--port", "0"], { cwd: root });
  process.once("exit", () => server.kill("SIGKILL"));
  const kill = (): Promise<unknown> => Promise.all([once(server, "exit"), server.kill("SIGKILL")]);
  for await (const line of createInterface({ input: server.stdout })) return { ...JSON.parse(line), kill };
  throw new Error(`The server did not start: ${server.stderr.read()}`);
}

/** Runs in the page. Notes when each learner's count of done exercises was first painted. */
const WATCH_THE_GRID = `
  const grid = document.getElementById("grid-body");
  window.painted = {};
  new MutationObserver(() => {
    const rows = [...grid.children].map(({ children: [head, total] }) => [head.firstChild.textContent, +total.textContent]);
    requestAnimationFrame(() => setTimeout(() => {
      for (const [name, done] of rows) {
        painted[name] ??= [];
        while (painted[name].length <= done) painted[name].push(Date.now());
      }
    }));
  }).observe(grid, { childList: true, subtree: true });`;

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

export async function benchClass(): Promise<void> {
  const executablePath = findChromium();
  if (!executablePath) return report("live class", NO_CHROMIUM);
  const root = solvedCourse();
  const server = await host(root);
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage({ viewport: { width: 1366, height: 1200 } });
  await page.goto(server.dashboard);
  await page.getByText("● Live").waitFor();
  await page.evaluate(`{${WATCH_THE_GRID}}`);
  const startAt = Date.now() + 500;
  const sent = (
    await Promise.all(Array.from({ length: LEARNERS }, (_, index) => simulate(server.join, index, startAt)))
  ).flat();
  await sleep(3000);
  const painted: Record<string, number[]> = await page.evaluate("window.painted");
  await browser.close();
  await server.kill();

  const saves = sent.filter(({ round }) => round > 0);
  const refused = sent.filter(({ acknowledged }) => !acknowledged).length;
  const behind = saves.map(
    ({ name, round, dueAt }) => (painted[name]?.[round] ?? Number.POSITIVE_INFINITY) - dueAt,
  );
  report(
    `live class: ${LEARNERS} learners, ${saves.length} reports`,
    `${refused} not acknowledged, ${await lostOf(root, saves)} lost after SIGKILL`,
  );
  report(
    "live class: report to painted page",
    `median ${ms(median(behind))}, worst ${ms(percentile(behind, 1))}`,
  );
}
