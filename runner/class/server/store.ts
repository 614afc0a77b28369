import * as z from "zod";
import { LearnError } from "../../base/errors.ts";
import { presenceSchema, type Work, workSchema } from "../protocol.ts";
import { ANOTHER_FILE, type Connection, openDatabase } from "./database.ts";

const settingsSchema = z.looseObject({
  secret: z.string(),
  code: z.string(),
  port: z.int().optional(),
  /** Where it last listened. Only a reminder: nothing but --host opens the server. */
  host: z.string().optional(),
  message: z.object({ id: z.string(), text: z.string(), sent_at: z.number() }).optional(),
});

/** Its times are by the server's clock. */
const learnerSchema = z.looseObject({
  id: z.int(),
  token_hash: z.string(),
  joined_at: z.number(),
  seen_at: z.number(),
  presence: presenceSchema,
  raised_at: z.number().optional(),
  cleared_hand: z.string().optional(),
});

export type Settings = z.infer<typeof settingsSchema>;
export type LearnerRow = z.infer<typeof learnerSchema>;
export type Learner = { row: LearnerRow; readonly work: Map<string, Work> };
export type Stored = { readonly settings: Settings | undefined; readonly learners: Learner[] };

/** The class in its SQLite file. Every method has committed when it returns. */
export class Store {
  readonly #db: Connection;
  readonly #path: string;
  readonly #statements = new Map<string, ReturnType<Connection["prepare"]>>();

  static async open(path: string): Promise<Store> {
    return new Store(await openDatabase(path), path);
  }

  private constructor(db: Connection, path: string) {
    this.#db = db;
    this.#path = path;
  }

  load(): Stored {
    const rows = <T>(schema: z.ZodType<T>, sql: string, ...values: number[]): T[] =>
      this.#db
        .prepare(sql)
        .raw()
        .all(values)
        .flat()
        .map((json) => schema.parse(JSON.parse(String(json))));
    try {
      const learners = rows(learnerSchema, "SELECT json FROM learners ORDER BY id").map((row) => {
        const work = rows(workSchema, "SELECT json FROM work WHERE learner = ?", row.id);
        return { row, work: new Map(work.map((each) => [each.exercise, each])) };
      });
      return { settings: rows(settingsSchema, "SELECT json FROM settings")[0], learners };
    } catch (cause) {
      throw new LearnError(`${this.#path} is damaged.`, `Restore a copy of it. Or: ${ANOTHER_FILE}`, {
        cause,
      });
    }
  }

  /** These wait for the disk, because nobody could send them again. */
  saveSettings(settings: Settings): void {
    this.#db.exec("PRAGMA synchronous = FULL");
    this.#run("REPLACE INTO settings VALUES (1, ?)", JSON.stringify(settings));
    this.#db.exec("PRAGMA synchronous = NORMAL");
  }

  saveLearner(row: LearnerRow, work: readonly Work[]): void {
    this.#atomically(() => {
      this.#run("REPLACE INTO learners VALUES (?, ?)", row.id, JSON.stringify(row));
      for (const each of work)
        this.#run("REPLACE INTO work VALUES (?, ?, ?)", row.id, each.exercise, JSON.stringify(each));
    });
  }

  removeLearner(id: number): void {
    this.#atomically(() => {
      this.#run("DELETE FROM work WHERE learner = ?", id);
      this.#run("DELETE FROM learners WHERE id = ?", id);
    });
  }

  /** Folds the write-ahead log into the file, so that the file alone can be copied. */
  close(): void {
    this.#db.exec("PRAGMA wal_checkpoint(TRUNCATE)");
    this.#db.close();
  }

  /** Not libsql's `transaction`: on a full disk its rollback fails too, and hides the first error. */
  #atomically(write: () => void): void {
    this.#db.exec("BEGIN");
    try {
      write();
      this.#db.exec("COMMIT");
    } finally {
      if (this.#db.inTransaction) this.#db.exec("ROLLBACK");
    }
  }

  #run(sql: string, ...values: (string | number)[]): void {
    const statement = this.#statements.get(sql) ?? this.#db.prepare(sql);
    // Put back only after a success: after a failure the statement is prepared afresh.
    this.#statements.delete(sql);
    statement.run(values);
    this.#statements.set(sql, statement);
  }
}
