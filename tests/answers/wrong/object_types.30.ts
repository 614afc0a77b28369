// wrong: an empty title with a subtitle gives no ": "; the header says title, colon, subtitle
export type Book = {
  readonly id: number;
  title: string;
  subtitle?: string;
};

export const atlas: Book = { id: 1, title: "World Atlas" };

export function fullTitle(book: Book): string {
  return [book.title, book.subtitle].filter(Boolean).join(": ");
}
