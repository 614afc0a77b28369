import { expect, test } from "vitest";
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

// The bed of a NightTicket must be a number, and never missing.
const _bed = (ticket: NightTicket): number => ticket.bed;
// @ts-expect-error a plain Ticket must not have a bed
const _noBed = (ticket: Ticket) => ticket.bed;

function _changeBed(ticket: NightTicket) {
  // @ts-expect-error the bed must be readonly
  ticket.bed = 8;
}
