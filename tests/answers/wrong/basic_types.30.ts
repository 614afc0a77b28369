// wrong: price(2, null) compiles; the header says true or false
export function price(hours: number, isMember: boolean | null): number {
  return isMember ? hours * 3 : hours * 4;
}

export function totalHours(rides: number[]): number {
  let total = 0;
  for (const hours of rides) total += hours;
  return total;
}

export function greeting(name: string): string {
  return `Have a good ride, ${name}!`;
}
