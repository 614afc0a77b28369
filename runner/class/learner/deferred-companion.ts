import { reasonOf } from "../../base/errors.ts";
import type { Companion, Situation } from "../../progress/companion.ts";

/** Loads a companion only once the first screen is drawn. If that fails, watch says why and carries on. */
export function deferredCompanion(load: () => Promise<Companion | undefined>): Companion {
  let loading: Promise<void> | undefined;
  let loaded: Companion | undefined;
  let failure: string[] = [];
  let latest: Situation;
  let redraw = (): void => {};

  const loadAndCatchUp = async (): Promise<void> => {
    try {
      loaded = await load();
    } catch (error) {
      failure = [reasonOf(error)];
    }
    loaded?.start(redraw);
    loaded?.observe(latest);
    redraw();
  };

  return {
    start(given) {
      redraw = given;
    },
    observe(situation) {
      latest = situation;
      loaded?.observe(situation);
      loading ??= loadAndCatchUp();
    },
    notices: () => loaded?.notices() ?? failure,
    keys: () => loaded?.keys() ?? [],
    async close() {
      await loading;
      await loaded?.close();
    },
  };
}
