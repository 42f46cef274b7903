import { timesWithRange } from "../harness/report.mjs";

/** By the function that runs it. */
const JOBS = {
  numbers: "A `Map` of numbers: 4 million additions to 1 million keys, and a loop",
  joinedKeys: "Joined string keys: 2 million visits to 500,000 points",
  dictionary: "An object as a dictionary: 2 million freshly cut words, of 500,000",
  queue: "`shift()`: a breadth-first search of 4 million cells, with some thousands waiting",
  heap: "tinyqueue with a comparator: 1 million entries pushed and popped",
  arrays: "A `Map` of arrays: 2 million values under 500,000 keys, and 2 million reads of a key's",
  tree: "sorted-btree: 1 million writes, and 1 million searches for a floor",
  objects: "An array of objects: 2 million edges, built and summed",
};

export default {
  title: "What replaces what",
  unit: "ms for a first run",
  source: "replacements.ts",
  firstRuns: true,
  passes: 5,
  contenders: {
    before: { prelude: "export const isPorted: boolean = false;" },
    primmap: { prelude: "export const isPorted: boolean = true;", plugin: {} },
  },
  jobs: Object.keys(JOBS).map((name) => ({ name, run: name, quick: true })),
  summary: {
    jobs: /./,
    contenders: ["before", "primmap"],
    rows: Object.entries(JOBS).map(([name, label]) => [label, (at) => timesWithRange(at, name, "time", "before")]),
  },
};
