// wrong: book.title = "Maps" does not compile; the header says that code may change it
export type Book = {
  readonly id: number;
  readonly title: string;
  subtitle?: string;
};

export const atlas: Book = { id: 1, title: "World Atlas" };

export function fullTitle(book: Book): string {
  if (book.subtitle === undefined) return book.title;
  return `${book.title}: ${book.subtitle}`;
}
