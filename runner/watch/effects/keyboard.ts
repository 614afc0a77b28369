import { emitKeypressEvents, type Key } from "node:readline";
import { keysOfTypedWords } from "./typed-words.ts";

/** Turns standard input into key events. The end of the input ends nothing: watch goes on. */
export class Keyboard {
  readonly #input = process.stdin;
  readonly #onKeypress: (text: string | undefined, key: Key) => void;

  constructor(onKey: (key: string) => void, isKey: (key: string) => boolean) {
    const asKey = keysOfTypedWords(isKey);
    this.#onKeypress = (text, { name, ctrl, meta }) => {
      const pressed = ctrl
        ? `ctrl-${name}`
        : meta && name !== "escape"
          ? `alt-${name}`
          : (name ?? text ?? "");
      const key = asKey(pressed, performance.now());
      if (key) onKey(key);
    };
    emitKeypressEvents(this.#input);
    this.#input.on("error", () => {});
    this.resume();
  }

  resume(): void {
    if (this.#input.isTTY) this.#input.setRawMode(true);
    this.#input.on("keypress", this.#onKeypress).resume();
  }

  pause(): void {
    this.#input.off("keypress", this.#onKeypress).pause();
    if (this.#input.isTTY) this.#input.setRawMode(false);
  }
}
