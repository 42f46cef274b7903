// Runs test files one after another in this process, and stops after the first that fails.
import { pathToFileURL } from "node:url";
import { runTests } from "./test.mjs";

// The files then see the arguments that they would if they were run by themselves.
for (const path of process.argv.splice(2)) {
  await import(pathToFileURL(path));
  await runTests();
  if (process.exitCode) break;
}
