// wrong: nested label("", 0) also blames text; the header says text may be empty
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

function shapeAt(data: unknown, path: Path): Parsed {
  if (!isRecord(data)) return err([{ path, expected: "object" }]);
  const faults: Fault[] = [];
  switch (data.kind) {
    case "circle":
      return isPositive(data.radius)
        ? ok({ kind: "circle", radius: data.radius })
        : err([{ path: [...path, "radius"], expected: "positive number" }]);
    case "label": {
      const { text, size } = data;
      if (typeof text === "string" && isPositive(size)) return ok({ kind: "label", text, size });
      if (!text || typeof text !== "string") faults.push({ path: [...path, "text"], expected: "string" });
      if (!isPositive(size)) faults.push({ path: [...path, "size"], expected: "positive number" });
      return err(faults);
    }
    case "group": {
      if (!Array.isArray(data.shapes)) return err([{ path: [...path, "shapes"], expected: "array" }]);
      const shapes: Shape[] = [];
      for (const [index, item] of data.shapes.entries()) {
        const parsed = shapeAt(item, [...path, "shapes", index]);
        if (parsed.ok) shapes.push(parsed.value);
        else faults.push(...parsed.error);
      }
      return faults.length > 0 ? err(faults) : ok({ kind: "group", shapes });
    }
    default:
      return err([{ path: [...path, "kind"], expected: "kind" }]);
  }
}
