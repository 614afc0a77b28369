import { EventEmitter, on } from "node:events";
import type { Checked } from "../check/checker.ts";
import type { Exercise } from "../course/course.ts";

/** Everything that can happen to a watch session. One loop takes them one at a time. */
export type WatchEvent =
  /** The current exercise, or a file that it depends on. */
  | { readonly type: "saved" }
  | { readonly type: "saved-other"; readonly exercise: Exercise }
  | { readonly type: "saved-info" }
  | { readonly type: "key"; readonly key: string }
  | {
      readonly type: "checked";
      readonly check: AbortSignal;
      readonly exercise: Exercise;
      readonly result: Checked;
    }
  | { readonly type: "check-slow"; readonly check: AbortSignal }
  | { readonly type: "check-broke"; readonly check: AbortSignal; readonly reason: string }
  | { readonly type: "notice"; readonly text: string }
  | { readonly type: "redraw" };

export type Post = (event: WatchEvent) => void;

export function eventStream(): { post: Post; events: AsyncIterable<WatchEvent[]> } {
  const emitter = new EventEmitter();
  return { post: (event) => void emitter.emit("event", event), events: on(emitter, "event") };
}
