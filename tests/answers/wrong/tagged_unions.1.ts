// wrong: label({ kind: "Desk", floor: 0 }) gives "Collect on floor 1"; the header says the floor that it has
export type Delivery =
  { kind: "Post"; address: string } | { kind: "Desk"; floor: number } | { kind: "Locker"; box: number };

export function label(delivery: Delivery): string {
  if (delivery.kind === "Post") return `Send to ${delivery.address}`;
  if (delivery.kind === "Desk") return `Collect on floor ${delivery.floor || 1}`;
  return `Open box ${delivery.box}`;
}
