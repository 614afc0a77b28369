// A drawing program loads pictures that people send in. A picture can hold
// hundreds of shapes, and "bad radius" does not say which one is bad.
//
// Finish `parseShape`. A shape is an object, and its `kind` says which fields
// it must have. It gives the shape with these fields and no others:
//   circle   `radius`, a positive number (see `isPositive`)
//   label    `text`, a string that may be empty; `size`, a positive number
//   group    `shapes`, an array of shapes that may be empty
//
// If anything is wrong, it gives every fault: fields in the order above, and
// shapes in the order of their array. A fault has the `path` from the top to
// the bad or missing value, and what was `expected` there:
//   { path: ["shapes", 2, "radius"], expected: "positive number" }
//
// A shape that is not an object (see `isRecord`) has just one fault: "object",
// at its own path. One with no known `kind` has just one too: "kind", at the
// path of that field. `as`, `!` and zod are not allowed.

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
  return shapeAt(data, []);
}

/** `path` says where `data` is in the whole picture. */
function shapeAt(data: unknown, path: Path): Parsed {
  if (!isRecord(data)) return err([{ path, expected: "object" }]);
  // The tag comes first: until it is known, we cannot say what is missing.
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
    // A new array for each step down. With `push`, all faults would share one
    // path, and it would change after they were made.
    const shape = shapeAt(item, [...path, index]);
    if (shape.ok) shapes.push(shape.value);
    else faults.push(...shape.error);
  }
  return faults.length === 0 ? ok({ kind: "group", shapes }) : err(faults);
}
