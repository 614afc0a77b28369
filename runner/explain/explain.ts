import type { Explain } from "../check/checker.ts";
import { explanationOf } from "./compiler-codes.ts";

export const explain: Explain = async (problems) =>
  problems.map((problem) => ({ ...problem, explanation: explanationOf(problem) }));
