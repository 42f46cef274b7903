// The tools that `primmap init` knows, and the step that each needs. docs/setup.md leads to a recipe for each.

export interface Tool {
  readonly name: string;
  /** A builder makes the output, so that tsc does not. A runner needs none. */
  readonly role?: "builder" | "runner";
  /** It is in use if the project depends on one of these, or a script matches `script`, or it has `file`. */
  readonly packages?: readonly string[];
  readonly script?: RegExp;
  readonly file?: string;
  /** The tools that it runs inside itself, which then need no step. */
  readonly wraps?: readonly string[];
  /** Packages that it may be installed for. Beside one, it is in use only if a script or a config file calls it. */
  readonly serves?: readonly string[];
  /** What the project's scripts or config files mention once the step is done. */
  readonly sign: RegExp;
  readonly step: string;
}

function bundler(name: string, entry: string, where: string, list = "the plugins"): Tool {
  const step = `In ${where}, import primmap from "primmap/${entry}" and add primmap() to ${list}.`;
  return { name, role: "builder", packages: [name], sign: new RegExp(`primmap/${entry}`), step };
}

const VITE = bundler("vite", "vite", "the Vite or Vitest config");

export const TOOLS: readonly Tool[] = [
  { ...VITE, wraps: ["vitest"] },
  { ...VITE, name: "vitest", role: undefined, packages: ["vitest"] },
  { ...bundler("rollup", "rollup", "the Rollup config"), serves: ["vite"] },
  {
    ...bundler("esbuild", "esbuild", "the script that calls esbuild"),
    serves: ["rollup-plugin-esbuild", "esbuild-loader", "vite"],
  },
  bundler("webpack", "webpack", "the webpack config"),
  { ...bundler("tsup", "esbuild", "the tsup config", "esbuildPlugins"), wraps: ["esbuild"] },
  { ...bundler("tsdown", "rollup", "the tsdown config"), wraps: ["rollup"] },
  {
    name: "rspack",
    role: "builder",
    packages: ["@rspack/core", "@rspack/cli"],
    sign: /primmap\/(loader|webpack)/,
    step: String.raw`In the rspack config, add the rule { test: /\.tsx?$/, loader: "primmap/loader", enforce: "pre" }.`,
  },
  {
    name: "next",
    role: "builder",
    packages: ["next"],
    wraps: ["webpack"],
    sign: /primmap\/(loader|webpack)/,
    step: `In the Next config, add turbopack: { rules: { "*.{ts,tsx}": { condition: { not: "foreign" }, loaders: ["primmap/loader"] } } }. For --webpack, add primmap() from "primmap/webpack" to webpack's plugins.`,
  },
  {
    name: "nest",
    role: "builder",
    packages: ["@nestjs/cli", "@nestjs/core"],
    file: "nest-cli.json",
    wraps: ["webpack"],
    // The tsconfig's entry names the same module, after "transform".
    sign: /(?<!"transform"\s*:\s*)"primmap\/transformer"|primmap\/loader/,
    step: `In nest-cli.json, add "primmap/transformer" to compilerOptions.plugins. Build with tsc, the default: swc runs no plugin.`,
  },
  {
    name: "ts-jest",
    packages: ["ts-jest"],
    sign: /primmap\/ts-jest/,
    step: `In the Jest config, use "primmap/ts-jest" as the transform in place of "ts-jest".`,
  },
  {
    name: "ts-node",
    packages: ["ts-node"],
    wraps: ["node"],
    sign: /ts-patch\/compiler/,
    step: `With ts-patch installed, add "ts-node": { "compiler": "ts-patch/compiler", "experimentalResolver": true } to the tsconfig.`,
  },
  {
    name: "tsx",
    role: "runner",
    packages: ["tsx"],
    script: /(?<![.\w])tsx\s/,
    wraps: ["node"],
    sign: /primmap\/register/,
    step: `Run tsx as "tsx --import primmap/register", on Node 22.22.3, 24.11.1 or later.`,
  },
  {
    name: "node",
    role: "runner",
    script: /(?<![-\w])node\s[^&|;]*(\.[cm]?ts\b|--test\s*$)/m,
    sign: /primmap\/register/,
    step: `Run .ts files, and --test, as "node --import primmap/register", on Node 22.18, 24 or later.`,
  },
  {
    name: "bun",
    role: "runner",
    packages: ["bun", "@types/bun", "bun-types"],
    script: /\bbun\s(?!build\s)(test\b|[^&|;]*\.[cm]?tsx?\b)/,
    file: "bunfig.toml",
    sign: /primmap\/bun(?!-)/,
    step: `In bunfig.toml, add preload = ["primmap/bun"] at the top, and again under [test]. Give each Worker the option { preload: ["primmap/bun"] }.`,
  },
  {
    name: "bun build",
    role: "builder",
    script: /\bbun\s+build\s/,
    sign: /primmap\/bun-build/,
    step: `The command "bun build" takes no plugins. Call Bun.build in a script, with primmap() from "primmap/bun-build" in its plugins.`,
  },
];
