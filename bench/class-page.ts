import { chromium } from "playwright-core";

/** For each learner's name, when each count of done exercises was first painted. */
type Painted = Record<string, number[]>;

type Dashboard = { readonly close: () => Promise<Painted> };

/** Runs in the page, so it can use nothing else from this file. What it returns goes on filling. */
function watchTheGrid(grid: Element): Painted {
  const painted: Painted = {};
  new MutationObserver(() => {
    const rows = Array.from(grid.children, ({ children }) => ({
      name: children[0]?.firstChild?.textContent ?? "",
      done: Number(children[1]?.textContent),
    }));
    const note = (): void => {
      for (const { name, done } of rows) {
        painted[name] ??= [];
        while (painted[name].length <= done) painted[name].push(Date.now());
      }
    };
    requestAnimationFrame(() => setTimeout(note));
  }).observe(grid, { childList: true, subtree: true });
  return painted;
}

/** The instructor's page in Chromium. Closing it gives what it painted. */
export async function openDashboard(executablePath: string, url: string): Promise<Dashboard> {
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage({ viewport: { width: 1366, height: 1200 } });
  await page.goto(url);
  await page.getByText("● Live").waitFor();
  const painted = await page.locator("#grid-body").evaluateHandle(watchTheGrid);
  return { close: () => painted.jsonValue().finally(() => browser.close()) };
}
