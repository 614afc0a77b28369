// Lesson (press `t`): "Generics".
//
// A generic type has a type parameter, often called T. It stands for a type
// that is chosen later. A function can have one too:
//
//   type Box<T> = { item: T };      in a Box<number>, `item` is a number
//   function open<T>(box: Box<T>): T
//
// A survey's code was written for answers that are text. Now an answer can also
// be a number, or any other type. Change only the types.
//
// - An `Answer<T>` has a `question`, a string, and a `value` of type T.
// - `valuesOf` takes an array of answers, and gives an array of their values.
//   The values keep their type: from `Answer<number>[]` it gives `number[]`.
//
// `as` is forbidden here.

// I AM NOT DONE

// TODO: add a type parameter, and use it for the value.
export type Answer = { question: string; value: string };

export const town: Answer<string> = { question: "Your town?", value: "Lima" };
export const age: Answer<number> = { question: "Your age?", value: 31 };

// TODO: make this work for every type of value, not only for strings.
export function valuesOf(answers: Answer<string>[]): string[] {
  return answers.map((answer) => answer.value);
}

export const ages: number[] = valuesOf([age]);
