import { check, fc } from "tslings/check";

const minutes = fc.oneof(fc.nat(3), fc.nat(90), fc.nat(3000));
const few = [0, 1, 20, 35, 60];
const titles = ["Pie", "Lemon tart", "fish pie", " Crème brûlée ", "A: $&"];

check("summary", {
  inputs: [
    fc.record({
      title: fc.constantFrom(...titles),
      prepMinutes: minutes,
      bakeMinutes: minutes,
    }),
  ],
  examples: few.flatMap((prepMinutes) =>
    few.map((bakeMinutes) => [{ title: "Pie", prepMinutes, bakeMinutes }]),
  ),
  // The header does not choose between "1 minute" and "1 minutes".
  when: (recipe) => recipe.prepMinutes + recipe.bakeMinutes !== 1,
});
