import type { Learner } from "./store.ts";

export type Named = Learner & { readonly name: string };

const byName = new Intl.Collator("en", { numeric: true }).compare;

/** Of two with one name, the later to join is "Name (2)". */
function withUniqueNames(learners: readonly Learner[]): Named[] {
  const taken = new Set<string>();
  const copies = new Map<string, number>();
  return learners.map((learner) => {
    const given = learner.row.presence.name;
    let name = given;
    while (taken.has(name)) {
      copies.set(given, (copies.get(given) ?? 1) + 1);
      name = `${given} (${copies.get(given)})`;
    }
    taken.add(name);
    return { ...learner, name };
  });
}

/** In alphabetical order. */
export function roster(learners: readonly Learner[]): Named[] {
  return withUniqueNames(learners).sort((a, b) => byName(a.name, b.name));
}

/** By id, the learners who are not shown under the name that they gave. */
export function numberedNames(learners: readonly Learner[]): Map<number, string> {
  const numbered = withUniqueNames(learners).filter(({ name, row }) => name !== row.presence.name);
  return new Map(numbered.map(({ name, row }) => [row.id, name]));
}
