// Firefox inlines no function of more than 140 bytes of bytecode. Its own shell tells how long each one is.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { pathOf } from "../test/support/browsers.mjs";
import { compile } from "../test/support/compile.mjs";
import { test } from "../test/support/test.mjs";

const MOST_BYTES = 140;

/** The methods that a lookup or a count in a large table goes through, with their pieces. */
const PATH = /^\$?(get|getOr|getOrDefault|getPresent|addTo|has|find|findInSequence|probeByBits|missAt)([$_]\d+)?$/;

/** The debugger gives no length, but refuses an offset at which no instruction begins. None is over 12 bytes long. */
const measure = (source) => `
ChromeUtils.importESModule("resource://gre/modules/jsdebugger.sys.mjs").addDebuggerToGlobal(globalThis);
const sandbox = Cu.Sandbox(null), lengths = [];
function lengthOf(script) {
  let last = 0;
  for (let offset = 0; offset <= last + 12; offset++) try { script.getOffsetMetadata(offset); last = offset; } catch {}
  return last + 1;
}
function visit(script) {
  if (${PATH}.test(script.displayName)) lengths.push([script.displayName, lengthOf(script)]);
  script.getChildScripts().forEach(visit);
}
const debug = new Debugger(sandbox);
debug.onNewScript = visit;
Cu.evalInSandbox(${JSON.stringify(`"use strict"; () => { ${source} }`)}, sandbox);
print("lengths " + JSON.stringify(lengths));`;

function lengthsIn(source) {
  const folder = mkdtempSync(join(tmpdir(), "primmap-firefox-"));
  try {
    writeFileSync(join(folder, "measure.js"), measure(source));
    const options = { encoding: "utf8", stdio: "pipe", env: { ...process.env, HOME: folder } };
    const printed = execFileSync(pathOf("Firefox"), ["-xpcshell", join(folder, "measure.js")], options);
    return JSON.parse(/^lengths (.*)/m.exec(printed)[1]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

for (const [type, loop] of [
  ["PrimMap<int32, float64>", "probeByBits"],
  ["PrimMap<uint32, float64>", "probeByBits"],
  ["PrimSet<int32>", "probeByBits"],
  ["OrderedPrimMap<int32, float64>", "findInSequence"],
]) {
  test(`Firefox can inline each method on the path of a lookup in a ${type}, minified or not`, () => {
    const main = `import { ${[...new Set(type.match(/\w+/g))]} } from "primmap"; export const made = new ${type}();`;
    const { outputs, diagnostics } = compile({ "main.ts": main });
    assert.equal(diagnostics, "");
    for (const source of [outputs["main.js"], transformSync(outputs["main.js"], { minify: true }).code]) {
      const lengths = lengthsIn(source);
      assert.ok(lengths.some(([name]) => name === loop));
      assert.deepEqual(
        lengths.filter(([, bytes]) => bytes > MOST_BYTES),
        [],
      );
    }
  });
}
