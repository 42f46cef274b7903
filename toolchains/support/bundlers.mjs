// The tests that every bundler must pass.
import assert from "node:assert/strict";
import { ANY_ERROR, APP, assertMapsSource, assertRuns, keyIs, ONLY_FOR_7, tsconfig } from "../../test/support/app.mjs";
import { ENCODINGS } from "../../test/support/linked.mjs";
import { test } from "../../test/support/test.mjs";
import { assertFollowsTypes } from "./watching.mjs";

/**
 * Class fields, a decorator, enums and an import cycle, in files that the plugin compiles and in one that it does not.
 */
const LANGUAGE = {
  "src/main.ts": `import { int32, PrimSet } from "primmap";
import { early, Size } from "./cycle.js";
import { shade } from "./plain.js";
export const enum Shade { Dark = 3 }
export function make() { return new PrimSet<int32>([1, 2]); }
const names: string[] = [];
function named(_target: object, key: string): void { names.push(key); }
class Box {
  unset?: number;
  constructor(readonly ids = new PrimSet<int32>()) {}
  @named open(): void {}
}
console.log(early, Size.Large, shade(), Object.keys(new Box()).join(), names.join());
`,
  "src/cycle.ts": `import { make } from "./main.js";\nexport enum Size { Large = 9 }\nexport const early = make().size;\n`,
  "src/plain.ts": `import { Shade } from "./main.js";\nexport const shade = () => Shade.Dark;\n`,
  "tsconfig.json": tsconfig({ experimentalDecorators: true, useDefineForClassFields: false }),
};

export function countDefinitions(bundle) {
  return bundle.match(/kinds:\s*\[\s*["`]int32["`],\s*["`]float64["`]\s*\]/g)?.length ?? 0;
}

/**
 * For a tool that wraps a bundler. `definitions` is how many copies of one that two files use the bundle holds. `watch`
 * is null if the tool has no such mode. `column` is a pattern, for a tool whose maps have only the right line.
 */
export function testBuilds(label, { start, command }, { definitions = 1, watch = "--watch", column } = {}) {
  test(`${label}: the app runs, with no needless copy of a specialization, and a source map`, () => {
    const folder = start(APP);
    folder.ok(command);
    assertRuns(folder);
    assert.equal(countDefinitions(folder.read("dist/main.js")), definitions);
    assertMapsSource(folder, "dist/main.js", column);
  });

  test(`${label}: a diagnostic, a syntax error or a missing tsconfig fails the build`, () => {
    start({ ...APP, ...keyIs("any") }).fails(command, ANY_ERROR);
    start({ ...APP, "src/main.ts": `${APP["src/main.ts"]}let x = (1;` }).fails(command, /TS1005/);
    start({ ...APP, "tsconfig.json": null }).fails(command, /TS95013: primmap found no tsconfig\.json/);
  });

  if (watch === null) return;
  test(`${label}: watch mode follows a type in another file`, () =>
    assertFollowsTypes(start(APP), `${command} ${watch}`));
}

export function testBundler(label, { start, command }, settings) {
  test(`${label}: compiled files keep the meaning that the tsconfig gives them`, () => {
    const folder = start(LANGUAGE);
    folder.ok(command);
    assert.equal(folder.ok("node dist/main.js"), "2 9 3 ids open\n");
  });

  test(`${label}: a project that only TypeScript 7 accepts builds`, () => {
    const folder = start({ ...APP, ...ONLY_FOR_7 });
    folder.ok(command);
    assertRuns(folder);
  });

  test(`${label}: files with a byte-order mark, CRLF, comments or UTF-16 give the same result`, () => {
    const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
    const folder = start({
      ...Object.fromEntries(Object.entries(APP).map(([name, text]) => [name, windows(text)])),
      "src/work.ts": ENCODINGS["UTF-16 and CRLF"](APP["src/work.ts"]),
      "src/raw.ts": ENCODINGS["big-endian UTF-16"](APP["src/raw.ts"]),
      "tsconfig.json": windows(`// Café\n{\n  "extends": "./base config.json",\n}\n`),
      "base config.json": tsconfig(),
    });
    folder.ok(command);
    assertRuns(folder);
  });

  testBuilds(label, { start, command }, settings);
}

export function assertImportsText({ start, command }) {
  const folder = start({
    "src/sample.ts": `import { PrimSet } from "primmap";\nexport const flags = new PrimSet<boolean>();\n`,
    "src/main.ts": `import "./text.js";`,
    "src/text.js": `import text from "./sample.ts" with { type: "text" };\nconsole.log(text.includes("new PrimSet"));`,
  });
  folder.ok(command);
  assert.equal(folder.ok("node dist/main.js"), "true\n");
}
