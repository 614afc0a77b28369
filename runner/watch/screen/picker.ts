import { ask } from "../../base/ask.ts";
import type { Course, Exercise } from "../../course/course.ts";
import { themeFor } from "../../draw/theme.ts";
import { presumedStanding, type Route } from "../../progress/route.ts";
import { drawRows } from "../../progress/standing-mark.ts";

/** A searchable list of the whole course. Gives undefined if the learner backs out. */
export function pickExercise(course: Course, route: Route, current: Exercise): Promise<Exercise | undefined> {
  // Uncoloured, because the prompt colours the row under the cursor.
  const theme = themeFor({ ...process.env, NO_COLOR: "1" }, true);
  const { exercises } = course;
  const labels = drawRows(
    exercises.map(({ name, title, chapter }) => ({
      name,
      status: presumedStanding(route, name),
      detail: title ?? chapter,
    })),
    theme,
  );
  const choices = exercises.map((value, index) => ({
    value,
    name: labels[index]?.slice(0, process.stdout.columns - 3) ?? "",
  }));
  const search = (typed = ""): typeof choices => {
    const term = typed.trim().toLowerCase();
    if (term === "") {
      const here = exercises.findIndex(({ name }) => name === current.name);
      return [...choices.slice(here), ...choices.slice(0, here)];
    }
    const rank = ({ name }: Exercise): number =>
      name.toLowerCase() === term ? 0 : name.toLowerCase().includes(term) ? 1 : 2;
    return choices
      .filter(({ name, value }) =>
        term.split(/\s+/).every((word) => `${name} ${value.path}`.toLowerCase().includes(word)),
      )
      .sort((a, b) => rank(a.value) - rank(b.value));
  };
  return ask<Exercise>({
    type: "search",
    message: "Go to which exercise? Type to search; Esc goes back.",
    pageSize: Math.max(3, process.stdout.rows - 5),
    source: search,
  });
}
