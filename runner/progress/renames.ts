// Progress is stored by name, and a course may rename an exercise.
import type { Exercise } from "../course/course.ts";
import type { ProgressData } from "./file.ts";

export function usesFormerName(data: ProgressData, { formerNames }: Exercise): boolean {
  return formerNames.some(
    (former) =>
      Object.hasOwn(data.exercises, former) ||
      data.current === former ||
      data.known?.includes(former) ||
      data.put_off?.includes(former),
  );
}

/** What is stored under the new name already is the newer, and wins. */
export function moveToNewName(data: ProgressData, { name, formerNames }: Exercise): void {
  const renamed = (each: string): string => (formerNames.includes(each) ? name : each);
  for (const former of formerNames.filter((each) => Object.hasOwn(data.exercises, each))) {
    data.exercises[name] = { ...data.exercises[former], ...data.exercises[name] };
    delete data.exercises[former];
  }
  data.current &&= renamed(data.current);
  data.known &&= data.known.map(renamed);
  data.put_off &&= data.put_off.map(renamed);
}
