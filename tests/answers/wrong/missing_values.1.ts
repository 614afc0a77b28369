// wrong: nextName([{ name: "Ana" }]) leaves the queue empty; the header says that it stays as it is
export type Player = { name: string; lives?: number };

export function nextName(queue: Player[]): string {
  return queue.shift()?.name ?? "nobody";
}

export function livesLeft(player: Player): number {
  return player.lives ?? 3;
}
