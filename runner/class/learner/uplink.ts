import { createHmac } from "node:crypto";
import { LIMITS, REPORT_PATH, type Reply, replySchema, type Work } from "../protocol.ts";
import { renumberAbove } from "./bookkeeping.ts";
import type { LedgerFile } from "./ledger-file.ts";
import { postJson } from "./post.ts";

export type Trouble = "unreachable" | "wrong-code" | "full" | "busy" | "refused";
export type Sent =
  { readonly ok: true; readonly reply: Reply } | { readonly ok: false; readonly trouble: Trouble };

const TROUBLES: Record<number, Trouble> = {
  400: "refused",
  404: "wrong-code",
  409: "full",
  413: "refused",
  429: "busy",
};

/** Sends the server what it has not acknowledged. */
export class Uplink {
  readonly #file: LedgerFile;
  #epoch: string | undefined;
  #acknowledged = 0;

  constructor(file: LedgerFile) {
    this.#file = file;
  }

  /** Reports until nothing is left to send, or until one report fails. It does not throw. */
  async send(signal: AbortSignal): Promise<Sent> {
    for (;;) {
      const work = this.#unsent().slice(0, LIMITS.exercisesPerReport);
      const sent = await this.#report(work, signal);
      if (!sent.ok) return sent;
      const { epoch, revision } = sent.reply;
      const forgot = this.#epoch !== undefined && this.#epoch !== epoch;
      this.#epoch = epoch;
      this.#acknowledged = forgot ? 0 : (work.at(-1)?.revision ?? this.#acknowledged);
      if (revision > this.#file.ledger.presence.revision)
        this.#file.update((ledger) => renumberAbove(ledger, revision));
      if (this.#unsent().length === 0) return sent;
    }
  }

  #unsent(): Work[] {
    return this.#file.ledger.work
      .filter(({ revision }) => revision > this.#acknowledged)
      .sort((a, b) => a.revision - b.revision)
      .map(({ checked: _, ...work }) => work);
  }

  async #report(work: readonly Work[], signal: AbortSignal): Promise<Sent> {
    const { url, secret, presence } = this.#file.ledger;
    try {
      // Made from the join code alone, so that it survives a change of the instructor's address.
      const token = createHmac("sha256", secret).update(new URL(url).pathname).digest("base64url");
      const { status, text } = await postJson(url + REPORT_PATH, token, { presence, work }, signal);
      if (status === 200) return { ok: true, reply: replySchema.parse(JSON.parse(text)) };
      return { ok: false, trouble: TROUBLES[status] ?? "unreachable" };
    } catch {
      // No network, no answer in time, or a Wi-Fi login page in the server's place: all pass by waiting.
      return { ok: false, trouble: "unreachable" };
    }
  }
}
