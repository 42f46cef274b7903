import { allocationSuite } from "../harness/ballast.mjs";

const ROWS = ["list set, get", "deque push, shift", "heap push, pop", "map get, set", "loops"];

export default {
  title: "Heap allocation of structs once warm",
  contenders: { "rewrites off": { plugin: { inline: false } }, primmap: { plugin: {} } },
  ...allocationSuite("struct-allocation.ts", ROWS),
};
