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

// I AM NOT DONE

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

export async function weigh(scale: Scale, tray: string): Promise<number> {
  // TODO: This returns before the callback has run.
  let weight = 0;
  scale.read(tray, (error, grams) => {
    weight = grams ?? 0;
  });
  return weight;
}

export async function printLabel(
  printer: Printer,
  text: string,
): Promise<string> {
  // TODO: Wait for one of the two callbacks.
  const ignore = () => {};
  printer.print(text, ignore, ignore);
  return "";
}
