import type { BundlerOptions } from "../../options.js";
import { SCRIPT } from "../shared/files/paths.js";
import { DEFINITION_PATH, externalFailure, PLUGIN_ORDER } from "./externals.js";
import { pluginFor } from "./plugin.js";

interface Result {
  readonly outputs: readonly { readonly path: string; text(): Promise<string> }[];
}

interface Build {
  onEnd(callback: (result: Result) => Promise<void>): void;
}

const IMPORT = new RegExp(`(?:from|require\\()\\s*"(${DEFINITION_PATH.source})"`);

/** Bun does not tell a plugin how another one resolved an import, so this reads the output. */
async function assertBundled({ outputs }: Result): Promise<void> {
  for (const output of outputs.filter(({ path }) => SCRIPT.test(path))) {
    const [, path] = IMPORT.exec(await output.text()) ?? [];
    if (path !== undefined) throw externalFailure(path, PLUGIN_ORDER);
  }
}

/** Specializes primmap's containers in `Bun.build`. */
function primmap(options: BundlerOptions = {}): { name: string; setup(build: unknown): Promise<void> } {
  const { name, setup } = pluginFor<ReturnType<typeof primmap>>("bun", options);
  return {
    name,
    setup(build): Promise<void> {
      (build as Build).onEnd(assertBundled);
      return setup(build);
    },
  };
}

primmap.default = primmap;
export = primmap;
