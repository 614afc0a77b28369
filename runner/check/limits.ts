/** Memory that the learner's process may use, heap and buffers together. */
export const MEMORY_LIMIT_MB = 768;

export const COMPILER_MEMORY_LIMIT_MB = 1024;

/** Characters of printed output that a verdict keeps. */
export const OUTPUT_LIMIT = 10_000;

/** Characters that a verdict keeps of a problem's message, or of an expected or received value. */
export const MESSAGE_LIMIT = 4000;

export const MOST_PROBLEMS = 100;

export function cutTo(limit: number, text: string): string {
  return text.length > limit ? `${text.slice(0, limit)}\n[cut at ${limit} characters]` : text;
}
