// Prints, as Markdown, what primmap adds to a build's time. Usage: build.mjs [rounds] [part]...
// The parts are "classic" (TypeScript 6), and "native" and "exposed" (TypeScript 7).
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { CHECKOUT } from "../test/support/folder.mjs";
import { linkedProject } from "../test/support/linked.mjs";
import { recipe } from "../toolchains/support/docs.mjs";
import { install } from "../toolchains/support/project.mjs";

const FILES = 1000;
const USERS = 50;
const ROUNDS = Number(process.argv[2] ?? 5);
const MAX_OVERHEAD = 0.1;

const CONFIG = {
  compilerOptions: {
    target: "ES2022",
    module: "NodeNext",
    strict: true,
    skipLibCheck: true,
    rootDir: "src",
    outDir: "dist",
    plugins: [{ transform: "primmap/transformer", transformProgram: true }],
  },
  include: ["src"],
};

const KINDS = ["int32, float64", "int32, int32", "uint32, float32", "int53, float64", "uint16, int32"];

function primmapPart(index) {
  return `
export function tally(rows: readonly Row${index}[]): number {
  const totals = new PrimMap<${KINDS[(index / (FILES / USERS)) % KINDS.length]}>();
  const seen = new PrimSet<int32>();
  for (const row of rows) {
    totals.set(row.id, (totals.get(row.id) ?? 0) + row.weight);
    if (!seen.has(row.id)) seen.add(row.id);
  }
  let sum = seen.size;
  for (const [id, total] of totals) sum += id * total;
  return sum;
}
`;
}

/**
 * Ordinary application code, with the loops and `Map` calls that the transformer must look at. Every file imports two
 * earlier ones, so all reach primmap through their imports. Unless `isExposed`, each container stays inside its
 * function; with it, every file can see one, and the checker is asked about them all.
 */
function source(index, isExposed) {
  const usesPrimmap = index % (FILES / USERS) === 0;
  const [near, far] = [index - 1, index >> 1];
  const imports = [
    usesPrimmap && `import { PrimMap, PrimSet, float32, float64, int32, int53, uint16, uint32 } from "primmap";`,
    index > 0 && `import { Store${near} } from "./file${near}.js";`,
    index > 0 && `import { report as reportFar } from "./file${far}.js";`,
    isExposed && (index > 0 ? `export { ids } from "./file${far}.js";` : "export const ids = new PrimSet<int32>();"),
  ];
  return `${imports.filter(Boolean).join("\n")}

export interface Row${index} {
  readonly id: number;
  readonly name: string;
  readonly weight: number;
  readonly tags: readonly string[];
}

export type Event${index} = { type: "add"; row: Row${index} } | { type: "drop"; id: number } | { type: "reset" };

export class Store${index} {
  private readonly rows = new Map<number, Row${index}>();
  private readonly listeners: ((event: Event${index}) => void)[] = [];

  apply(event: Event${index}): void {
    switch (event.type) {
      case "add":
        if (this.rows.has(event.row.id)) throw new Error(\`duplicate row \${event.row.id}\`);
        this.rows.set(event.row.id, event.row);
        break;
      case "drop":
        this.rows.delete(event.id);
        break;
      default:
        this.rows.clear();
    }
    for (const listener of this.listeners) listener(event);
  }

  subscribe(listener: (event: Event${index}) => void): () => void {
    this.listeners.push(listener);
    return () => void this.listeners.splice(this.listeners.indexOf(listener), 1);
  }

  nameOf(id: number): string {
    return this.rows.get(id)?.name ?? "unknown";
  }

  async load(fetchRows: (page: number) => Promise<Row${index}[]>): Promise<number> {
    const pages = await Promise.all([0, 1, 2].map((page) => fetchRows(page)));
    pages.flat().forEach((row) => this.apply({ type: "add", row }));
    return this.rows.size;
  }
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

export function report(rows: readonly Row${index}[]): string {
  const heavy = rows.filter((row) => row.weight > 1).sort((a, b) => b.weight - a.weight);
  const lines = [...groupBy(heavy, (row) => row.tags[0] ?? "none")].map(([tag, group]) => \`\${tag}: \${group.length}\`);
  return ${index > 0 ? `lines.length > 0 ? lines.join("\\n") : new Store${near}().nameOf(0) + reportFar([])` : `lines.join("\\n")`};
}
${usesPrimmap ? primmapPart(index) : ""}`;
}

const COMMANDS = {
  tsc: ["node_modules/typescript/bin/tsc"],
  "primmap build": ["dist/cjs/transformer/hosts/cli/main.js", "build"],
  tspc: ["node_modules/ts-patch/bin/tspc.js"],
  "tspc -p no-plugin.json": ["node_modules/ts-patch/bin/tspc.js", "-p", "no-plugin.json"],
};

const transforms = (name) => name !== "tsc" && !name.includes("no-plugin");
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const verdict = (isMet) => (isMet ? "met" : "missed");

function sourcesOf(isExposed) {
  return Array.from({ length: FILES }, (_, index) => [`src/file${index}.ts`, source(index, isExposed)]);
}

