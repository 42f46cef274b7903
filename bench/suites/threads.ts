import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { type float64, type int32, PrimMap, type PrimMapHandle, type ReadonlyPrimMap } from "primmap";
import { isShared } from "./contender.js";
import { freshKeys, type Rows, Stopwatch } from "./tools.js";

interface Task {
  readonly handle: PrimMapHandle<int32, float64>;
  readonly drawn: Int32Array;
}

function hit(map: ReadonlyPrimMap<int32, float64>, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]) ?? 0;
  return sum;
}

/** In the worker: the shared table itself, or a local clone of it. */
function work({ handle, drawn }: Task): Rows {
  const open = (): ReadonlyPrimMap<int32, float64> => {
    const attached = PrimMap.attach<int32, float64>(handle);
    return isShared ? attached : attached.clone();
  };
  const watch = new Stopwatch();
  for (let round = 0; round < 5; round++) watch.time("open", 1000, () => open().size);
  const map = open();
  for (let round = 0; round < 9; round++) watch.time("hit", drawn.length, () => hit(map, drawn));
  const rows = watch.medians();
  return { ...rows, open: { ...rows.open, unit: "µs in all" } };
}

if (!isMainThread) parentPort!.postMessage(work(workerData));

export async function run(size: number): Promise<Rows> {
  const { present, drawn } = freshKeys("random", size);
  const map = new PrimMap<int32, float64>();
  for (let i = 0; i < size; i++) map.set(present[i], i + 0.5);
  const task: Task = { handle: map.share(), drawn };
  const [rows] = await once(new Worker(__filename, { workerData: task }), "message");
  return rows;
}
