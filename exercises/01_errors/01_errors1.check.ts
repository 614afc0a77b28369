import { check, codeRule, each, fc } from "tslings/check";

const seats = fc.oneof(fc.nat(100), fc.nat(5000));

for (const name of ["reserve", "bookingMessage"]) {
  check(name, {
    inputs: [
      each(1, 2, 3, 4, 5, 10, 100, 1000),
      each(0, 1, 2, 3, 4, 5, 10, 100, 1000),
    ],
    runs: 1,
  });
  check(name, { inputs: [seats.map((count) => count + 1), seats] });
}

codeRule("bookingMessage uses the Result of reserve", (code) => {
  const used = code.usedBy("bookingMessage").map(({ text }) => text);
  return used.includes("reserve") ? undefined : "bookingMessage";
});
