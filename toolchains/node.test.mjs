import assert from "node:assert/strict";
import { keyIs, tsconfig } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { installRecipe } from "./support/project.mjs";
import {
  appTests,
  assertRestarts,
  assertRunsCommonJs,
  COMMON_JS,
  DIRECT_APP,
  testCache,
  testRunner,
} from "./support/runners.mjs";
import { nodeAt } from "./support/runtimes.mjs";

const { start, command } = installRecipe("Node", { nodes: [24, 26, 22, 22.18, 20] });
const runOn = (version) => command.replace("node", nodeAt(version)).replace(" src/main.ts", "");

/** Does the part of `node --watch`, but reads nothing for its first five seconds. */
const BUSY_WATCHER = `import { fork } from "node:child_process";
const env = { ...process.env, WATCH_REPORT_DEPENDENCIES: "1" };
fork("src/main.ts", { env, execArgv: ["--import", "primmap/register"], stdio: ["ignore", "ignore", "ignore", "ipc"] })
  .on("message", (message) => console.log(String(message["watch:require"])));
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5000);`;

/** A module with a container, and hooks that edit it and replace it. */
const HOOKED = {
  "src/flags.ts": `import { PrimSet } from "primmap";\nexport const label = "own " + new PrimSet<boolean>([true]).size;`,
  "src/main.ts": `console.log((await import("./flags.ts")).label);`,
  "src/mocking.ts": `import { mock } from "node:test";
mock.module("./flags.ts", { namedExports: { label: "mocked" } });
await import("./main.ts");`,
  "edit.mjs": hookThatGives(`String(loaded.source).replace("own ", "edited ")`),
  "replace.mjs": hookThatGives(`'export const label = "replaced";'`),
};

function hookThatGives(source) {
  return `import { registerHooks } from "node:module";
registerHooks({
  load(url, context, next) {
    const loaded = next(url, context);
    return url.endsWith("/flags.ts") ? { ...loaded, source: ${source} } : loaded;
  },
});`;
}

testCache("Node", start, runOn(24));

for (const version of [22, 24, 26]) {
  const run = runOn(version);
  testRunner(`Node ${version}`, start, run);

  test(`Node ${version}: --test runs, and follows a type in another file`, () => {
    const folder = start(appTests(`import { test } from "node:test";\n`));
    assert.match(folder.ok(`${run} --test`), /pass 2/);
    folder.write(keyIs("uint16")).fails(`${run} --test test/a.test.ts`, /got PrimMap<uint16, float64>/);
  });

  test(`Node ${version}: a mock, or another hook's replacement, runs in place of a file with a container`, () => {
    const folder = start(HOOKED);
    assert.match(folder.ok(`${run} --experimental-test-module-mocks src/mocking.ts`), /^mocked$/m);
    assert.equal(folder.ok(`${run.replace("--import", "--import ./replace.mjs --import")} src/main.ts`), "replaced\n");
  });

  test(`Node ${version}: another hook's edit is refused before the transform, and kept after it`, () => {
    const folder = start(HOOKED);
    const before = run.replace("--import", "--import ./edit.mjs --import");
    folder.fails(`${before} src/main.ts`, /TS95011: .*flags\.ts.*Import primmap\/register before the other/);
    assert.equal(folder.ok(`${run} --import ./edit.mjs src/main.ts`), "edited 1\n");
  });

  test(`Node ${version}: --watch follows a type in another file`, () =>
    assertRestarts(start(DIRECT_APP), `${run} --watch src/main.ts`));

  test(`Node ${version}: a busy watcher still learns which files can mend a compile error`, () => {
    const folder = start({ ...DIRECT_APP, ...keyIs("any"), "watcher.mjs": BUSY_WATCHER });
    assert.match(folder.ok(`${nodeAt(version)} watcher.mjs`), /src\/raw\.ts/);
  });
}

for (const version of [22.18, 22, 24, 26]) {
  test(`Node ${version}: CommonJS is required and imported`, () =>
    assertRunsCommonJs(start(COMMON_JS), runOn(version)));
}

test("Node: in a package with no type, each file keeps its own module syntax", () => {
  const folder = start({
    ...DIRECT_APP,
    "src/package.json": {},
    "src/size.ts": COMMON_JS["src/size.cts"],
    "src/both.ts": `console.log(require("./size.ts").label, require("./work.ts").work());`,
  });
  assert.match(folder.ok(`${runOn(24)} src/both.ts`), /^PrimSet<int32>\(1\) { 1 } PrimMap<int32, float64> 2250/);
  assert.match(folder.ok(`${runOn(24)} src/main.ts`), /^PrimMap<int32, float64> 2250/);
});

test("Node: a compiled file keeps its unused imports and empty fields, as a stripped one does", () => {
  const folder = start({
    "tsconfig.json": tsconfig({ target: "ES2020" }),
    "src/effect.ts": `console.log("effect");\nexport const unused = 1;`,
    "src/main.ts": `import { PrimSet } from "primmap";
import { unused } from "./effect.ts";
class Box { unset?: number; ids = new PrimSet<boolean>(); }
console.log(Object.keys(new Box()).join());`,
  });
  assert.equal(folder.ok(command), "effect\nunset,ids\n");
});

test("Node: a worker, and a file that is imported after its type has changed, get the right kinds", () => {
  const folder = start({
    ...DIRECT_APP,
    "src/late.ts": `import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { Worker } from "node:worker_threads";
writeFileSync("src/raw.ts", readFileSync("src/raw.ts", "utf8").replaceAll("int32", "uint16"));
await setTimeout(100);
await import("./main.ts");
new Worker("./src/main.ts");`,
  });
  assert.match(folder.ok(`${runOn(24)} src/late.ts`), /^(PrimMap<uint16, float64> 2250.*\n){2}$/);
});

test("Node 20 is told which versions serve, and Node that primmap/bun is not for it", () => {
  const folder = start(DIRECT_APP);
  folder.fails(`${runOn(20)} src/main.ts`, /TS95016: .*Node 22\.18.*Node 24.*this is 20\./);
  folder.fails("node --import primmap/bun src/main.ts", /TS95016: .*import primmap\/register/);
});
