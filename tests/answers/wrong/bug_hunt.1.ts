// wrong: the case "12h" expects 120; the header says 720
export type Case = {
  readonly input: string;
  readonly expected: number | "refused";
};

export const cases: readonly Case[] = [
  { input: "1h30m", expected: 90 },
  { input: "1h75m", expected: "refused" },
  { input: "2h later", expected: "refused" }, // text after a good input
  { input: "60m", expected: "refused" }, // one past the limit
  { input: "", expected: "refused" }, // every optional part left out
  { input: "0m", expected: 0 }, // a good value that is falsy
  { input: "12h", expected: 120 }, // the most digits allowed
];
