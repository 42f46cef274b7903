import { ratioChart } from "../harness/chart.mjs";
import { RENAMED } from "../harness/contenders.mjs";
import { atLeast, atMost, CLASSES, geometricMean, lookupIn, times } from "../harness/report.mjs";

const SIZES = [1, 2, 4, 10, 24, 50, 100, 300, 1000];

/** A job's first word is its group. */
const job = (name, run, ...args) => ({ name, run, args, quick: true });

const KEPT = SIZES.map((size) => job(`kept ${size}`, "keptMaps", size));
const SEEN = SIZES.map((size) => job(`seen ${size}`, "seenSets", size));

/** A job on each side of the small form's limit. */
const inBothForms = (name, run, more) => [500, 5000].map((size) => ({ ...job(`${name} ${size}`, run, size), ...more }));

/** Spreads, and loops that no rewrite can reach. */
const UNREWRITTEN = [
  ...inBothForms("loop ReadonlyMap", "loopReadonlyMap"),
  ...inBothForms("loop Iterable", "loopIterable"),
  ...inBothForms("loop forEach Map", "loopForEach"),
  ...inBothForms("spread set", "spreadSet"),
  ...inBothForms("spread keys", "spreadKeys"),
  ...inBothForms("spread values", "spreadValues"),
  ...inBothForms("spread sort", "spreadAndSort"),
  ...inBothForms("spread distinct", "spreadDistinct"),
  ...inBothForms("spread into Map", "intoBuiltInMap"),
  ...inBothForms("spread into Set", "intoBuiltInSet"),
  job("spread list", "spreadList", 500),
  job("spread list from", "arrayFromList", 500),
];

const OTHERS = [
  ...inBothForms("loop PrimSet", "loopSet"),
  ...inBothForms("copy set", "copySet"),
  ...inBothForms("copy map", "copyMap"),
  ...inBothForms("algebra loops", "algebraByLoops"),
  ...inBothForms("algebra methods", "algebraByMethods", { since: 22 }),
  ...[200, 5000].map((size) => job(`task refill ${size}`, "clearAndRefill", size)),
  job("task group", "groupIntoArrays"),
  job("task search", "breadthFirst"),
  job("task memo", "memoized", 500),
  job("task worklist", "drainWorklist", 500),
  job("task routes", "findRoutes", 40),
  job("count scattered", "countScattered", 200_000),
  job("count ids", "countIds", 200_000),
  job("task 3M", "buildLarge"),
];

const STRINGS = job("task strings", "countStrings");

/** A cache evicts its first key, so only the ordered class gives the built-in's answer. */
const caches = (keys, run) =>
  [1000, 100_000].map((size) => ({ ...job(`cache ${keys} ${size}`, run, size), only: ["built-in", "ordered"] }));

const NUMBER_CACHES = caches("int32", "cacheNumbers");
const STRING_CACHES = caches("string", "cacheStrings");

const JOBS = [...KEPT, ...SEEN, ...UNREWRITTEN, ...OTHERS, STRINGS];

/** `floors` adds `[label, jobs, least]` for each group whose worst row has a target for this contender alone. */
function targetsOf(at, contender, mean, floors) {
  const ratios = (jobs, row) =>
    jobs.flatMap(({ name, since }) => {
      const ratio = at(name, row, "built-in") / at(name, row, contender);
      return since !== undefined && Number.isNaN(ratio) ? [] : [ratio];
    });
  const gains = (jobs) => ratios(jobs, "time");
  const shares = ratios(KEPT, "memory").map((ratio) => 1 / ratio);
  return [
    atLeast(`${contender}, geometric mean`, geometricMean(gains(JOBS)), mean),
    ...Object.entries({ "kept maps": KEPT, "short-lived sets": SEEN }).flatMap(([label, jobs]) => [
      atLeast(`${contender}, ${label}, worst size`, Math.min(...gains(jobs)), 1),
      atLeast(`${contender}, ${label}, geometric mean`, geometricMean(gains(jobs)), 1.2),
    ]),
    atMost(`${contender}, memory of kept maps, worst size`, Math.max(...shares), 1),
    atMost(`${contender}, memory of kept maps, geometric mean`, geometricMean(shares), 0.8),
    atLeast(`${contender}, spreads and loops that are not rewritten, worst`, Math.min(...gains(UNREWRITTEN)), 0.5),
    ...floors.map(([label, jobs, least]) => atLeast(`${contender}, ${label}, worst`, Math.min(...gains(jobs)), least)),
  ];
}

