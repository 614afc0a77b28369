import { check, each } from "tslings/check";

check("cupPrice", { inputs: [each("small", "medium", "large")], runs: 10 });
