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

// I AM NOT DONE

export type Player = { name: string; lives?: number };

export function nextName(queue: Player[]): string {
  // TODO: the queue may be empty.
  return queue[0].name;
}

export function livesLeft(player: Player): number {
  // TODO: the field may be missing.
  return player.lives;
}
