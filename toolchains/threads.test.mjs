import assert from "node:assert/strict";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BROWSERS, ISOLATED, valueIn } from "../test/support/browsers.mjs";
import { compile } from "../test/support/compile.mjs";
import { test } from "../test/support/test.mjs";

const PAGE = `
import { PrimMap, PrimSet, type int32, type float64, type int64 } from "primmap";
export async function run() {
  const map = new PrimMap<int32, float64>();
  for (let key = 0; key < 100_000; key++) map.set(key * 7, key / 2);
  const handles = [map.share(), new PrimSet<int64>([2n ** 60n]).share()];
  map.clear();
  const ask = (worker: Worker) =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
      worker.postMessage(handles);
    });
  return Promise.all([0, 1].map(() => ask(new Worker("worker.js", { type: "module" }))));
}`;

const WORKER = `
import { PrimMap, PrimSet, type int32, type float64, type int64 } from "primmap";
onmessage = ({ data }) => {
  const map = PrimMap.attach<int32, float64>(data[0]);
  const isShared = data[0].image.keys.buffer instanceof SharedArrayBuffer;
  postMessage([map.size, map.get(70) ?? -1, map.get(71) ?? -1, PrimSet.attach<int64>(data[1]).has(2n ** 60n), isShared]);
};`;

/** What the page's `run` gives when it is served with `headers`. It loads the ES module build with no bundler. */
async function runPage(browser, headers) {
  const compilerOptions = { module: "es2020", moduleResolution: "bundler", lib: ["es2022", "dom"] };
  const { outputs, diagnostics } = compile({ "page.ts": PAGE, "worker.ts": WORKER }, { compilerOptions });
  assert.equal(diagnostics, "");
  const folder = mkdtempSync(join(tmpdir(), "primmap-threads-"));
  try {
    cpSync("dist/esm", join(folder, "primmap"), { recursive: true });
    writeFileSync(join(folder, "index.html"), "<!doctype html>");
    for (const [name, text] of Object.entries(outputs)) {
      writeFileSync(join(folder, name), text.replace('"primmap"', '"./primmap/index.js"'));
    }
    return await valueIn(browser, folder, headers, "import('./page.js').then(({ run }) => run())");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

for (const browser of BROWSERS) {
  test(`two web workers read a shared map and set in ${browser}`, async () => {
    assert.deepEqual(await runPage(browser, ISOLATED), Array(2).fill([100_000, 5, -1, true, true]));
  });

  test(`a page that is not cross-origin isolated is told so in ${browser}`, async () => {
    await assert.rejects(runPage(browser, {}), /no SharedArrayBuffer; a web page must be cross-origin isolated/);
  });
}
