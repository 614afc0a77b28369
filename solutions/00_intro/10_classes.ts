// Lesson (press `t`): "Classes". Read it first if classes are new to you.
//
// A class lists its fields, with their types, above its constructor. `extends`
// builds on another class, and `override` marks what it replaces there.
// `value instanceof SomeClass` tests whether a value is of that class. If it
// is, you can read the fields of that class.
//
// A railway now sells tickets for its night train. Ticket is right as it is.
//
// - A NightTicket is a Ticket that also has a `bed`, a readonly number.
// - Its own `price()` gives 50. The price of a plain Ticket stays 20.
// - `place` gives "Bed 7" for a NightTicket whose bed is 7, and "Any seat" for
//   every other ticket, even one of another class that has a `bed` too.
//
// `as` and `value!` are forbidden here.

export class Ticket {
  readonly town: string;

  constructor(town: string) {
    this.town = town;
  }

  price(): number {
    return 20;
  }
}

export class NightTicket extends Ticket {
  readonly bed: number;

  constructor(town: string, bed: number) {
    super(town);
    this.bed = bed;
  }

  // With `override`, a wrong name is a compiler error and not a second method.
  override price(): number {
    return 50;
  }
}

export function place(ticket: Ticket): string {
  if (ticket instanceof NightTicket) return `Bed ${ticket.bed}`;
  return "Any seat";
}
