import { setTimeout as sleep } from "node:timers/promises";
import { ANY_ERROR, assertRuns, keyIs } from "../../test/support/app.mjs";
import { eventually } from "../../test/support/folder.mjs";

/** A watcher may start to listen a moment after it writes its output. */
export const settle = () => sleep(1000);

/** Asserts that a watch command follows the app's key type to another kind, to an error, and back. */
export function assertFollowsTypes(folder, command, { run, types, error = ANY_ERROR } = {}) {
  return folder.during(command, async (printed) => {
    for (const kind of ["int32", "uint16", "any", "int53"]) {
      if (kind !== "int32") folder.write(keyIs(kind, types));
      if (kind === "any") await printed(error);
      else await eventually(() => assertRuns(folder, kind, run));
      await settle();
    }
  });
}
