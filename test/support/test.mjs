// Tests that cannot pass by accident: a file runs with no call to start it, there is no `.only` and no hooks, and a
// file fails unless it has tests and every one of them finishes.
import { writeSync } from "node:fs";
import { inspect } from "node:util";

const waiting = [];
let isStarted = false;

export function test(name, body) {
  waiting.push({ name, body });
}

/** The tests that have been declared and not yet run, for a file that declares those of others again. */
export function takeTests() {
  return waiting.splice(0);
}

/** Runs the tests that have been declared since the last call, and ends with the line `tally <passed> <failed>`. */
export async function runTests() {
  isStarted = true;
  let passed = 0;
  let failed = 0;
  for (const { name, body } of waiting.splice(0)) {
    const onExit = () => {
      writeSync(1, `FAIL  ${name}\nThe process ended before this test did.\n`);
      process.exitCode = 1;
    };
    process.once("exit", onExit);
    try {
      await body();
      passed++;
    } catch (error) {
      failed++;
      console.log(`FAIL  ${name}\n${describe(error)}\n`);
    }
    process.off("exit", onExit);
  }
  console.log(`\ntally ${passed} ${failed}`);
  if (passed === 0 || failed > 0) process.exitCode = 1;
}

/** A seed may have been added to the message after the stack was made. An error's other fields can be very large. */
function describe(error) {
  if (!(error instanceof Error)) return inspect(error);
  const frames = String(error.stack).match(/^ +at .*/gm) ?? [];
  const cause = error.cause === undefined ? [] : [`Caused by ${describe(error.cause)}`];
  return [`${error.name}: ${error.message}`, ...frames, ...cause].join("\n");
}

process.once("beforeExit", () => isStarted || runTests());
