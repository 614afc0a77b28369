// Lesson (press `t`): "Values that may be missing".
//
// An array may be empty, so `items[0]` may be `undefined`. An optional field
// may be too. The compiler makes you handle that, and two operators help:
//
//   pet?.name      the name, or undefined if `pet` is missing
//   age ?? 1       the age, or 1 if `age` is missing
//
// A game crashes when nobody is waiting to play. Fix it.
//
// - `nextName` gives the name of the first player in the queue, or "nobody" if
//   the queue is empty. It leaves the queue as it is. A name is never empty.
// - `livesLeft` gives the player's lives. A new player has no `lives` field
//   yet, and gets 3. A player with 0 lives stays at 0.
//
// `as` and `value!` are forbidden here: they only hide the compiler's error.

export type Player = { name: string; lives?: number };

export function nextName(queue: Player[]): string {
  return queue[0]?.name ?? "nobody";
}

export function livesLeft(player: Player): number {
  // Not ||, which would also replace 0, and give 3 lives to someone who lost.
  return player.lives ?? 3;
}
