// wrong: another subclass of Ticket with a bed field gives "Bed 7"; the header says "Any seat" for every other ticket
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

  override price(): number {
    return 50;
  }
}

export function place(ticket: Ticket): string {
  if ("bed" in ticket) return `Bed ${ticket.bed}`;
  return "Any seat";
}
