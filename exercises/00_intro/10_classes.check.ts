import { check, each } from "tslings/check";

const towns = each("Rome", "Vienna");
const beds = each(0, 1, 12, 300);

check("a NightTicket", {
  inputs: [towns, beds],
  run: (code, town, bed) => {
    const ticket = new code.NightTicket(town, bed);
    return { town: ticket.town, bed: ticket.bed, price: ticket.price() };
  },
  call: (town, bed) => `new NightTicket(${town}, ${bed})`,
  runs: 1,
});

check("place, for a NightTicket", {
  inputs: [towns, beds],
  run: (code, town, bed) => code.place(new code.NightTicket(town, bed)),
  call: (town, bed) => `place(new NightTicket(${town}, ${bed}))`,
  runs: 1,
});

check("place, for other kinds of Ticket", {
  inputs: [each(0, 20, 50, 90)],
  run: (code, price) => {
    class OtherTicket extends code.Ticket {
      price() {
        return price;
      }
    }
    return code.place(new OtherTicket("Rome"));
  },
  call: (n) =>
    `place(new (class extends Ticket { price() { return ${n}; } })("Rome"))`,
  runs: 1,
});

check("place, for a class that extends NightTicket", {
  inputs: [beds],
  run: (code, bed) =>
    code.place(new (class extends code.NightTicket {})("Rome", bed)),
  call: (bed) => `place(new (class extends NightTicket {})("Rome", ${bed}))`,
  runs: 1,
});
