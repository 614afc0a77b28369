// Lesson (press `t`): "Tagged unions".
//
// A union can join object types. Each has a tag, here `kind`, that says which
// one it is. Test the tag first. Then you can read that type's other fields:
//
//   if (shape.kind === "Circle") return shape.radius;
//
// A shop sends an order by post, or keeps it at a desk. Now it also has
// lockers: boxes with a lock. Add "Locker" to Delivery, and make `label` work
// for all three kinds. Only `kind` decides, even if there are other fields too.
//
//   kind       must also have       label gives
//   "Post"     address, a string    "Send to 5 Hill Road"
//   "Desk"     floor, a number      "Collect on floor 2"
//   "Locker"   box, a number        "Open box 14"
//
// `as` and `value!` are forbidden here.

// One type with three optional fields would allow a "Post" with no address.
export type Delivery =
  | { kind: "Post"; address: string }
  | { kind: "Desk"; floor: number }
  | { kind: "Locker"; box: number };

export function label(delivery: Delivery): string {
  if (delivery.kind === "Post") return `Send to ${delivery.address}`;
  if (delivery.kind === "Desk") return `Collect on floor ${delivery.floor}`;
  // The other two have returned, so the compiler knows that this is a "Locker".
  return `Open box ${delivery.box}`;
}
