import { STATE_FOLDER } from "../../progress/file.ts";

/** In a file of its own, so that watch can look for it without loading the rest. */
export const LEDGER_FILE = `${STATE_FOLDER}/class.json`;
