// Passes signals on to the command, once each.
import { type ChildProcess, spawn } from "node:child_process";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Ctrl-C goes to the whole process group, the command included, and many programs take a second one as an order to
 * quit at once. `kill` may go to this process alone. Node does not say which it was, so this starts an idle process in
 * the group. The function that it returns ends that process, and says whether a signal had ended it already.
 */
function watchGroup(): () => Promise<boolean> {
  const idle = spawn("cat", { stdio: ["pipe", "ignore", "ignore"] });
  const wasSignalled = new Promise<boolean>((resolve) => {
    idle.on("exit", (_, signal) => resolve(signal !== null)).on("error", () => resolve(false));
  });
  return () => {
    idle.stdin.destroy();
    return wasSignalled;
  };
}

/** As `timeout` does. It then gets none of the signals of this process's group. */
function leadsOwnGroup({ pid }: ChildProcess): boolean {
  try {
    return process.kill(-pid!, 0);
  } catch {
    return false;
  }
}

/** Starts a command, and keeps this process alive through the signals that it gets, so that the report can follow. */
export function withSignals(start: () => ChildProcess): ChildProcess {
  if (process.platform === "win32") {
    // Only the console sends these, and to all of its processes. `kill` would end the command without its handlers.
    for (const signal of SIGNALS) process.on(signal, () => {});
    return start();
  }
  for (const signal of SIGNALS) {
    process.on(signal, async () => {
      if (child.exitCode !== null || child.signalCode !== null) return;
      const wasToGroup = askGroup();
      askGroup = watchGroup();
      if (!(await wasToGroup) || leadsOwnGroup(child)) child.kill(signal);
    });
  }
  const child = start().on("close", () => askGroup());
  let askGroup = watchGroup();
  return child;
}
