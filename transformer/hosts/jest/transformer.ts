// `primmap/ts-jest`: ts-jest with the transform, and with a cache key that follows types in other files.
import { Code } from "../../diagnostics.js";
import { analyze } from "../../resolve/analyze.js";
import { digestOf } from "../shared/digest.js";
import { failure } from "../shared/failure.js";
import { locate } from "../shared/find-compiler.js";
import { installLine } from "../shared/package-manager.js";
import { Workspace } from "../shared/workspace/workspace.js";

interface TsJestOptions {
  readonly tsconfig?: unknown;
  readonly astTransformers?: { readonly before?: readonly unknown[] };
}

type Args = [text: string, path: string, context: { config: { rootDir: string } }];

interface Transformer {
  getCacheKey(...args: Args): string;
}

/** By root folder and tsconfig. Jest starts new workers for each run in watch mode, so none is ever refreshed. */
const workspaces = new Map<string, Workspace<string>>();

function workspaceFor(root: string, { tsconfig: given }: TsJestOptions): Workspace<string> {
  const tsconfig = typeof given === "string" ? given.replace("<rootDir>", root) : undefined;
  const key = JSON.stringify([root, tsconfig]);
  const workspace =
    workspaces.get(key) ??
    new Workspace<string>({
      root,
      tsconfig,
      adapt: (options) => options,
      compute: (file, { program, options }) => digestOf(analyze(program, file), options),
    });
  workspaces.set(key, workspace);
  return workspace;
}

/** Jest calls this with the options beside the transformer's name, which are ts-jest's own. */
function createTransformer(options: object = {}): object {
  const path = locate("ts-jest", ".");
  if (path === undefined) {
    const message = `primmap/ts-jest needs ts-jest. Install it with: ${installLine(".", "ts-jest")}`;
    throw failure({ code: Code.unsupportedCompiler, message });
  }
  const { TsJestTransformer } = require(path);
  const { astTransformers } = options as TsJestOptions;
  const before = [require.resolve("./adapter.js"), ...(astTransformers?.before ?? [])];
  const transformer: Transformer = new TsJestTransformer({
    ...options,
    astTransformers: { ...astTransformers, before },
  });

  const { getCacheKey } = transformer;
  transformer.getCacheKey = (...args) => {
    const [, file, { config }] = args;
    return getCacheKey(...args) + (workspaceFor(config.rootDir, options).resultFor(file) ?? "");
  };
  return transformer;
}

export = { createTransformer };
