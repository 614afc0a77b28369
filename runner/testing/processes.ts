import { execFileSync } from "node:child_process";

function table() {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat=,args="], { encoding: "utf8" })
    .trim()
    .split("\n");
  return rows
    .map((row) => row.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith("Z"))
    .map(([pid, parent, , ...args]) => ({
      pid: Number(pid),
      parent: Number(parent),
      command: args.join(" "),
    }));
}

/** Every living process below `pid`. Not for Windows. */
export function descendants(pid: number, all = table()) {
  return all
    .filter(({ parent }) => parent === pid)
    .flatMap((child) => [child, ...descendants(child.pid, all)]);
}

export function stillAlive(processes: { pid: number }[]) {
  return table().filter(({ pid }) => processes.some((each) => each.pid === pid));
}
