import { expect, test } from "vitest";
import { firstParameter } from "#lib/testing/types";
import { NightTicket, place, Ticket } from "./10_classes.ts";

test("a NightTicket is a Ticket, with a town and a bed", () => {
  const ticket = new NightTicket("Oslo", 7);
  expect(ticket instanceof Ticket).toBe(true);
  expect(ticket.town).toBe("Oslo");
  expect(ticket.bed).toBe(7);
});

test("the price is 50 for a NightTicket, and 20 for a plain Ticket", () => {
  expect(new NightTicket("Oslo", 7).price()).toBe(50);
  expect(new Ticket("Oslo").price()).toBe(20);
});

test("the place for a NightTicket is its bed", () => {
  expect(place(new NightTicket("Oslo", 7))).toBe("Bed 7");
});

test("the place for a plain Ticket is any seat", () => {
  expect(place(new Ticket("Oslo"))).toBe("Any seat");
});

// The functions below are never called: they are for the compiler to check.

// A NightTicket must take any town and any bed, and be a Ticket.
const _make = (town: string, bed: number): Ticket => new NightTicket(town, bed);
// The bed of a NightTicket must be a number, and never missing.
const _bed = (ticket: NightTicket): number => ticket.bed;
// The price of a NightTicket must be a number.
const _price = (ticket: NightTicket): number => ticket.price();
// place must take any Ticket, and give a string.
const _place = (ticket: Ticket): string => place(ticket);
// place must ask for a Ticket, and nothing else.
const _onlyTickets = (): Ticket => firstParameter(place);

// @ts-expect-error a plain Ticket must not have a bed
const _noBed = (ticket: Ticket) => ticket.bed;
// @ts-expect-error a new NightTicket must ask for its bed
const _forgotBed = () => new NightTicket("Oslo");
// @ts-expect-error the bed of a new NightTicket must be a number, not a string
const _textBed = () => new NightTicket("Oslo", "7");

function _change(ticket: NightTicket) {
  // @ts-expect-error the bed must be readonly
  ticket.bed = 8;
  // @ts-expect-error the town must stay readonly
  ticket.town = "Rome";
}
