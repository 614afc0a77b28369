// wrong: place of a NightTicket with bed 0 gives "Any seat"; the header says "Bed 0"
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
  if (ticket instanceof NightTicket && ticket.bed) return `Bed ${ticket.bed}`;
  return "Any seat";
}
