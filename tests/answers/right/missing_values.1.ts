export type Player = { name: string; lives?: number };

export function nextName(queue: Player[]): string {
  for (const { name } of queue) return name;
  return "nobody";
}

export function livesLeft(player: Player): number {
  const { lives = 3 } = player;
  return lives;
}
