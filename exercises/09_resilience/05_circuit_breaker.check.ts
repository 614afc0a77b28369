import { check, each, fc, js, thrownValues } from "tslings/check";
import { play, wait } from "#lib/testing/clock";

/** Makes the calls, written as in the test file. Tells how each one ended. */
async function playCalls(code, policy, calls) {
  const endings = calls.map(() => "still waiting");
  let taskCalls = 0;
  await play(() => {
    let task = async () => {};
    const call = code.withBreaker(() => task(), policy);
    return Promise.all(
      calls.map(async (text, index) => {
        const [state, start, end] = text.split(/[ -]/);
        await wait(Number(start));
        task = async () => {
          taskCalls++;
          await wait(end - start);
          if (state === "down") throw new Error("down");
        };
        const result = await call();
        const how = result.ok ? "ok" : result.error.kind;
        endings[index] = `${how} at ${Date.now()} ms`;
      }),
    );
  });
  return { endings, taskCalls };
}

// No call is as long as the pause: the header does not say what an old call
// does after the breaker has closed again.
const calls = fc
  .array(fc.tuple(each("down", "down", "up"), each(10, 30, 110), each(3, 45)), {
    minLength: 1,
    maxLength: 8,
    size: "max",
  })
  .map((list) => {
    let time = 0;
    return list.map(([state, gap, ms]) => {
      time += gap;
      return `${state} ${time}-${time + ms}`;
    });
  });

const policy = (maxFailures) => ({ maxFailures, pauseMs: 100 });

check("withBreaker", {
  inputs: [each(1, 2, 3).map(policy), calls],
  examples: [
    [policy(1), ["down 0-50", "down 1-2", "up 110-111"]],
    [policy(1), ["up 0-150", "down 1-2", "up 110-200", "up 160-161"]],
    [policy(1), ["down 0-150", "down 1-2", "up 110-200", "up 210-211"]],
    [policy(1), ["down 0-1", "up 110-900", "up 500-501"]],
    [policy(1), ["down 0-1", "up 110-111", "up 120-150", "up 130-131"]],
    [policy(1), ["down 0-1", "up 110-111", "down 120-121", "up 230-231"]],
    [policy(2), ["up 0-20", "down 1-2", "down 30-31", "up 40-41"]],
    [policy(2), ["down 0-20", "up 1-2", "down 30-31", "up 40-41"]],
    [policy(2), ["down 0-1", "down 0-2", "up 3-4"]],
    [policy(2), ["down 0-1", "down 500-501", "up 510-511"]],
  ],
  run: playCalls,
  call: (policy, calls) =>
    `withBreaker(task, ${policy}), with these calls (start-end in ms): ${calls}`,
  runs: 40,
});

check("withBreaker with any value or cause", {
  inputs: [
    fc.oneof(
      each(0, undefined, { ok: false }).map((v) => js`async () => (${v})`),
      thrownValues().map((cause) => js`() => { throw ${cause}; }`),
      thrownValues().map((cause) => js`() => Promise.reject(${cause})`),
    ),
  ],
  examples: [[js`async () => 0`], [js`() => { throw undefined; }`]],
  run: async (code, task) => {
    const { status, value } = await play(async () => {
      const call = code.withBreaker(task, policy(1));
      return [await call(), await call()];
    });
    return { [status]: value };
  },
  call: (task) =>
    `const call = withBreaker(${task}, ` +
    `{ maxFailures: 1, pauseMs: 100 }); [await call(), await call()]`,
  runs: 20,
});
