import { readFileSync } from "node:fs";
import { contenders } from "../harness/contenders.mjs";

const ROWS = ["get ?? 0", "get!", "update", "loop step"];
const JOBS = { "small function": "small", "very large function": "large" };
const HELPERS = 150;

/** Two copies of the workloads. In `large`, each loop also calls many small functions that are as hot as the map. */
function source() {
  const text = readFileSync("bench/suites/allocation.ts", "utf8");
  const start = text.indexOf("const SIZE");
  const copy = (name, ballast) =>
    `namespace ${name}Copy {\n${text.slice(start).replaceAll("/* BALLAST */", ballast)}\n}\nexport const ${name} = ${name}Copy.run;\n`;
  const numbers = Array.from({ length: HELPERS }, (_, index) => index);
  const helpers = numbers.map(
    (n) =>
      `function mix${n}(x: number) { const y = Math.imul(x ^ ${n}, 31) ^ (x >> 3); return (y ^ (y >> 7) ^ (y << 2)) & 255; }\n`,
  );
  const ballast = numbers.map((n) => `noise[0] ^= mix${n}(i);`).join("\n");
  return text.slice(0, start) + helpers.join("") + copy("small", "") + copy("large", ballast);
}

export default {
  title: "Heap allocation once warm",
  unit: "bytes an operation",
  source,
  contenders: contenders({ create: "int32 float64" }),
  jobs: Object.entries(JOBS).map(([name, run]) => ({
    name,
    run,
    only: ["Map", "primmap", "rewrites off"],
    flags: ["--min-semi-space-size=256", "--max-semi-space-size=256"],
    quick: true,
  })),
  targets: (at) =>
    Object.keys(JOBS).map((job) => {
      const most = Math.max(...ROWS.map((row) => at(job, row, "primmap")));
      return { target: `In a ${job}: none`, measured: `${most} bytes`, met: most === 0 };
    }),
};
