// uvu, without the ways it can pass by accident: a file runs without a call to `run`, there is no `.only` and no
// hooks, and a file fails unless it has tests and every one of them finishes.
import { AssertionError } from "node:assert";
import { writeSync } from "node:fs";
import { suite } from "uvu";

const tests = suite("");
let registered = 0;
let passed = 0;

export function test(name, body) {
  registered++;
  tests(name, async () => {
    try {
      await body();
    } catch (error) {
      // The message has a diff already. Without this uvu makes another, which takes minutes for a large container.
      if (error instanceof AssertionError) error.name = "Failure";
      throw error;
    }
    passed++;
  });
}

process.once("beforeExit", () => tests.run());
process.on("exit", () => {
  if (registered === 0 || passed < registered) process.exitCode = 1;
  if (process.env.PRIMMAP_TALLY) writeSync(1, `\ntally ${passed} ${registered - passed}\n`);
});
