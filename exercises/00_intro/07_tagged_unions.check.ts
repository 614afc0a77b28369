import { check, each } from "tslings/check";

const addresses = each("1 Mill Lane", "flat 2, the Old School", " Dock 9 ", "");
const numbers = each(0, 1, 3, 10, 250, -1);

for (const deliveries of [
  addresses.map((address) => ({ kind: "Post", address })),
  numbers.map((floor) => ({ kind: "Desk", floor })),
  numbers.map((box) => ({ kind: "Locker", box })),
]) {
  check("label", { inputs: [deliveries], runs: 1 });
}

// An object may have more fields than its type lists. Only the kind counts.
check("label", {
  inputs: [
    each(
      { kind: "Locker", box: 3, address: "1 Mill Lane" },
      { kind: "Locker", box: 3, floor: 2 },
      { kind: "Desk", floor: 2, address: "1 Mill Lane" },
      { kind: "Desk", floor: 2, box: 3 },
      { kind: "Post", address: "1 Mill Lane", floor: 2, box: 3 },
    ),
  ],
  runs: 0,
});
