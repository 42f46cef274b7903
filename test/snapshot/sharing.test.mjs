import assert from "node:assert/strict";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { float64, int32, PrimMap, PrimSet, reference, uint8 } from "primmap";
import { formsOf, MAPS, SETS } from "../support/forms.mjs";
import { scattered } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

const kinds = { key: int32, value: float64 };

const WORKER = `
const { parentPort, workerData } = require("node:worker_threads");
const { int32, float64, ...classes } = require("primmap");
const map = classes[workerData.name].attach(workerData.handle, { key: int32, value: float64 });
parentPort.once("message", ({ name, handle, keys }) => {
  const set = classes[name].attach(handle, { element: int32 });
  parentPort.postMessage({ values: keys.map((key) => map.getOrDefault(key)), found: keys.map((key) => set.has(key)), size: map.size });
});`;

const sets = formsOf(SETS, [["int32"]]);

for (const [index, form] of formsOf(MAPS, [["int32", "float64"]]).entries()) {
  test(`${form.name}: workers read the shared memory itself, and later writes to the original do not reach it`, async () => {
    const keys = [0, ...scattered(5000)];
    const map = form.make(
      keys.slice(0, 4000).map((key) => [key, key / 2]),
      { defaultValue: -1 },
    );
    const set = sets[index].make(keys.slice(10));
    const [handle, setHandle] = [map.share(), set.share()];
    const workers = [0, 1].map(() => new Worker(WORKER, { eval: true, workerData: { name: form.Class.name, handle } }));
    await Promise.all(workers.map((worker) => once(worker, "online")));
    map.replaceAll(() => 0);
    set.clear();
    // Only a worker with no copy of its own can see this write, made after the handle was sent.
    handle.image.values[0] = 77;
    const replies = workers.map((worker) => once(worker, "message"));
    for (const worker of workers) worker.postMessage({ name: set.constructor.name, handle: setHandle, keys });
    for (const [reply] of await Promise.all(replies)) {
      const values = keys.map((key, at) => (at === 0 ? 77 : at < 4000 ? key / 2 : -1));
      assert.deepEqual(reply, { values, found: keys.map((_, at) => at >= 10), size: 4000 });
    }
  });

  test(`${form.name}: attach takes the handle's arrays as they are`, () => {
    const handle = form.make(scattered(100).map((key) => [key, 1])).share();
    const attached = form.Class.attach(handle, form.options());
    handle.image.values.fill(2);
    assert.deepEqual(new Set(attached.values()), new Set([2]));
  });

  test(`${form.name}: a small map's handle holds its own entries alone`, () => {
    const [, map] = [form.make([[1, 111]]), form.make([[2, 222]]), form.make([[3, 333]])];
    assert.deepEqual([...map.share().image.values].filter(Boolean), [222]);
  });

  test(`${form.name}: a wrong handle is refused by cause`, () => {
    const handle = form.make([[1, 1]]).share();
    const refusals = [
      [new PrimMap({ key: int32, value: uint8 }).share(), /other kinds: it is a PrimMap<int32, uint8>/],
      [new PrimSet({ element: int32 }).share(), /other kinds: it is a PrimSet<int32>/],
      [{ ...handle, primmap: "00000000" }, /incompatible version/],
      [JSON.parse(JSON.stringify(handle)), /is not a handle from share\(\)/],
      [undefined, /undefined is not a handle/],
    ];
    for (const [bad, message] of refusals)
      assert.throws(() => form.Class.attach(bad, form.options()), { name: "TypeError", message });
  });
}

test("what cannot be shared says why", () => {
  assert.throws(() => new PrimSet({ element: reference() }).share(), /share: it holds references/);
  const keyEquivalence = { hash: Number, equals: Object.is };
  assert.throws(() => new PrimMap({ ...kinds, keyEquivalence }).share(), /a keyEquivalence cannot be shared/);
  const Real = SharedArrayBuffer;
  globalThis.SharedArrayBuffer = undefined;
  try {
    assert.throws(() => new PrimMap(kinds).share(), /no SharedArrayBuffer; a web page must be cross-origin isolated/);
  } finally {
    globalThis.SharedArrayBuffer = Real;
  }
});
