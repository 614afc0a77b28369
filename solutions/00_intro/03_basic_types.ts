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

// With these types, price(true, 2) is a compiler error and not a wrong bill.
export function price(hours: number, isMember: boolean): number {
  return isMember ? hours * 3 : hours * 4;
}

export function totalHours(rides: number[]): number {
  // This needs no type: the compiler sees that 0 is a number.
  let total = 0;
  for (const hours of rides) total += hours;
  return total;
}

export function greeting(name: string): string {
  return `Have a good ride, ${name}!`;
}
