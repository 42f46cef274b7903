// Counts work, so that no test has to time it. Import this first: the engine counts only in code compiled later.
import { Session } from "node:inspector";
import { setFlagsFromString } from "node:v8";
import { watchingAllocations } from "./allocations.mjs";

// Optimized code does not count calls, and when it takes over depends on how busy the machine is.
setFlagsFromString("--no-opt");

const session = new Session();
session.connect();

/** A session on its own thread answers at once. */
function ask(method, parameters) {
  let answer;
  session.post(method, parameters, (error, result) => {
    answer = { error, result };
  });
  if (answer.error) throw answer.error;
  return answer.result;
}

ask("Profiler.enable");
ask("Profiler.startPreciseCoverage", { callCount: true, detailed: true });

/** The runtime, and the classes that `specializedClass` emits. */
const isProduct = ({ url }) => /\/dist\/cjs\/runtime\.js$|^specialized\.js$/.test(url);

const TypedArray = Object.getPrototypeOf(Int32Array);

/** The blocks of the product's code that `body` runs, and one more for each 16 items that it allocates or fills. */
export function workOf(body, isCounted = isProduct) {
  const { fill } = TypedArray.prototype;
  let items = 0;
  TypedArray.prototype.fill = function (value, from, to) {
    items += this.subarray(from, to).length;
    return fill.call(this, value, from, to);
  };
  ask("Profiler.takePreciseCoverage");
  try {
    watchingAllocations((length) => (items += length), body);
  } finally {
    TypedArray.prototype.fill = fill;
  }
  const scripts = ask("Profiler.takePreciseCoverage").result.filter(isCounted);
  const ranges = scripts.flatMap(({ functions }) => functions.flatMap((each) => each.ranges));
  return ranges.reduce((sum, { count }) => sum + count, items / 16);
}
