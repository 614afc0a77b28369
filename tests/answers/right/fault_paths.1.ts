// right: faults are Errors with more fields
import { err, ok, type Result } from "#lib/result";

export type Shape =
  | { readonly kind: "circle"; readonly radius: number }
  | { readonly kind: "label"; readonly text: string; readonly size: number }
  | { readonly kind: "group"; readonly shapes: readonly Shape[] };

/** Field names and array indexes. The top itself is `[]`. */
export type Path = readonly (string | number)[];

export type Fault = {
  readonly path: Path;
  readonly expected: "object" | "kind" | "positive number" | "string" | "array";
};

type Parsed = Result<Shape, readonly Fault[]>;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isPositive(value: unknown): value is number {
  return typeof value === "number" && Number.isFinite(value) && value > 0;
}

export function parseShape(data: unknown): Parsed {
  const shape = shapeAt(data, []);
  if (shape.ok) return shape;
  return err(shape.error.map((fault) => Object.assign(new Error(fault.path.join(".")), fault)));
}

/** `path` says where `data` is in the whole picture. */
function shapeAt(data: unknown, path: Path): Parsed {
  if (!isRecord(data)) return err([{ path, expected: "object" }]);
  switch (data.kind) {
    case "circle":
      return isPositive(data.radius)
        ? ok({ kind: "circle", radius: data.radius })
        : err([{ path: [...path, "radius"], expected: "positive number" }]);
    case "label":
      return labelAt(data, path);
    case "group":
      return groupAt(data.shapes, [...path, "shapes"]);
    default:
      return err([{ path: [...path, "kind"], expected: "kind" }]);
  }
}

function labelAt({ text, size }: Record<string, unknown>, path: Path): Parsed {
  if (typeof text === "string" && isPositive(size)) {
    return ok({ kind: "label", text, size });
  }
  const faults: Fault[] = [];
  if (typeof text !== "string") {
    faults.push({ path: [...path, "text"], expected: "string" });
  }
  if (!isPositive(size)) {
    faults.push({ path: [...path, "size"], expected: "positive number" });
  }
  return err(faults);
}

function groupAt(items: unknown, path: Path): Parsed {
  if (!Array.isArray(items)) return err([{ path, expected: "array" }]);
  const shapes: Shape[] = [];
  const faults: Fault[] = [];
  for (const [index, item] of items.entries()) {
    const shape = shapeAt(item, [...path, index]);
    if (shape.ok) shapes.push(shape.value);
    else faults.push(...shape.error);
  }
  return faults.length === 0 ? ok({ kind: "group", shapes }) : err(faults);
}
