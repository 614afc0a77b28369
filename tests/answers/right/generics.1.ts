export type Answer<V = string> = Readonly<{ question: string; value: V }>;

export const town: Answer<string> = { question: "Your town?", value: "Lima" };
export const age: Answer<number> = { question: "Your age?", value: 31 };

export function valuesOf<Value>(answers: readonly Answer<Value>[]) {
  return answers.map((answer) => answer.value);
}

export const ages: number[] = valuesOf([age]);
