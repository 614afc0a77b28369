import { check, each, fc, js, thrownValues } from "tslings/check";
import { play, wait } from "#lib/testing/clock";

const works = js`() => ${wait}(1)`;
const slow = js`() => ${wait}(60000)`;
const throws = (reason) => js`() => { throw ${reason}; }`;
const rejects = (reason) =>
  js`() => ${wait}(1).then(() => { throw ${reason}; })`;
const fails = fc.oneof(thrownValues().map(throws), thrownValues().map(rejects));

const step = fc.record({
  name: each("train", "hotel", "boat"),
  run: fc.oneof(each(works), each(works), each(works), fails),
  undo: fc.oneof(each(works), fails),
});
const train = (run = works, undo = works) => ({ name: "train", run, undo });

/** Notes when each call starts. */
class WatchedStep {
  constructor(step, index, story) {
    this.name = step.name;
    this.act = (method) => {
      story.push(`steps[${index}].${method}() at ${Date.now()} ms`);
      return step[method]();
    };
  }
  run() {
    return this.act("run");
  }
  undo() {
    return this.act("undo");
  }
}

check("bookTrip", {
  inputs: [fc.array(step, { maxLength: 5 })],
  examples: [
    [[]],
    [[train(rejects(undefined))]],
    [[train(slow, slow), train(throws("full"))]],
    [[train(), train(), train(throws("full")), train()]],
    [[train(), train(works, throws("no")), train(rejects("full"))]],
    [[train(works, rejects(undefined)), train(rejects("full"))]],
    [[train(works, rejects(1)), train(works, throws(2)), train(throws(3))]],
  ],
  async run(code, plans) {
    const story = [];
    const steps = plans.map((plan, at) => new WatchedStep(plan, at, story));
    const given = [...steps];
    const { status, value, endedAt } = await play(() => code.bookTrip(given));
    const listChanged =
      given.length !== steps.length ||
      given.some((item, at) => item !== steps[at]);
    return { status, value, story, endedAt, listChanged };
  },
  call: (steps) => `bookTrip(${steps})`,
  runs: 50,
});
