// Lesson (press `t`): "Object types".
//
// An object type lists the fields of an object. `readonly` before a name means
// that code cannot assign to the field. `?` after a name means that the field
// is optional: it may be left out, and then reading it gives `undefined`.
//
//   type Pet = { readonly born: number; name: string; owner?: string };
//
// Finish a library's Book type, and then `fullTitle`.
//
// - Every book has an `id`, a number. Code must not be able to change it.
// - Every book has a `title`, a string. Code may change it.
// - Some books have a `subtitle`, a string that is never empty.
// - `fullTitle` gives "Bread: A Short History" for a book with a subtitle, and
//   only the title, "Bread", for a book without one.

export type Book = {
  readonly id: number;
  title: string;
  subtitle?: string;
};

export const atlas: Book = { id: 1, title: "World Atlas" };

export function fullTitle(book: Book): string {
  // The compiler allows undefined in a template, so we must remember this case.
  if (book.subtitle === undefined) return book.title;
  return `${book.title}: ${book.subtitle}`;
}
