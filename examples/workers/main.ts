// Two workers query one large table. It is built once, and neither worker has a copy of it.
// Usage: npm run demo:workers
import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { type int32, PrimMap, type PrimMapHandle } from "primmap";

const USERS = 5_000_000;

interface Task {
  readonly handle: PrimMapHandle<int32, int32>;
  readonly from: number;
  readonly to: number;
}

/** Adds up the scores of a range of user ids, most of which belong to no user. */
function totalScore({ handle, from, to }: Task): number {
  const scores = PrimMap.attach<int32, int32>(handle);
  let total = 0;
  for (let id = from; id < to; id++) total += scores.get(id) ?? 0;
  return total;
}

async function main(): Promise<void> {
  const scores = new PrimMap<int32, int32>({ expectedSize: USERS });
  let expected = 0;
  for (let user = 0; user < USERS; user++) expected += scores.addValue(user * 4, user % 100);

  const handle = scores.share();
  const tasks: Task[] = [0, 1].map((half) => ({ handle, from: half * USERS * 2, to: (half + 1) * USERS * 2 }));
  const replies = await Promise.all(tasks.map((task) => once(new Worker(__filename, { workerData: task }), "message")));
  const [first, second] = replies.flat() as number[];
  if (first + second !== expected) throw new Error(`the workers found ${first + second}, not ${expected}`);
  console.log(
    `Two workers found ${first} + ${second} points in one table of ${Math.round(scores.byteLength / 1e6)} MB.`,
  );
}

if (isMainThread) void main();
else parentPort!.postMessage(totalScore(workerData));
