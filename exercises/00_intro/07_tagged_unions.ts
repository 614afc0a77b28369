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

// I AM NOT DONE

// TODO: add the third kind.
export type Delivery =
  { kind: "Post"; address: string } | { kind: "Desk"; floor: number };

export function label(delivery: Delivery): string {
  // TODO: only one kind has an address. Test the kind first.
  return `Send to ${delivery.address}`;
}
