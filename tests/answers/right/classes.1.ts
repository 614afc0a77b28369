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
  constructor(
    town: string,
    readonly bed: number,
  ) {
    super(town);
  }

  override price(): number {
    return 50;
  }
}

export function place(ticket: Ticket): string {
  if (ticket instanceof NightTicket) return `Bed ${ticket.bed}`;
  return "Any seat";
}