function timeScript(folder, [script, ...args]) {
  folder.write({ dist: null });
  const start = performance.now();
  const { status, stdout } = spawnSync(process.execPath, [script, ...args], { cwd: folder.path });
  const seconds = (performance.now() - start) / 1000;
  assert.equal(status, 0, String(stdout));
  return seconds;
}

/** The compiler must leave `definers` files that define a specialization. */
function timeCompiler(folder, command, definers) {
  const seconds = timeScript(folder, command);
  const specialized = folder.list("dist").filter((file) => /\$specialize|_alone\$/.test(folder.read(`dist/${file}`)));
  assert.equal(specialized.length, definers);
  return seconds;
}

function timeBuild(folder, name) {
  const [script, ...args] = COMMANDS[name];
  return timeCompiler(folder, [join(CHECKOUT, script), ...args], transforms(name) ? USERS : 0);
}

function nativeRows(isExposed) {
  const lib = { entry: "src/all.js", formats: ["es"], fileName: "all" };
  const viteConfig = (plugins) => `import primmap from "primmap/vite";
export default { plugins: [${plugins}], build: { lib: ${JSON.stringify(lib)} } };`;
  const folder = install(recipe("Vite").packages).write({
    ...Object.fromEntries(sourcesOf(isExposed)),
    "src/all.js": Array.from({ length: FILES }, (_, index) => `export * as f${index} from "./file${index}.ts";`).join(
      "\n",
    ),
    "tsconfig.json": CONFIG,
    "alone.mjs": viteConfig("").replace(/.*\n/, ""),
    "plugin.mjs": viteConfig("primmap()"),
  });
  const vite = (config) => {
    const seconds = timeScript(folder, ["node_modules/vite/bin/vite.js", "build", "-c", config]);
    assert.equal(folder.read("dist/all.js").includes("PrimMap<int53, float64>"), config === "plugin.mjs");
    return seconds;
  };
  const rounds = Array.from({ length: ROUNDS }, () => ({
    tsc: timeCompiler(folder, ["node_modules/typescript/bin/tsc"], 0),
    build: timeCompiler(folder, ["node_modules/primmap/dist/cjs/transformer/hosts/cli/main.js", "build"], USERS),
    alone: vite("alone.mjs"),
    plugin: vite("plugin.mjs"),
  }));
  const time = (name) => `${median(rounds.map((round) => round[name])).toFixed(2)} s`;
  const row = (what, measured, ratioOf, limit) => {
    const ratios = rounds.map(ratioOf);
    const [middle, low, high] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((each) =>
      each.toFixed(2),
    );
    return [
      what,
      `${measured} ${middle}× \`tsc\` (${low} to ${high})`,
      `at most ${limit}×: ${verdict(median(ratios) <= limit)}`,
    ];
  };
  return [
    [`\`tsc\` 7: the same files${isExposed ? ", all of which can see a container" : ""}`, time("tsc"), ""],
    row("`primmap build` on the same", `${time("build")},`, ({ build, tsc }) => build / tsc, 1.5),
    row(
      "Vite on the same",
      `${time("alone")} alone; the plugin adds`,
      ({ plugin, alone, tsc }) => (plugin - alone) / tsc,
      1,
    ),
  ];
}

function overheadRows() {
  const sources = sourcesOf(false);
  const folder = linkedProject({
    ...Object.fromEntries(sources),
    "tsconfig.json": CONFIG,
    "no-plugin.json": { extends: "./tsconfig.json", compilerOptions: { plugins: [] } },
  });
  const lines = sources.reduce((count, [, text]) => count + text.split("\n").length, 0);
  const names = Object.keys(COMMANDS);
  // ts-patch patches the compiler on its first run, and keeps the result.
  timeBuild(folder, "tspc");
  const rounds = Array.from({ length: ROUNDS }, () => names.map((name) => timeBuild(folder, name)));
  return names.map((name, column) => {
    const time = `${median(rounds.map((round) => round[column])).toFixed(2)} s`;
    if (column === 0) return [`\`tsc\` 6: ${FILES} files, ${lines} lines, ${USERS} files using primmap`, time, ""];
    const overheads = rounds.map((round) => round[column] / round[0] - 1);
    const [middle, low, high] = [median(overheads), Math.min(...overheads), Math.max(...overheads)].map(
      (part) => `${part < 0 ? "" : "+"}${(part * 100).toFixed(1)}%`,
    );
    const target = `at most +${MAX_OVERHEAD * 100}%: ${verdict(median(overheads) <= MAX_OVERHEAD)}`;
    return [`\`${name}\` on the same`, `${time}, ${middle} (${low} to ${high})`, transforms(name) ? target : ""];
  });
}

const PARTS = {
  classic: overheadRows,
  native: () => nativeRows(false),
  exposed: () => nativeRows(true),
};

const rows = [
  ["What", "Measured", "Target"],
  ["---", "---", "---"],
];
for (const part of process.argv.length > 3 ? process.argv.slice(3) : Object.keys(PARTS)) rows.push(...PARTS[part]());
for (const row of rows) console.log(`| ${row.join(" | ")} |`);
console.log(`\nTimes are medians of ${ROUNDS} rounds. Overhead is the median and range of the ratio within a round.`);
