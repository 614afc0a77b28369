import { promisify } from "node:util";

class PrintError extends Error {}

export type Scale = {
  read(tray: string, callback: (error: Error | null | undefined, grams?: number) => void): void;
};

export type Printer = {
  print(text: string, onDone: (id: string) => void, onFail: (code: number) => void): void;
};
export async function weigh(scale: Scale, tray: string): Promise<number> {
  const grams = await promisify(scale.read.bind(scale))(tray);
  if (typeof grams !== "number") throw new TypeError("the scale said nothing", { cause: tray });
  return grams;
}

export async function printLabel(printer: Printer, text: string): Promise<string> {
  const answer = await new Promise<string | number>((resolve) => printer.print(text, resolve, resolve));
  if (typeof answer === "number") throw new PrintError(`code ${answer}`, { cause: answer });
  return answer;
}
