import { plural } from "../../base/plural.ts";
import type { InstructorView } from "../server/views.ts";
import { byId, fieldValue, setText } from "./dom.ts";
import { showExercises } from "./exercises.ts";
import { showGrid } from "./grid.ts";
import { showQueues } from "./queues.ts";
import { follow, request } from "./server.ts";
import { joinCommand } from "./words.ts";

let view: InstructorView | undefined;
let allStuck = false;

function show(): void {
  if (!view) return;
  const { title, counts, join, only, message } = view;
  // The tab shows raised hands while slides are in front.
  document.title = `${counts.hands > 0 ? `(${counts.hands}) ` : ""}${title}: class`;
  document.body.classList.toggle("empty", view.learners.length === 0);
  setText(byId("title"), title);
  setText(byId("counts"), `${counts.here} of ${plural(counts.learners, "learner")} connected`);
  setText(byId("join"), joinCommand(join, only));
  byId("loopback").hidden = !/^http:\/\/(127\.|localhost|\[::1\])/.test(join);
  setText(byId("message"), message ?? "");
  byId("sent").hidden = message === undefined;
  showQueues(view, { allStuck });
  showGrid(view, { order: fieldValue("grid-order"), search: fieldValue("search") });
  showExercises(view, { order: fieldValue("exercise-order") });
}

for (const id of ["grid-order", "exercise-order", "search"]) byId(id).addEventListener("input", show);

byId("all-stuck").addEventListener("click", () => {
  allStuck = !allStuck;
  show();
});

byId("announce").addEventListener("submit", async (event) => {
  event.preventDefault();
  const sent = await request("PUT", "message", { text: fieldValue("line") });
  if (sent && event.target instanceof HTMLFormElement) event.target.reset();
});

byId("withdraw").addEventListener("click", () => request("DELETE", "message"));

follow<InstructorView>("class", (latest) => {
  view = latest;
  show();
});