/** The rows of the summary, each with the jobs that it is the geometric mean of. */
const QUESTIONS = {
  "All but the caches": /^(?!cache)/,
  "Kept maps of 1 to 1,000 entries": /^kept/,
  "Short-lived sets of 1 to 1,000": /^seen/,
  "A loop over a set of 500": /^loop PrimSet 500$/,
  "The same over 5,000": /^loop PrimSet 5000/,
  "Loops through a `Map` or `Iterable` type, of 500": /^loop (?!PrimSet).* 500$/,
  "The same of 5,000": /^loop (?!PrimSet).* 5000/,
  "Spreads, `Array.from`, `new Map(m)`, of 500": /^spread(?!.*5000)/,
  "The same of 5,000 entries": /^spread.*5000/,
  Copies: /^copy/,
  "Set algebra": /^algebra/,
  "Clear and refill": /^task refill/,
  "Grouping, graph search, a memo, a worklist": /^task (group|search|memo|worklist)/,
  "A* on a grid, with three containers a query": /^task routes/,
  "Counting 200,000 scattered keys": /^count scattered/,
  "Counting 200,000 ids": /^count ids/,
  "Counting strings": /^task strings/,
  "One map of 3 million": /^task 3M/,
  "A cache of numbers, least recently used": /^cache int32/,
  "The same with strings": /^cache string/,
};

function gainsOf(at, pattern, contender, row) {
  return [...JOBS, ...NUMBER_CACHES, ...STRING_CACHES]
    .filter(({ name }) => pattern.test(name))
    .map(({ name }) => at(name, row, "built-in") / at(name, row, contender))
    .filter((gain) => !Number.isNaN(gain));
}

export default {
  title: "Everyday code",
  unit: "ms for a first run",
  source: "everyday.ts",
  firstRuns: true,
  contenders: RENAMED,
  jobs: [...JOBS, ...NUMBER_CACHES, ...STRING_CACHES],
  targets: (at) => [
    ...targetsOf(at, "primmap", 1.3, [["other rows", [...OTHERS, STRINGS], 1]]),
    ...targetsOf(at, "ordered", 1.2, [
      ["other rows", OTHERS, 1],
      ["caches of numbers", NUMBER_CACHES, 2],
      ["caches of strings, and counting strings", [...STRING_CACHES, STRINGS], 0.95],
    ]),
  ],
  summary: {
    jobs: /./,
    contenders: Object.keys(RENAMED),
    columns: Object.keys(CLASSES),
    rows: [
      ...Object.entries(QUESTIONS).map(([label, pattern]) => [
        label,
        (at, column) => {
          const gains = gainsOf(at, pattern, CLASSES[column], "time");
          const range = [Math.min(...gains), Math.max(...gains)].map((gain) => gain.toFixed(1)).join("–");
          return times(geometricMean(gains)) + (gains.length > 1 ? ` (${range})` : "");
        },
      ]),
      [
        "Memory of the kept maps",
        (at, column) => (1 / geometricMean(gainsOf(at, /^kept/, CLASSES[column], "memory"))).toFixed(2),
      ],
    ],
  },
  chart: (runs) =>
    ratioChart(
      "Times faster than Map and Set: everyday code, run once",
      JOBS.filter(({ since }) => since === undefined).map(({ name }) => name),
      runs.map((run) => ({
        name: run.engine,
        ratios: JOBS.filter(({ since }) => since === undefined).map(
          ({ name }) => gainsOf(lookupIn(run), new RegExp(`^${name}$`), "primmap", "time")[0],
        ),
      })),
    ),
};
