// Do you know TypeScript already? Press `p` to pass over the rest of this
// chapter. If not, press `t` and read "Parameters and results" in the lesson.
//
// A type says which values are allowed. It comes after a colon:
//
//   function repeat(word: string, times: number): string
//
// The last one is the type of the result. `boolean` is true or false, and
// `string[]` is an array of strings.
//
// A shop rents out bikes. Its code works, so change only the types. You will
// see many errors. Start with the first: each fix removes several.
//
// - `price` takes a number of hours, then true or false. It gives a number.
// - `totalHours` takes an array of numbers. It gives a number.
// - `greeting` takes a string. It gives a string.

// I AM NOT DONE

// TODO: give each of the two parameters a type.
export function price(hours, isMember): number {
  return isMember ? hours * 3 : hours * 4;
}

// TODO: give the parameter a type.
export function totalHours(rides): number {
  let total = 0;
  for (const hours of rides) total += hours;
  return total;
}

// TODO: the type of the result is wrong.
export function greeting(name: string): number {
  return `Have a good ride, ${name}!`;
}
