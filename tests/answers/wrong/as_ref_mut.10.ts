// wrong: longest([{ text: undefined }]) compiles; the header says items with no text string must not compile
export function charCount(text: string): number {
  return text.match(/./gsu)?.length ?? 0;
}

export function byteCount(text: string): number {
  return Buffer.byteLength(text, "utf8");
}

export function longest<T extends { readonly text: string | undefined }>(items: ReadonlyArray<T>): T | undefined {
  return items.toSorted((a, b) => charCount(b.text ?? "") - charCount(a.text ?? "")).at(0);
}

export type Box = { value: number };

export function squareInPlace(box: Box): void {
  box.value *= box.value;
}
