export function price(hours: number, isMember: boolean): number {
  return isMember ? hours * 3 : hours * 4;
}

export function totalHours(rides: ReadonlyArray<number>): number {
  let total = 0;
  for (const hours of rides) total += hours;
  return total;
}

export function greeting(name: string) {
  return `Have a good ride, ${name}!`;
}
