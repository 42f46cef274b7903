import { atLeast, atMost, figure, times } from "../harness/report.mjs";

const IMPORT = 'import { type int32, type int53, OrderedPrimSet, type sequence } from "primmap";\n';

const contender = (rows, intern, plugin) => ({
  rename: (text) => IMPORT + text.replace("=> ROWS", `=> ${rows}`).replace("INTERN;", intern),
  plugin,
});

const JOINED = `const key = row.join();
    let id = ids.get(key);
    if (id === undefined) ids.set(key, (id = ids.size));`;

const interning = (item) => contender(`new OrderedPrimSet<sequence<${item}>>()`, "const id = ids.intern(row);", {});

const gain = (at, row, ours) => at("100k", row, "Map") / at("100k", row, ours);
const COLUMNS = { int32: "primmap", int53: "int53" };

export default {
  title: "Numbering rows of eight integers",
  unit: "ns a row",
  source: "sequences.ts",
  contenders: {
    Map: contender("new Map<string, number>()", JOINED),
    primmap: interning("int32"),
    int53: interning("int53"),
  },
  jobs: [{ name: "100k", run: "run", args: [1e5], quick: true }],
  targets: (at) => [
    ...["new", "present"].map((row) => atLeast(`${row} rows`, gain(at, row, "primmap"), 6)),
    atMost("memory", 1 / gain(at, "memory", "primmap"), 0.5),
  ],
  summary: {
    jobs: /./,
    contenders: ["Map", "primmap", "int53"],
    columns: Object.keys(COLUMNS),
    rows: [
      ["Speed for a new row", (at, column) => times(gain(at, "new", COLUMNS[column]))],
      ["Speed for a row that is present", (at, column) => times(gain(at, "present", COLUMNS[column]))],
      ["Memory", (at, column) => (1 / gain(at, "memory", COLUMNS[column])).toFixed(2)],
      ["Bytes allocated for a row that is present", (at, column) => figure(at("100k", "allocation", COLUMNS[column]))],
    ],
  },
};
