import { bandOf } from "../../dist/cjs/transformer/hosts/cli/profile/site.js";
import { SAVED } from "../../dist/cjs/transformer/hosts/cli/profile/verdict.js";

/** At least one size in each of the profile's bands. */
const SIZES = { 8: 8, 100: 100, "2k": 2000, "50k": 50_000, "500k": 500_000 };

const SORTS = {
  ids: "Dense ids",
  numbers: "Scattered numbers",
  unordered: "The same, to `PrimMap`",
  joined: "Two joined numbers",
  pooled: "Five, to a `sequence`",
};

const SCATTERED = "Math.imul(i, 0x2545f491) >> 2";

const CLASSES_AND_KEYS = {
  ids: ["OrderedPrimMap<int32, int32>", "i"],
  numbers: ["OrderedPrimMap<int32, int32>", SCATTERED],
  unordered: ["PrimMap<int32, int32>", SCATTERED],
  joined: ["OrderedPrimMap<tuple<int32, int32>, int32>", "i >> 6", "i & 63"],
  pooled: ["OrderedPrimMap<sequence<int32>, int32>", "i >> 6", "i & 63", "i & 7", "i % 5", "i % 11"],
};

/** `classOf` is given primmap's class for each sort of key, and `joined` the parts of a key. */
const prelude = (classOf, joined) => `import { OrderedPrimMap, PrimMap } from "primmap";
import type { int32, sequence, tuple } from "primmap";
export const sorts = {${Object.entries(CLASSES_AND_KEYS).map(
  ([sort, [name, ...parts]]) => `
  ${sort}: {
    create: () => new ${classOf(name)}(),
    keyOf: (i: number): unknown => ${parts.length === 1 ? parts : joined(parts)},
  }`,
)}};`;

const saved = (at, job, row) => Math.floor(at(job, row, "Map") - at(job, row, "primmap"));

export default {
  title: "What converting a map saves",
  unit: "ns in a first run",
  source: "savings.ts",
  firstRuns: true,
  contenders: {
    Map: {
      prelude: prelude(
        () => "Map<unknown, number>",
        (parts) => `(${parts.join(') + "," + (')})`,
      ),
    },
    primmap: {
      prelude: prelude(
        (name) => name,
        (parts) => `[${parts}]`,
      ),
      plugin: {},
    },
  },
  jobs: Object.keys(SORTS).flatMap((sort) =>
    Object.entries(SIZES).map(([label, size]) => ({ name: `${sort} ${label}`, run: "run", args: [sort, size, 1e6] })),
  ),
  targets: (at) =>
    Object.entries(SAVED).flatMap(([sort, bands]) =>
      Object.entries(SIZES).flatMap(([label, size]) =>
        ["entry", "call"].map((row, index) => {
          const [measured, assumed] = [saved(at, `${sort} ${label}`, row), bands[bandOf(size)][index]];
          const target = `${sort} ${label}, ${row}: the profile assumes ${assumed}`;
          return { target, measured: `${measured}`, met: measured >= assumed };
        }),
      ),
    ),
  summary: {
    jobs: /./,
    contenders: ["Map", "primmap"],
    columns: Object.keys(SIZES),
    rows: Object.entries(SORTS).map(([sort, label]) => [
      label,
      (at, size) => ["entry", "call"].map((row) => saved(at, `${sort} ${size}`, row)).join(" / "),
    ]),
  },
};
