// `primmap/ts-jest`: ts-jest with the transform, and with a cache key that follows types in other files.
import { join, resolve } from "node:path";
import { Code } from "../../diagnostics.js";
import { nearestConfig } from "../shared/config/tsconfig-path.js";
import { failure } from "../shared/errors/failure.js";
import { locate } from "../shared/installation/find-compiler.js";
import { installLine } from "../shared/installation/package-manager.js";
import { digestOf } from "../shared/per-program/digest.js";
import { Workspace } from "../shared/workspace/workspace.js";

interface TsJestOptions {
  readonly tsconfig?: unknown;
  readonly astTransformers?: { readonly before?: readonly unknown[] };
}

interface JestConfig {
  readonly rootDir: string;
  readonly cwd: string;
}

type Args = [text: string, path: string, context: { config: JestConfig }];

interface Transformer {
  getCacheKey(...args: Args): string;
}

/** By root folder and tsconfig. Jest starts new workers for each run in watch mode, so none is ever refreshed. */
const workspaces = new Map<string, Workspace<string>>();

/** Where ts-jest looks. */
function configOf({ rootDir, cwd }: JestConfig, { tsconfig }: TsJestOptions): string | undefined {
  if (typeof tsconfig !== "string") return nearestConfig(rootDir);
  const [, underRoot] = /^<rootDir>(.*)/.exec(tsconfig) ?? [];
  return underRoot === undefined ? resolve(cwd, tsconfig) : join(rootDir, underRoot);
}

function workspaceFor(config: JestConfig, given: TsJestOptions): Workspace<string> {
  const [root, tsconfig] = [config.rootDir, configOf(config, given)];
  const key = JSON.stringify([root, tsconfig]);
  const workspace =
    workspaces.get(key) ??
    new Workspace<string>({
      root,
      tsconfig,
      isConfigOptional: true,
      adapt: (options) => options,
      compute: (file, { program, options }) => digestOf(program, file, options),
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
    return getCacheKey(...args) + (workspaceFor(config, options).resultFor(file) ?? "");
  };
  return transformer;
}

export = { createTransformer };
