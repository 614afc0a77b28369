// The five parsers for bug_hunt. Each has one bug. Do not change this file.

function parseA(input: string): number | "refused" {
  const match = /^(?:(\d{1,2})h)?(?:(\d{1,2})m)?/.exec(input);
  if (match === null || match[0] === "") return "refused";
  const minutes = Number(match[2] ?? 0);
  if (minutes > 59) return "refused";
  return Number(match[1] ?? 0) * 60 + minutes;
}

function parseB(input: string): number | "refused" {
  const match = /^(?:(\d{1,2})h)?(?:(\d{1,2})m)?$/.exec(input);
  if (match === null || match[0] === "") return "refused";
  const minutes = Number(match[2] ?? 0);
  if (minutes > 60) return "refused";
  return Number(match[1] ?? 0) * 60 + minutes;
}

function parseC(input: string): number | "refused" {
  const match = /^(?:(\d{1,2})h)?(?:(\d{1,2})m)?$/.exec(input);
  if (match === null) return "refused";
  const minutes = Number(match[2] ?? 0);
  if (minutes > 59) return "refused";
  return Number(match[1] ?? 0) * 60 + minutes;
}

function parseD(input: string): number | "refused" {
  const match = /^(?:(\d{1,2})h)?(?:(\d{1,2})m)?$/.exec(input);
  if (match === null || match[0] === "") return "refused";
  const minutes = Number(match[2] ?? 0);
  if (minutes > 59) return "refused";
  return Number(match[1] ?? 0) * 60 + minutes || "refused";
}

function parseE(input: string): number | "refused" {
  const match = /^(?:(\d){1,2}h)?(?:(\d{1,2})m)?$/.exec(input);
  if (match === null || match[0] === "") return "refused";
  const minutes = Number(match[2] ?? 0);
  if (minutes > 59) return "refused";
  return Number(match[1] ?? 0) * 60 + minutes;
}

export const parsers = [
  { name: "parseA", parse: parseA },
  { name: "parseB", parse: parseB },
  { name: "parseC", parse: parseC },
  { name: "parseD", parse: parseD },
  { name: "parseE", parse: parseE },
];
