// Left to itself, a signal ends this process at once, and neither the compilers' processes nor their work is seen to.
import { constants } from "node:os";

/** From now on, a request to stop waits for `tidy`. The process then exits, which ends the API's compilers. */
export function beforeStopping(tidy: () => Promise<void>): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => {
      const exit = (): never => process.exit(128 + constants.signals[signal]);
      tidy().then(exit, exit);
    });
  }
}
