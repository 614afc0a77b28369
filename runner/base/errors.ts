/** A failure that the user can fix. The command prints it without a stack trace, and exits with 2. */
export class LearnError extends Error {
  override readonly name = "LearnError";

  /** `problem` names the cause, and `nextStep` says what to do about it. */
  constructor(problem: string, nextStep: string, options?: ErrorOptions) {
    super(`${problem}\n${nextStep}`, options);
  }
}

/** The `code` of one of Node's system errors, such as "ENOENT". */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

const PLAIN_REASONS: Record<string, string> = {
  EACCES: "permission was denied",
  EPERM: "permission was denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EBUSY: "another program is using it",
  EMFILE: "too many files are open",
  ENFILE: "too many files are open on this computer",
  EAGAIN: "the computer is too busy",
  ENOMEM: "the computer is out of memory",
  EIO: "the disk did not answer",
  EISDIR: "it is a folder",
  ENOENT: "it does not exist",
};

/** Why something failed, in words that can follow a colon. */
export function reasonOf(error: unknown): string {
  return PLAIN_REASONS[errorCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}
