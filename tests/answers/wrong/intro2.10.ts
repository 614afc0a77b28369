// wrong: Recipe now lets title be left out; the header says the Recipe type is right as it is
export type Recipe = {
  title?: string;
  prepMinutes: number;
  bakeMinutes: number;
};

export const lemonTart: Recipe = {
  title: "Lemon tart",
  prepMinutes: 20,
  bakeMinutes: 35,
};

export const summary = ({ title, prepMinutes, bakeMinutes }: Readonly<Recipe>): string =>
  [title, `${prepMinutes + bakeMinutes} minutes`].join(": ");
