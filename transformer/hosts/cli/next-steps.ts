// What a project still needs after its tsconfig has the plugin entry, by the tools that it depends on.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CLASSIC_PACKAGE, checkCompiler, installedVersion, isNative, locate } from "../shared/find-compiler.js";
import { findUp } from "../shared/find-up.js";
import { installLine } from "../shared/package-manager.js";
import { JsonFile } from "./json-file.js";

interface Tool {
  readonly packages: readonly string[];
  /** What the project's scripts or config files mention once the step is done. */
  readonly sign?: string;
  readonly step: string;
}

const bundler = (name: string, where: string, ...others: string[]): Tool => ({
  packages: [name, ...others],
  sign: `primmap/${name}`,
  step: `In ${where}, import primmap from "primmap/${name}" and add primmap() to the plugins.`,
});

const TOOLS: readonly Tool[] = [
  bundler("vite", "the Vite or Vitest config", "vitest"),
  bundler("rollup", "the Rollup config"),
  bundler("esbuild", "the script that calls esbuild"),
  bundler("webpack", "the webpack config"),
  {
    packages: ["ts-jest"],
    sign: "primmap/ts-jest",
    step: `In the Jest config, use "primmap/ts-jest" as the transform in place of "ts-jest".`,
  },
  {
    packages: ["ts-node"],
    sign: "ts-patch/compiler",
    step: `Install ts-patch, and add "ts-node": { "compiler": "ts-patch/compiler" } to the tsconfig.`,
  },
  {
    packages: ["tsx"],
    step: "tsx cannot run a transformer: run the built output, or pass the kinds as options in the code that it runs.",
  },
];

/** The text of the files that set up the project's tools. */
function setUpText(folder: string): string {
  return [folder, join(folder, "scripts")]
    .filter((each) => existsSync(each))
    .flatMap((each) => readdirSync(each, { withFileTypes: true }).map((entry) => ({ entry, each })))
    .filter(({ entry }) => entry.isFile() && /\.[cm]?[jt]s$|^(package|tsconfig.*|jest\.config)\.json$/.test(entry.name))
    .map(({ entry, each }) => readFileSync(join(each, entry.name), "utf8"))
    .join("\n");
}

function compilerSteps(folder: string): string[] {
  const version = installedVersion("typescript", folder);
  if (version !== undefined && !isNative(version)) return checkCompiler(version).map(({ message }) => message);
  if (locate(CLASSIC_PACKAGE, folder) !== undefined) return [];
  return [`Install the compiler that primmap runs on: ${installLine(folder, CLASSIC_PACKAGE)}`];
}

function buildSteps(folder: string, scripts: string, hasPatch: boolean): string[] {
  const canPatch = hasPatch && !isNative(installedVersion("typescript", folder) ?? "7");
  if (scripts.includes("primmap build") || (canPatch && /\btspc\b|ts-patch install/.test(scripts))) return [];
  return [`Build with "npx ${canPatch ? "tspc" : "primmap build"}" in place of tsc, which ignores plugins.`];
}

export function nextSteps(from: string): string[] {
  const manifest = findUp(from, ["package.json"]);
  if (manifest === undefined) return [...compilerSteps(from), ...buildSteps(from, "", false)];
  const folder = dirname(manifest);
  const { dependencies, devDependencies, scripts } = new JsonFile(manifest).value;
  const declared = Object.keys({ ...(dependencies as object), ...(devDependencies as object) });
  const tools = TOOLS.filter(({ packages }) => packages.some((name) => declared.includes(name)));
  const text = setUpText(folder);
  const isBundled = ["vite", "rollup", "esbuild", "webpack"].some((name) => declared.includes(name));
  return [
    ...compilerSteps(folder),
    ...tools.filter(({ sign }) => sign === undefined || !text.includes(sign)).map(({ step }) => step),
    ...(isBundled ? [] : buildSteps(folder, JSON.stringify(scripts ?? {}), declared.includes("ts-patch"))),
  ];
}
