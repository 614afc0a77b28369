// wrong: callback(undefined, 2.5) gives a rejection; the header says that undefined is no error
export type Scale = {
  read(tray: string, callback: (error: Error | null | undefined, grams?: number) => void): void;
};

export type Printer = {
  print(text: string, onDone: (id: string) => void, onFail: (code: number) => void): void;
};
export function weigh(scale: Scale, tray: string): Promise<number> {
  return new Promise((resolve, reject) => {
    scale.read(tray, (error, grams) => {
      if (error !== null) reject(error);
      else if (grams === undefined) reject(new Error("no weight was given"));
      else resolve(grams);
    });
  });
}
export function printLabel(printer: Printer, text: string): Promise<string> {
  return new Promise((resolve, reject) => {
    printer.print(text, resolve, (code) => {
      reject(new Error("could not print the label", { cause: code }));
    });
  });
}
