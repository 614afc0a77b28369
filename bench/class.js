// A full class on loopback: node bench/class.js [--learners 500] [--seconds 60]
//
// Simulated learners, each on a connection of its own, report every 2 s to the real `learn class host`, while
// the instructor's page is open in Chromium. Each report finishes one more exercise, so no later report can
// hide a lost one. Then the server is killed and started again, and its export is held against what was sent.
// Exits with 1 if a report is lost, or the page is ever more than 1 s behind once the class has joined.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { Agent, request } from "node:http";
import { availableParallelism, cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { parse } from "csv-parse/sync";
import { chromium } from "playwright-core";
import { findChromium, NO_CHROMIUM } from "../runner/testing/chromium.js";

const EVERY_MS = 2000;
const MOST_BEHIND_MS = 1000;
const root = fileURLToPath(new URL("..", import.meta.url));

function stop(message) {
  console.error(message);
  process.exit(2);
}

const { values } = parseArgs({
  options: { learners: { type: "string", default: "500" }, seconds: { type: "string", default: "60" } },
});
const [learners, rounds] = [Number(values.learners), Math.ceil((1000 * values.seconds) / EVERY_MS)];
if (!(Number.isInteger(learners) && learners >= 1 && learners <= 1000 && rounds >= 1 && rounds <= 50))
  stop("--learners goes from 1 to 1000, and --seconds from 1 to 100.");
const executablePath = findChromium() ?? stop(NO_CHROMIUM);
const folder = mkdtempSync(join(tmpdir(), "learn-bench-"));
let server;
process.on("exit", () => {
  server?.kill("SIGKILL");
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

async function startServer() {
  const args = ["class", "host", "--json", "--port", "0", "--data", join(folder, "class.db")];
  server = spawn(process.execPath, ["runner/bin/learn.js", ...args], { cwd: root });
  for await (const line of createInterface({ input: server.stdout })) return JSON.parse(line);
  stop(`The server did not start: ${server.stderr.read()}`);
}

const urls = await startServer();
const get = (path) => fetch(urls.dashboard.replace("/?", `${path}?`));
const exercises = (await (await get("/api/v1/class")).json()).exercises.map(({ name }) => name);

/** Round 0 is the joining. Round n finishes the nth exercise, and fails on the next. */
function reportOf(name, round) {
  const failure = `Test: case ${Math.floor(Math.random() * 5)} of ${exercises[round]}`;
  const totals = { revision: round, spent_ms: 1000 * round, failing_ms: 0, failed_saves: round, hints: 1 };
  const done = {
    ...totals,
    exercise: exercises[round - 1],
    status: "done",
    solved: true,
    failures: [failure],
  };
  const problem = { failure, detail: "expected 4, received 3" };
  return JSON.stringify({
    presence: { revision: round, name, left: false, idle_ms: 0, exercise: exercises[round], problem },
    work: round === 0 ? [] : [done],
  });
}

async function simulate(index, startAt) {
  const name = `Learner ${index}`;
  const headers = { authorization: `Bearer ${randomUUID()}`, "content-type": "application/json" };
  const options = { method: "POST", headers, agent: new Agent({ keepAlive: true }), timeout: 5000 };
  const reports = [];
  for (let round = 0; round <= rounds; round++) {
    // Timed from when it was due, so that a slow server cannot make its own figures better.
    const dueAt = startAt + EVERY_MS * (round + index / learners);
    await sleep(Math.max(0, dueAt - Date.now()));
    const acknowledged = await new Promise((resolve) => {
      const outgoing = request(`${urls.join}/v1/report`, options, (response) =>
        response.resume().on("close", () => resolve(response.complete && response.statusCode === 200)),
      );
      outgoing.on("timeout", () => outgoing.destroy()).on("error", () => resolve(false));
      outgoing.end(reportOf(name, round));
    });
    reports.push({ name, round, dueAt, acknowledged, replyMs: Date.now() - dueAt });
  }
  return reports;
}

/** Runs in the page. Notes when each learner's count of done exercises was first painted. */
function watchTheGrid() {
  const grid = document.getElementById("grid-body");
  window.painted = {};
  new MutationObserver(() => {
    const rows = [...grid.children].map(({ children: [header, total] }) => [
      header.firstChild.textContent,
      Number(total.textContent),
    ]);
    const note = () => {
      for (const [name, done] of rows) {
        window.painted[name] ??= [];
        while (window.painted[name].length <= done) window.painted[name].push(Date.now());
      }
    };
    requestAnimationFrame(() => setTimeout(note));
  }).observe(grid, { childList: true, subtree: true });
}

const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ viewport: { width: 1366, height: 1200 } });
await page.goto(urls.dashboard);
await page.getByText("● Live").waitFor();
await page.evaluate(watchTheGrid);
const loadBefore = loadavg()[0];
const startAt = Date.now() + 500;
const reports = (await Promise.all(Array.from({ length: learners }, (_, i) => simulate(i, startAt)))).flat();
await sleep(3 * MOST_BEHIND_MS);
const painted = await page.evaluate("window.painted");
await browser.close();

server.kill("SIGKILL");
await once(server, "exit");
await startServer();
const rows = parse(await (await get("/details.csv")).text(), { bom: true, columns: true });
const kept = new Set(rows.map(({ name, exercise, failed_saves }) => `${name} ${exercise} ${failed_saves}`));

const joins = reports.filter(({ round }) => round === 0);
const saves = reports.filter(({ round }) => round > 0);
const lost = saves.filter(({ name, round }) => !kept.has(`${name} ${exercises[round - 1]} ${round}`)).length;
const refused = reports.filter(({ acknowledged }) => !acknowledged).length;
const behind = ({ name, round, dueAt }) => (painted[name]?.[round] ?? Number.POSITIVE_INFINITY) - dueAt;

function spread(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => Math.round(sorted[Math.ceil(share * sorted.length) - 1]);
  return `median ${at(0.5)} ms, 99th percentile ${at(0.99)} ms, worst ${at(1)} ms`;
}

console.log(`${availableParallelism()} cores (${cpus()[0]?.model}), load ${loadBefore.toFixed(1)} before, Node ${process.versions.node}, Chromium ${browser.version()}
${learners} learners, ${saves.length} reports in ${(rounds * EVERY_MS) / 1000} s
not acknowledged:          ${refused}
lost after SIGKILL:        ${lost}
report to acknowledgement: ${spread(saves.map(({ replyMs }) => replyMs))}
report to painted page:    ${spread(saves.map(behind))}
joining to painted page:   ${spread(joins.map(behind))} (all join within 2 s)`);
process.exit(lost + refused === 0 && saves.every((report) => behind(report) <= MOST_BEHIND_MS) ? 0 : 1);
