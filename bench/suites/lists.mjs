import { atLeast, atMost, figure } from "../harness/report.mjs";

/** Lists of `others` are used first in the jobs that say so, as they are in a program that has several kinds. */
const OTHERS = ["int8", "uint8", "int16", "uint32", "float32"];

function prelude(name, list = () => "undefined", bits = "undefined") {
  const make = (kind) => `() => ${list(kind)}`;
  return `import { BitsList, PrimList, float64, int32, nullable, ${OTHERS} } from "primmap";
    export const name: string = "${name}";
    export const ints: any = ${make("int32")}, floats: any = ${make("float64")};
    export const others: any[] = [${OTHERS.map(make)}];
    export const packed: any = () => ${bits}, nullables: any = ${make("int32 | null")};`;
}

const typeOnly = prelude("primmap", (kind) => `new PrimList<${kind}>()`, "new BitsList<3>()");
const element = (kind) => (kind.endsWith("null") ? "nullable(int32)" : kind);
const arrayOf = (kind) => `${kind[0].toUpperCase()}${kind.slice(1).replace(" | null", "")}Array`;

const OURS = ["primmap", "rewrites off", "explicit"];
const ACCESS = ["int32", "float64"].flatMap((kind) => [
  { name: `${kind} 1M, alone`, run: kind, args: [false], quick: true },
  { name: `${kind} 1M, among six kinds`, run: kind, args: [true] },
]);

export default {
  title: "Lists",
  unit: "ns an item",
  source: "lists.ts",
  contenders: {
    mnemonist: { prelude: prelude("mnemonist", (kind) => `new (require("mnemonist").Vector)(${arrayOf(kind)}, 0)`) },
    primmap: { prelude: typeOnly, plugin: {} },
    "rewrites off": { prelude: typeOnly, plugin: { inline: false }, quick: false },
    explicit: {
      prelude: prelude("primmap", (kind) => `new PrimList({ element: ${element(kind)} })`, "new BitsList({ bits: 3 })"),
    },
    "typed array": { prelude: prelude("typed array") },
    typedfastbitset: { prelude: prelude("typedfastbitset") },
  },
  jobs: [
    ...ACCESS.map((job) => ({ ...job, only: ["mnemonist", ...OURS, "typed array"] })),
    { name: "random int32 1M", run: "sort", only: ["primmap", "typed array"], quick: true },
    { name: "BitList 1M", run: "bits", only: ["primmap", "explicit", "typedfastbitset"], quick: true },
    { name: "BitsList<3> 1M", run: "threeBits", only: OURS },
    { name: "memory 1M", run: "memory", only: ["primmap"], quick: true },
  ],
  targets(at) {
    const share = (job, row, rival) => at(job, row, "primmap") / at(job, row, rival);
    const worst = (row, rival) => {
      const shares = ACCESS.map(({ name }) => share(name, row, rival)).filter((ratio) => !Number.isNaN(ratio));
      return shares.length === 0 ? NaN : Math.max(...shares);
    };
    // The constant is 0.01 bits an item at this length, or 1,250 bytes a list.
    const bits = (row, most) => {
      const measured = at("memory 1M", row, "primmap");
      const target = `\`${row}\` after \`shrink()\`: ${most} bits an item, plus a constant`;
      return { target, measured: `${measured.toFixed(3)} bits`, met: measured <= most + 0.01 };
    };
    return [
      ...["push", "read", "for…of"].map((row) =>
        atMost(`Time against mnemonist, ${row}, worst`, worst(row, "mnemonist"), 1),
      ),
      atMost("Time against a typed array, read, worst", worst("read", "typed array"), 1.5),
      atLeast("Sort, against `Int32Array`'s", 1 / share("random int32 1M", "sort", "typed array"), 2),
      ...["count", "and", "or"].map((row) =>
        atMost(`Time against typedfastbitset, ${row}`, share("BitList 1M", row, "typedfastbitset"), 1.2),
      ),
      bits("BitsList<3>", 3),
      bits("nullable int32", 33),
    ];
  },
  summary: {
    jobs: /among six kinds/,
    contenders: ["primmap", "mnemonist"],
    columns: ["int32", "float64"],
    rows: ["push", "read", "for…of"].map((row) => [
      row,
      (at, kind) =>
        ["primmap", "mnemonist"].map((name) => figure(at(`${kind} 1M, among six kinds`, row, name))).join(" / "),
    ]),
  },
};
