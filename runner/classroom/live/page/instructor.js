import { byId, setText } from "./dom.js";
import { showExercises } from "./exercises.js";
import { showGrid } from "./grid.js";
import { showQueues } from "./queues.js";
import { follow, request } from "./server.js";
import { joinCommand, plural } from "./words.js";

let view;
let allStuck = false;

function show() {
  if (!view) return;
  const { title, counts, join, message } = view;
  // The tab shows raised hands while slides are in front.
  document.title = `${counts.hands > 0 ? `(${counts.hands}) ` : ""}${title}: class`;
  document.body.classList.toggle("empty", view.learners.length === 0);
  setText(byId("title"), title);
  setText(byId("counts"), `${counts.here} of ${plural(counts.learners, "learner")} connected`);
  setText(byId("join"), joinCommand(join));
  byId("loopback").hidden = !/^(127\.|localhost|\[::1\])/.test(new URL(join).hostname);
  setText(byId("message"), message ?? "");
  byId("sent").hidden = message === undefined;
  showQueues(view, { allStuck });
  showGrid(view, { order: byId("grid-order").value, search: byId("search").value });
  showExercises(view, { order: byId("exercise-order").value });
}

for (const id of ["grid-order", "exercise-order", "search"]) byId(id).addEventListener("input", show);

byId("all-stuck").addEventListener("click", () => {
  allStuck = !allStuck;
  show();
});

byId("announce").addEventListener("submit", async (event) => {
  event.preventDefault();
  if (await request("PUT", "message", { text: byId("line").value })) byId("announce").reset();
});

byId("withdraw").addEventListener("click", () => request("DELETE", "message"));

follow("class", (latest) => {
  view = latest;
  show();
});
