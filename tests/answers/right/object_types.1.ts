export interface Book {
  readonly id: number;
  title: string;
  readonly subtitle?: string;
}

export const atlas: Book = { id: 1, title: "World Atlas" };

export function fullTitle(book: Book): string {
  if (!book.subtitle) return book.title;
  return `${book.title}: ${book.subtitle}`;
}
