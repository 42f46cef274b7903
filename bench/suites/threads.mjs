const contender = (isShared) => ({ prelude: `export const isShared: boolean = ${isShared};`, plugin: {} });

export default {
  title: "A shared table in a worker, against a local copy",
  unit: "ns an operation",
  source: "threads.ts",
  contenders: { "local copy": contender(false), attached: contender(true) },
  jobs: Object.entries({ "100k": 1e5, "1M": 1e6 }).map(([name, size]) => ({ name, run: "run", args: [size] })),
};
