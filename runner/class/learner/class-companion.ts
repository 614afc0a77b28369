import type { Companion, Situation } from "../../progress/companion.ts";
import { REPORT_EVERY_MS, type Reply } from "../protocol.ts";
import type { LedgerFile } from "./ledger-file.ts";
import { LEDGER_FILE } from "./ledger-path.ts";
import { handNotice, messageNotice, namesakeNotice, troubleNotice } from "./notices.ts";
import { COUNT_EVERY_MS, Recorder } from "./recorder.ts";
import { type Trouble, Uplink } from "./uplink.ts";

/** Lets the next check start first, and gathers a burst of saves into one report. */
const SEND_AFTER_MS = 150;
const GIVE_UP_AFTER_MS = 5000;
const LAST_CHANCE_MS = 800;
const PASSING_NOTICE_MS = 45_000;

export type ClassOptions = {
  /** Shown for a while at the start. */
  readonly greeting: string;
  readonly onMessage: (text: string) => void;
  /** For what must be said after the screen has closed. */
  readonly warn: (text: string) => void;
};

/** Watch's side of a class. Nothing that watch calls waits for the network, except `close`, briefly. */
export class ClassCompanion implements Companion {
  readonly #file: LedgerFile;
  readonly #options: ClassOptions;
  readonly #recorder: Recorder;
  readonly #uplink: Uplink;
  readonly #timers: NodeJS.Timeout[] = [];
  #redraw = (): void => {};
  #shown = "";
  #hasGreeted = false;
  #sending = false;
  #hasNews = false;
  #trouble: Trouble | undefined;
  #shownAs: string | undefined;
  #deliveredHand: string | undefined;
  #message: { readonly id: string; readonly notice: string } | undefined;
  #passing: { readonly text: string; readonly until: number } | undefined;

  constructor(file: LedgerFile, options: ClassOptions) {
    this.#file = file;
    this.#options = options;
    this.#recorder = new Recorder(file);
    this.#uplink = new Uplink(file);
    this.#sayForAWhile(options.greeting);
  }

  start(redraw: () => void): void {
    this.#redraw = redraw;
    // A signal, as from closing the terminal, ends watch without `close`.
    process.once("exit", () => this.#lowerHand() && this.#uplink.sendPresenceNow(LAST_CHANCE_MS));
    this.#timers.push(
      setInterval(() => this.#send(), REPORT_EVERY_MS),
      setInterval(() => this.#hasNews && this.#send(), SEND_AFTER_MS),
      setInterval(() => this.#recorder.tick(), COUNT_EVERY_MS),
    );
  }

  observe(situation: Situation): void {
    this.#recorder.observe(situation);
    this.#hasNews = true;
  }

  notices(): string[] {
    this.#hasGreeted = true;
    const notices = this.#notices();
    this.#shown = notices.join("\n");
    return notices;
  }

  #notices(): string[] {
    const { ledger, trouble } = this.#file;
    const { left, hand } = ledger.presence;
    if (left) return ["You have left the class. Nothing more is shared."];
    const notices = [
      this.#passing && performance.now() < this.#passing.until ? this.#passing.text : undefined,
      trouble && `${LEDGER_FILE} could not be saved, so keep watch running to stay in the class: ${trouble}`,
      this.#trouble && troubleNotice(this.#trouble, ledger.url),
      this.#shownAs && namesakeNotice(this.#shownAs),
      hand && handNotice(hand.id === this.#deliveredHand),
      this.#message?.notice,
    ];
    return notices.filter((notice) => notice !== undefined);
  }

  keys(): ReturnType<Companion["keys"]> {
    const { left, hand } = this.#file.ledger.presence;
    const press = (): void => {
      this.#recorder.toggleHand();
      this.#passing = undefined;
      if (hand) this.#sayForAWhile("Your hand is down.");
      this.#hasNews = true;
    };
    return left ? [] : [{ key: "a", label: hand ? "lower hand" : "raise hand", press }];
  }

  async close(): Promise<void> {
    for (const timer of this.#timers) clearInterval(timer);
    // A course that is complete already ends without a screen.
    if (!this.#hasGreeted) this.#options.warn(this.#options.greeting);
    this.#recorder.tick();
    const { url, presence } = this.#file.ledger;
    if (presence.left) return;
    this.#lowerHand();
    const sent = await this.#uplink.send(AbortSignal.timeout(LAST_CHANCE_MS));
    if (sent.ok) return;
    if (sent.trouble !== "unreachable") this.#options.warn(troubleNotice(sent.trouble, url));
    this.#options.warn(
      'The class may not have your latest progress. It is sent when you next run "npx learn".',
    );
  }

  /** Gives whether it was up. */
  #lowerHand(): boolean {
    const { hand } = this.#file.ledger.presence;
    if (hand) this.#recorder.lowerHand(hand.id);
    return hand !== undefined;
  }

  /** With nothing to tell it still reports, because the reply is how the instructor's line arrives. */
  async #send(): Promise<void> {
    if (this.#sending) return;
    this.#sending = true;
    this.#hasNews = false;
    this.#file.reload();
    const { left, hand } = this.#file.ledger.presence;
    if (!left) {
      const sent = await this.#uplink.send(AbortSignal.timeout(GIVE_UP_AFTER_MS));
      this.#trouble = sent.ok ? undefined : sent.trouble;
      if (sent.ok) this.#takeReply(sent.reply, hand?.id);
    }
    this.#sending = false;
    if (this.#notices().join("\n") !== this.#shown) this.#redraw();
  }

  #takeReply({ cleared_hand, message, shown_as }: Reply, sentHand: string | undefined): void {
    this.#deliveredHand = sentHand;
    this.#shownAs = shown_as;
    if (cleared_hand && cleared_hand === this.#file.ledger.presence.hand?.id) {
      this.#recorder.lowerHand(cleared_hand);
      this.#sayForAWhile("Your instructor has lowered your hand.");
    }
    if (message?.id === this.#message?.id) return;
    this.#message = message && { id: message.id, notice: messageNotice(message.text, message.age_ms) };
    if (message) this.#options.onMessage(message.text);
  }

  #sayForAWhile(text: string): void {
    this.#passing = { text, until: performance.now() + PASSING_NOTICE_MS };
  }
}
