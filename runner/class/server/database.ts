import { closeSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import type Database from "libsql";
import { LearnError, reasonOf } from "../../base/errors.ts";

export type Connection = Database.Database;

const FORMAT_VERSION = 1;
/** "tsln", which tells a class's file from any other SQLite file. */
const APPLICATION_ID = 0x74736c6e;
const TABLES = `
  CREATE TABLE settings (id INTEGER PRIMARY KEY CHECK (id = 1), json TEXT NOT NULL);
  CREATE TABLE learners (id INTEGER PRIMARY KEY, json TEXT NOT NULL);
  CREATE TABLE work (learner INTEGER, exercise TEXT, json TEXT NOT NULL, PRIMARY KEY (learner, exercise))
    WITHOUT ROWID;
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};`;

export const ANOTHER_FILE = "Give --data another file to start a new class.";

async function loadSqlite(): Promise<typeof Database> {
  try {
    return (await import("libsql")).default;
  } catch (cause) {
    throw new LearnError(
      `Hosting a class needs the optional package libsql, which is not installed or has no build for ${process.platform} ${process.arch}.`,
      'Run "npm install --include=optional" in the course\'s folder, or host on another computer. Learners do not need it.',
      { cause },
    );
  }
}

function prepare(db: Connection, path: string): void {
  const numberFrom = (sql: string): number => Number(db.prepare(sql).raw().all().flat()[0]);
  // The lock lasts until the process ends, however it ends, and keeps a second server out.
  db.exec("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE");
  const application = numberFrom("PRAGMA application_id");
  if (application === 0 && numberFrom("SELECT count(*) FROM sqlite_master") === 0) db.exec(TABLES);
  else if (application !== APPLICATION_ID)
    throw new LearnError(`${path} is another program's database, and is left untouched.`, ANOTHER_FILE);
  else if (numberFrom("PRAGMA user_version") > FORMAT_VERSION) {
    throw new LearnError(
      `${path} was written by a newer tslings, and is left untouched.`,
      `Install the newer version. Or: ${ANOTHER_FILE}`,
    );
  }
  // A commit reaches the system before it returns, so it outlives SIGKILL. It does not wait for the disk:
  // what a power cut takes, the learners send again.
  db.exec("COMMIT; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA secure_delete = ON");
}

export async function openDatabase(path: string): Promise<Connection> {
  const Sqlite = await loadSqlite();
  try {
    mkdirSync(dirname(path), { recursive: true });
    // Made here so that only its owner can read it: it holds the instructor's secret.
    closeSync(openSync(path, "a", 0o600));
    const db = new Sqlite(path);
    prepare(db, path);
    return db;
  } catch (error) {
    if (error instanceof LearnError) throw error;
    if (/database is locked/.test(reasonOf(error)))
      throw new LearnError(
        `Another "learn class host" is using ${path}.`,
        `Stop that one. Or: ${ANOTHER_FILE}`,
      );
    throw new LearnError(`${path} cannot hold a class: ${reasonOf(error)}.`, ANOTHER_FILE);
  }
}
