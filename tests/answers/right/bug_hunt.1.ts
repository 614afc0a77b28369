export type Case = {
  readonly input: string;
  readonly expected: number | "refused";
};

const bad = ["30m1h", "9h60m", "", "100h", "-1m"];

export const cases: readonly Case[] = [
  ...bad.map((input): Case => ({ input, expected: "refused" })),
  { input: "00h00m", expected: 0 },
  { input: "99h59m", expected: 5999 },
];
