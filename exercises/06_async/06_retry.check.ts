import { check, each, fc, js, thrownValues } from "tslings/check";
import { err, ok } from "#lib/result";
import { play, wait } from "#lib/testing/clock";

/** Gives the answers in turn, each after `ms`, and then succeeds. */
function fakeSend(answers, ms, sentAt = []) {
  return async () => {
    const answer = answers[sentAt.length] ?? ok("sent");
    sentAt.push(Date.now());
    if (ms > 0) await wait(ms);
    if ("rejects" in answer) throw answer.rejects;
    return answer;
  };
}

const failure = (kind) => err({ kind });
const rateLimited = (retryAfterMs) =>
  err({ kind: "RateLimited", retryAfterMs });

// Written as calls, these keep the reported line short.
const busy = js`${failure}("Busy")`;
const limited = (ms) => js`${rateLimited}(${ms})`;
const temporary = fc.oneof(
  each(busy),
  each(50, 0, 1, 1234, 3_600_000).map(limited),
);

const lastAnswers = fc.oneof(
  each(ok("id"), ok(""), err({ kind: "BadNumber" }), err({ kind: "OptedOut" })),
  each(
    err({ kind: "BadNumber", number: "07" }),
    err({ kind: "OptedOut", since: "May" }),
  ),
  fc
    .oneof(thrownValues(), each({ kind: "Busy" }, busy))
    .map((rejects) => ({ rejects })),
);

const policies = fc
  .tuple(fc.integer({ min: 1, max: 6 }), each(100, 0, 1, 7, 45_000))
  .map(([attempts, firstDelayMs]) => ({ attempts, firstDelayMs }));

const sending = {
  inputs: [
    fc
      .tuple(fc.array(temporary, { maxLength: 5 }), lastAnswers)
      .map(([first, last]) => [...first, last]),
    each(0, 30),
    policies,
  ],
  examples: [
    [[busy, limited(50), busy], 0, { attempts: 4, firstDelayMs: 100 }],
  ],
  run: async (code, answers, ms, policy) => {
    const sentAt = [];
    const { status, value, endedAt } = await play(() =>
      code.sendWithRetry(fakeSend(answers, ms, sentAt), policy),
    );
    return { status, value, sentAt, endedAt, policyAfterwards: policy };
  },
  call: (answers, ms, policy) =>
    `sendWithRetry(fakeSend(${answers}, ${ms}), ${policy})`,
  runs: 120,
};

check("sendWithRetry", sending);

// The long one comes last, so that a short failure is found first.
check("sendWithRetry", {
  ...sending,
  examples: [
    [js`Array(22).fill(${busy})`, 0, { attempts: 22, firstDelayMs: 100 }],
  ],
  runs: 0,
});
