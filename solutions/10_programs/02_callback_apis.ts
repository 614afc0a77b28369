// A post office has a scale and a label printer. Their software is old, and
// answers through callbacks. Our two functions do not wait for the answer, so
// every parcel weighs 0 grams, and nobody hears when the printer fails.
//
// `weigh` asks the scale once, and waits for its callback:
// - If there is an error, it rejects with that Error, even if `grams` came too.
//   Both `null` and `undefined` mean that there is no error.
// - If not, it gives `grams`. An empty scale weighs 0.
// - If there is no error and no `grams`, it rejects with an Error of your own.
//
// `printLabel` asks the printer once, and waits for one of its two callbacks:
// - After `onDone`, it gives the label's id.
// - After `onFail`, it rejects with an Error of your own, whose `cause` is the
//   printer's code.
//
// `read` and `print` may call back at once, later, or twice: the first answer
// counts, and nothing after it. If they throw before they answer, your promise
// must reject with what they threw.
//
// Casts (`as`) and `!` are not allowed.

export type Scale = {
  read(
    tray: string,
    callback: (error: Error | null | undefined, grams?: number) => void,
  ): void;
};

export type Printer = {
  print(
    text: string,
    onDone: (id: string) => void,
    onFail: (code: number) => void,
  ): void;
};

// The promise does the rest: it keeps only the first answer, and it rejects
// if the machine throws inside the function that `new Promise` runs.
export function weigh(scale: Scale, tray: string): Promise<number> {
  return new Promise((resolve, reject) => {
    scale.read(tray, (error, grams) => {
      // A `throw` here would go to the machine, not to our caller.
      if (error) reject(error);
      else if (grams === undefined) reject(new Error("no weight was given"));
      else resolve(grams);
    });
  });
}

// `promisify` cannot do this one: the printer has no error-first callback.
export function printLabel(printer: Printer, text: string): Promise<string> {
  return new Promise((resolve, reject) => {
    printer.print(text, resolve, (code) => {
      reject(new Error("could not print the label", { cause: code }));
    });
  });
}
