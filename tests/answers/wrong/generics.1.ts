// wrong: valuesOf refuses an Answer<boolean>; the header says any type
export type Answer<T> = { question: string; value: T };

export const town: Answer<string> = { question: "Your town?", value: "Lima" };
export const age: Answer<number> = { question: "Your age?", value: 31 };

export function valuesOf<T extends string | number>(answers: Answer<T>[]): T[] {
  return answers.map((answer) => answer.value);
}

export const ages: number[] = valuesOf([age]);
