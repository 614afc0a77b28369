// Vitest's pool API is experimental, so package.json pins its version, and only this file speaks its protocol.
import { EventEmitter } from "node:events";
import type { PoolWorker, WorkerRequest } from "vitest/node";
import type { LearnerProcess } from "./learner-process.ts";

export const POOL = "started-ahead";
const ANSWERS = { start: "started", run: "testfileFinished", collect: "testfileFinished", stop: "stopped" };

/**
 * Lends Vitest a process that is running already. Vitest would wait a minute for one that has died, so
 * this answers in its place. Whether the run really finished is for `onFinished` alone to say.
 */
export function poolWorker(run: LearnerProcess, onFinished: () => void): PoolWorker {
  const events = new EventEmitter();
  let awaited: string | undefined;
  const answerForIt = (): void => {
    const type = awaited;
    awaited = undefined;
    if (type) queueMicrotask(() => events.emit("message", { __vitest_worker_response__: true, type }));
  };
  const onMessage = (message: { type?: string; error?: unknown } | null): void => {
    // The learner's code shares this channel, through process.send.
    if (typeof message !== "object" || message === null) return;
    if (message.type === awaited) awaited = undefined;
    if (message.type === ANSWERS.run && !message.error) onFinished();
    events.emit("message", message);
  };
  run.child.on("message", onMessage);
  void run.ended.then(answerForIt);
  return {
    name: POOL,
    on: (event, listener) => void events.on(event, listener),
    off: (event, listener) => void events.off(event, listener),
    deserialize: (data) => data,
    start: async () => {},
    stop: async () => void run.child.off("message", onMessage),
    send(message: WorkerRequest) {
      if (message.__vitest_worker_request__ && message.type !== "cancel") awaited = ANSWERS[message.type];
      if (run.ending || message.type === "stop") answerForIt();
      else if (run.child.connected) run.child.send(message, () => {});
    },
  };
}
