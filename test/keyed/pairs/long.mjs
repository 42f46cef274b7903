// The long run of the pairs of operations. Usage: long.mjs [starts for each pair]
import { SORTS, tryEveryPair } from "./pairs.mjs";

const count = Number(process.argv[2] ?? 10);
if (!Number.isInteger(count) || count < 1) throw new Error("usage: long.mjs [starts for each pair]");
for (const sort of SORTS) console.log(`${sort.name}: ${tryEveryPair(sort, count)} runs agreed with Map`);
