export type Delivery =
  | { kind: "Post"; address: string }
  | { kind: "Desk"; floor: number }
  | Readonly<{ kind: "Locker"; box: number }>;

export function label(delivery: Delivery): string {
  if (delivery.kind === "Post") return `Send to ${delivery.address}`;
  if (delivery.kind === "Desk") return `Collect on floor ${delivery.floor}`;
  return `Open box ${delivery.box}`;
}
