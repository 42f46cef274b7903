// tsc writes code that throws for each file that constructs a container, and we replace it afterwards. A build that ends
// between the two puts back what was there before.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Config, stateOf } from "../../shared/config/tsconfig.js";

/** A script or its map, with the letter of its module format. */
const OUTPUT = /\.([cm]?)jsx?(\.map)?$/;

/** The scripts and maps under `folder` that stand for a source under `root`. */
function outputsIn(folder: string, root: string): string[] {
  if (!existsSync(folder) || !existsSync(root)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    if (entry.isDirectory()) {
      return /^(node_modules|\.git)$/.test(name) ? [] : outputsIn(join(folder, name), join(root, name));
    }
    // A script beside the sources is output only if it has a TypeScript twin.
    const endings = folder === root ? ["ts", "tsx"] : ["ts", "tsx", "js", "jsx"];
    const hasSource = (ending: string): boolean => existsSync(join(root, name.replace(OUTPUT, `.$1${ending}`)));
    return entry.isFile() && OUTPUT.test(name) && endings.some(hasSource) ? [join(folder, name)] : [];
  });
}

export class LastOutput {
  private readonly files = new Map<string, Buffer>();
  private readonly states: readonly string[];

  constructor(configs: readonly Config[]) {
    // This asks the compiler, which the signal may end before `restore`.
    this.states = configs.map(stateOf);
    for (const { path, options } of configs) {
      const root = options.rootDir ?? dirname(path);
      for (const output of outputsIn(options.outDir ?? root, root)) this.files.set(output, readFileSync(output));
    }
  }

  restore(): void {
    const changed = [...this.files].filter(([path, bytes]) => existsSync(path) && !readFileSync(path).equals(bytes));
    // With its state, tsc would take the older output for up to date.
    if (changed.length > 0) for (const state of this.states) rmSync(state, { force: true });
    for (const [path, bytes] of changed) writeFileSync(path, bytes);
  }
}
