// For the suites that count what code allocates in a small function, and in one that is too large to inline into.
import { readFileSync } from "node:fs";

const JOBS = { "small function": "small", "very large function": "large" };
const HELPERS = 150;

/** Two copies of a file's workloads. In `large`, each loop also calls many small functions that are as hot as the rest. */
function sourceOf(file) {
  const text = readFileSync(`bench/suites/${file}`, "utf8");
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

/** A suite's source, jobs and targets. `rows` are those that must allocate nothing, and `only` the contenders to run. */
export function allocationSuite(file, rows, only) {
  const flags = ["--min-semi-space-size=256", "--max-semi-space-size=256"];
  return {
    unit: "bytes an operation",
    source: () => sourceOf(file),
    jobs: Object.entries(JOBS).map(([name, run]) => ({ name, run, only, flags, quick: true })),
    targets: (at) =>
      Object.keys(JOBS).map((job) => {
        const most = Math.max(...rows.map((row) => at(job, row, "primmap")));
        return { target: `In a ${job}: none`, measured: `${most} bytes`, met: most === 0 };
      }),
  };
}
