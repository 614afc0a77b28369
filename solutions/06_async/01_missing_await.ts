// The library's self-service kiosk offers books that are out on loan, crashes
// when the catalogue is down, and prints blank receipts. Three bugs with one
// cause: the code holds a promise and carries on as if the work were done.
// The compiler sees one of them. The tests see the others.
//
// `borrow` gives one line of the receipt, and never rejects:
//   - "Emma: due 3 May", with the date that `lend` gives
//   - "Emma: on loan" if the book is not on the shelf; `lend` is not called
//   - "Emma: please ask at the desk" if either call to the catalogue rejects
//
// `borrowAll` gives a line for every title, in order. The catalogue can deal
// with only one book at a time, so finish each before starting the next.

export type Catalogue = {
  isOnShelf(title: string): Promise<boolean>;
  /** Records the loan, and gives the date on which the book is due back. */
  lend(title: string): Promise<string>;
};

async function checkOut(catalogue: Catalogue, title: string): Promise<string> {
  return `${title}: due ${await catalogue.lend(title)}`;
}

export async function borrow(
  catalogue: Catalogue,
  title: string,
): Promise<string> {
  try {
    if (await catalogue.isOnShelf(title)) {
      // A bare `return` would leave the `try` before the promise rejects.
      return await checkOut(catalogue, title);
    }
    return `${title}: on loan`;
  } catch {
    return `${title}: please ask at the desk`;
  }
}

export async function borrowAll(
  catalogue: Catalogue,
  titles: readonly string[],
): Promise<string[]> {
  const receipt: string[] = [];
  // `forEach` would drop the promises, and `Promise.all` would have every
  // book under way at once. A plain loop pauses at each `await`.
  for (const title of titles) {
    receipt.push(await borrow(catalogue, title));
  }
  return receipt;
}
