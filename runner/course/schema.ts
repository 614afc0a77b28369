import * as z from "zod";

// Each schema is used a few times in a short process, so compiling it to code would not pay.
z.config({ jitless: true });

export const INFO_FORMAT_VERSION = 1;
export const MAX_EXERCISES = 5000;

export const HATCHES = ["any", "as", "!", "@ts-ignore", "@ts-nocheck", "@ts-expect-error"] as const;
export type Hatch = (typeof HATCHES)[number];

const RULE = /^(any|as|!|non-null|@?ts-(ignore|nocheck|expect-error)|import:.+)$/;
const rules = z.array(z.string().regex(RULE, `must be one of ${HATCHES.join(", ")} or import:MODULE`));
const concepts = z.array(z.string().min(1, "must not be empty"));

export const nameSchema = z
  .string()
  .regex(
    /^(?!next$)[A-Za-z0-9_\u00C0-\uFFFF][A-Za-z0-9_.\u00C0-\uFFFF-]*$/,
    'must be letters, digits, "_", "-" or ".", and not the word "next"',
  );

export const exerciseSchema = z.strictObject({
  name: nameSchema.describe("What commands call the exercise. Progress is stored under it, so keep it."),
  path: z
    .string()
    .regex(/\.m?ts$/, "must end in .ts")
    .describe("The file that the learner edits, from the course's folder."),
  mode: z
    .enum(["test", "run", "compile", "types"])
    .describe("test: its Vitest file passes. run (or compile): it runs as a program. types: it type-checks."),
  title: z.string().optional().describe("A few words shown beside the name."),
  hint: z.string().optional().describe("A hint, offered before those in the exercise's hint file."),
  output: z.string().optional().describe("In run mode, all that the program must print."),
  timeout_ms: z.int().min(1).max(3_600_000).optional().describe("The time limit. Default: 5000."),
  points: z.number().min(0).optional().describe("What a pass earns in `learn grade`. Default: 1."),
  forbid: rules.optional().describe('More to refuse: "as", "!" or "import:MODULE".'),
  allow: rules
    .optional()
    .describe('Defaults to lift: "any", "@ts-ignore", "@ts-nocheck", "@ts-expect-error".'),
  teaches: concepts.optional().describe("The concepts that this exercise introduces."),
  needs: concepts.optional().describe("The concepts that earlier exercises must have taught."),
  starts_passing: z.boolean().optional().describe("True when the starter is meant to pass already."),
});

export const infoSchema = z.strictObject({
  format_version: z
    .literal(INFO_FORMAT_VERSION)
    .optional()
    .describe("The version of this format. Default: 1."),
  title: z.string().optional().describe("The course's name."),
  welcome_message: z.string().optional().describe("Shown with a learner's first exercise."),
  final_message: z.string().optional().describe("Shown when every exercise is done."),
  exercises: z.array(exerciseSchema).min(1).max(MAX_EXERCISES).describe("The exercises, in course order."),
});

export type ExerciseEntry = z.infer<typeof exerciseSchema>;
