import { check, each } from "tslings/check";

const addresses = each("1 Mill Lane", "flat 2, the Old School", " Dock 9 ");
const numbers = each(0, 1, 3, 10, 250, -1);

for (const deliveries of [
  addresses.map((address) => ({ kind: "Post", address })),
  numbers.map((floor) => ({ kind: "Desk", floor })),
  numbers.map((box) => ({ kind: "Locker", box })),
]) {
  check("label", { inputs: [deliveries], runs: 1 });
}
