import { ensureBuilt } from "../bin/build.js";

export async function setup() {
  await ensureBuilt();
}
