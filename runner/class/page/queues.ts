import { plural } from "../../base/plural.ts";
import type { Hand } from "../protocol.ts";
import type { InstructorView, LearnerView } from "../server/views.ts";
import { byId, h, type Part, redrawn, setText, showList } from "./dom.ts";
import { request } from "./server.ts";
import { duration } from "./words.ts";

const STUCK_SHOWN = 5;

/** Who, where, for how long, and what is wrong. */
type Summary = Record<"name" | "time" | "facts" | "failure", string> & {
  readonly exercise: string | undefined;
  readonly tags: readonly string[];
  readonly detail: string | undefined;
};

type Raised = Summary & {
  readonly key: string;
  readonly id: number;
  readonly hand: NonNullable<LearnerView["hand"]>;
  readonly isFirst: boolean;
};

function summary(learner: LearnerView, time: string): Summary {
  const { name, state, exercise, problem, hints, failed_saves, idle_ms, hand } = learner;
  const facts = [
    plural(hints, "hint"),
    plural(failed_saves, "failed save"),
    problem?.line && `line ${problem.line}`,
    idle_ms >= 120_000 && `quiet for ${duration(idle_ms)}`,
  ];
  return {
    name,
    exercise,
    time,
    facts: facts.filter(Boolean).join(" · "),
    tags: [state === "away" ? "away" : "", hand ? "hand up" : ""].filter(Boolean),
    failure: problem?.failure ?? "No error at present.",
    detail: problem?.detail,
  };
}

function drawSummary({ name, exercise, time, facts, tags, failure, detail }: Summary): HTMLElement[] {
  return [
    h(
      "div",
      { class: "who" },
      h("bdi", { class: "name" }, name),
      h("code", {}, exercise),
      tags.map((tag) => h("span", { class: "tag" }, tag)),
      h("span", { class: "quiet facts" }, facts),
      h("strong", { class: "time" }, time),
    ),
    h("p", { class: "error" }, failure, detail && h("span", { class: "quiet" }, ` — ${detail}`)),
  ];
}

async function loadCode(id: number, pre: HTMLElement): Promise<void> {
  const hand: Hand | undefined = await (await request("GET", `learners/${id}/hand`))?.json();
  if (!hand) return;
  const lines = hand.code.trimEnd().split("\n");
  pre.replaceChildren(...lines.map((text, index) => h(index + 1 === hand.line ? "mark" : "span", {}, text)));
  const fault = pre.querySelector("mark");
  // An exercise starts with its instructions, so without a line at fault the end says more.
  pre.scrollTop = fault ? fault.offsetTop - pre.clientHeight / 2 : pre.scrollHeight;
}

function handCard({ id, hand }: Raised): Part<Raised> {
  const top = h("div");
  const label = h("summary", { title: "As it was when the hand was raised" });
  const pre = h("pre", { tabindex: 0 });
  const code: HTMLDetailsElement = h(
    "details",
    { ontoggle: () => code.open && !pre.hasChildNodes() && loadCode(id, pre) },
    label,
    pre,
  );
  const clear = h(
    "button",
    { onclick: () => request("DELETE", `learners/${id}/hand/${hand.id}`) },
    "Clear hand",
  );
  let wasFirst = false;
  return {
    element: h("li", {}, top, h("div", { class: "actions" }, code, clear)),
    update(item) {
      top.replaceChildren(...drawSummary(item));
      setText(label, item.exercise === hand.exercise ? "Their code" : `Their code of ${hand.exercise}`);
      clear.setAttribute("aria-label", `Clear hand of ${item.name}`);
      if (item.isFirst && !wasFirst) code.open = true;
      wasFirst = item.isFirst;
    },
  };
}

const stuckCard = redrawn("li", {}, drawSummary);

export function showQueues(
  { learners, hands, stuck, now }: InstructorView,
  { allStuck }: { allStuck: boolean },
): void {
  const learnerOf = new Map(learners.map((learner) => [learner.id, learner]));
  const raised = hands.flatMap((id, place): Raised | [] => {
    const learner = learnerOf.get(id);
    const hand = learner?.hand;
    if (!hand) return [];
    const waiting = `waiting ${duration(now - hand.raised_at)}`;
    return {
      key: `${id} ${hand.id}`,
      id,
      hand,
      isFirst: place === 0,
      ...summary({ ...learner, hand: undefined }, waiting),
    };
  });
  const failing = (allStuck ? stuck : stuck.slice(0, STUCK_SHOWN)).flatMap((id) => {
    const learner = learnerOf.get(id);
    return learner ? { key: id, ...summary(learner, duration(learner.failing_ms)) } : [];
  });
  showList(byId("hands"), raised, handCard);
  showList(byId("stuck"), failing, stuckCard);
  setText(byId("hand-count"), hands.length);
  byId("no-hands").hidden = hands.length > 0;
  byId("no-stuck").hidden = stuck.length > 0;
  byId("all-stuck").hidden = stuck.length <= STUCK_SHOWN;
  setText(byId("all-stuck"), allStuck ? `Show the first ${STUCK_SHOWN}` : `Show all ${stuck.length}`);
}
