// The library's print kiosk has learned to report a new error, `OutOfInk`.
// Three places must deal with it, and the compiler has found only one. The
// other two compile, and do nothing while the queue grows.
//
// Deal with `OutOfInk` in all three, and change the two quiet places so that
// the next new kind in `PrintError` will be a compiler error there as well:
//
// - `explain` says "out of cyan ink", with the error's color.
// - `recover` calls `kiosk.order` once, with "cyan ink". Like `explain`, it
//   hands a kind that it does not know to `assertNever`.
// - `NEEDS_STAFF` says true. The keys of its type are exactly the four kinds,
//   and none is optional.
//
// The other kinds behave as they do now. Leave `assertNever` as it is.
// Casts (`as`) and `!` are not allowed.

// I AM NOT DONE

export type PrintError =
  | { readonly kind: "OutOfPaper"; readonly size: "A4" | "A3" }
  | { readonly kind: "Jammed"; readonly tray: number }
  | { readonly kind: "Offline" }
  | { readonly kind: "OutOfInk"; readonly color: string };

export type Kiosk = {
  order(supply: string): void;
  unlock(tray: number): void;
  reconnect(): void;
};

/** Compiles only where every case has been dealt with already. */
export function assertNever(value: never): never {
  throw new Error(`unhandled case: ${JSON.stringify(value)}`);
}

export function explain(error: PrintError): string {
  switch (error.kind) {
    case "OutOfPaper":
      return `out of ${error.size} paper`;
    case "Jammed":
      return `paper jam in tray ${error.tray}`;
    case "Offline":
      return "the printer is offline";
    // TODO: the compiler says what is missing.
    default:
      return assertNever(error);
  }
}

export function recover(error: PrintError, kiosk: Kiosk): void {
  // TODO: why does the compiler say nothing here?
  switch (error.kind) {
    case "OutOfPaper":
      kiosk.order(`${error.size} paper`);
      break;
    case "Jammed":
      kiosk.unlock(error.tray);
      break;
    case "Offline":
      kiosk.reconnect();
      break;
  }
}

// TODO: or here?
export const NEEDS_STAFF: Record<string, boolean> = {
  OutOfPaper: true,
  Jammed: true,
  Offline: false,
};
