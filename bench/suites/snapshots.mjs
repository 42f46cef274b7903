import { contenders } from "../harness/contenders.mjs";
import { atLeast } from "../harness/report.mjs";

const { Map: builtIn, primmap } = contenders({ create: "int32 float64" });

const THROUGH_JSON = `
export const save = (map: Map<number, number>) => JSON.stringify([...map]);
export const load = (text: string) => new Map<number, number>(JSON.parse(text));`;

const THROUGH_BYTES = `
export const save = (map: PrimMap<int32, float64>) => map.toBytes();
export const load = (bytes: Uint8Array) => PrimMap.fromBytes<int32, float64>(bytes);`;

export default {
  title: "Snapshots, against Map through JSON",
  unit: "ns an entry",
  source: "snapshots.ts",
  contenders: {
    Map: { ...builtIn, prelude: builtIn.prelude + THROUGH_JSON },
    primmap: { ...primmap, prelude: primmap.prelude + THROUGH_BYTES },
  },
  jobs: [{ name: "1M", run: "run" }],
  targets(at) {
    const total = (contender) => at("1M", "save", contender) + at("1M", "load", contender);
    return [atLeast("Save and load", total("Map") / total("primmap"), 10)];
  },
};
