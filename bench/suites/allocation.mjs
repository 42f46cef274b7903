import { allocationSuite } from "../harness/ballast.mjs";
import { contenders } from "../harness/contenders.mjs";

const ROWS = ["get ?? 0", "get!", "update", "loop step"];

export default {
  title: "Heap allocation once warm",
  contenders: contenders({ create: "int32 float64" }),
  ...allocationSuite("allocation.ts", ROWS, ["Map", "primmap", "rewrites off"]),
};
