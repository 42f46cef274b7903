// What a project still needs after its tsconfig has the plugin entry, by the tools that it uses.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { ts, useCompiler } from "../../compiler.js";
import { type Config, parseConfig } from "../shared/config/tsconfig.js";
import { Failure } from "../shared/errors/failure.js";
import { findUp } from "../shared/files/find-up.js";
import { normalize, TYPESCRIPT } from "../shared/files/paths.js";
import { findCompiler, installedVersion, isNative } from "../shared/installation/find-compiler.js";
import { JsonFile } from "./json-file.js";
import { TOOLS, type Tool } from "./tools.js";

/** What the steps need of a package.json. */
interface Package {
  readonly folder: string;
  readonly isModule: boolean;
  readonly dependencies: readonly string[];
  /** A line for each. */
  readonly scripts: string;
}

const SET_UP_FILE = /\.[cm]?[jt]s$|^(package|tsconfig.*|jest\.config|nest-cli)\.json$|^bunfig\.toml$/;

function packageOf(from: string): Package {
  const path = findUp(from, ["package.json"]);
  const { type, dependencies, devDependencies, scripts } =
    path === undefined ? ({} as JsonFile["value"]) : new JsonFile(path).value;
  return {
    folder: path === undefined ? from : dirname(path),
    isModule: type === "module",
    dependencies: Object.keys({ ...(dependencies as object), ...(devDependencies as object) }),
    scripts: Object.values(scripts ?? {}).join("\n"),
  };
}

/** Whether a script runs the tool, or the text of the set-up files imports it. */
function isCalled({ name }: Tool, scripts: string, text: string): boolean {
  const command = new RegExp(`(?<![-/\\w])${name}(\\s|$)`, "m");
  return command.test(scripts) || new RegExp(`(from|import\\(|require\\()\\s*["']${name}["']`).test(text);
}

function toolsOf({ folder, dependencies, scripts }: Package, text: string): Tool[] {
  const used = TOOLS.filter(
    ({ packages = [], script, file }) =>
      packages.some((name) => dependencies.includes(name)) ||
      script?.test(scripts) ||
      (file && existsSync(join(folder, file))),
  ).filter((tool) => !tool.serves?.some((name) => dependencies.includes(name)) || isCalled(tool, scripts, text));
  return used.filter(({ name }) => !used.some(({ wraps }) => wraps?.includes(name)));
}

/** The text of the files that set up the project's tools. */
function setUpText(folder: string): string {
  return [folder, join(folder, "scripts")]
    .filter((each) => existsSync(each))
    .flatMap((each) => readdirSync(each, { withFileTypes: true }).map((entry) => ({ entry, each })))
    .filter(({ entry }) => entry.isFile() && SET_UP_FILE.test(entry.name))
    .map(({ entry, each }) => readFileSync(join(each, entry.name), "utf8"))
    .join("\n");
}

/** Takes up the project's compiler, or says what keeps it from that. */
function compilerSteps(folder: string): string[] {
  try {
    useCompiler(findCompiler(folder));
    return [];
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return [error.message.replace(/^error TS\d+: /, ""), "Run init again."];
  }
}

/** `npm init` and `tsc --init` together make a project in which no file can import. */
function moduleSteps(
  { options: { verbatimModuleSyntax, module = ts.ModuleKind.ESNext } }: Config,
  { isModule }: Package,
): string[] {
  const followsPackage = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  if (!verbatimModuleSyntax || !followsPackage || isModule) return [];
  return [
    `Set "type": "module" in package.json (npm pkg set type=module): "verbatimModuleSyntax" allows no import in CommonJS.`,
  ];
}

function runSteps(config: Config): string[] {
  const sources = config.fileNames
    .filter((name) => TYPESCRIPT.test(name) && !/\.(test|spec)\.\w+$/.test(name))
    .sort((a, b) => a.length - b.length);
  const named = sources.find((name) => /\/(index|main|app)\.\w+$/.test(name));
  const entry =
    sources.length > 1
      ? named
      : (sources[0] ?? normalize(config.options.rootDir ?? normalize(config.path, "../src"), "index.ts"));
  if (entry === undefined || config.options.noEmit || config.options.emitDeclarationOnly || config.projectReferences)
    return [];
  const [output] = ts.getOutputFileNames({ ...config, fileNames: [...config.fileNames, entry] }, entry, false);
  const [from, to] = [entry, output].map((path) => relative(".", path).replaceAll("\\", "/"));
  return [`Run what ${from} compiles to: node ${to.includes(" ") ? `"${to}"` : to}`];
}

function buildSteps({ folder, dependencies, scripts }: Package): string[] {
  const canPatch = dependencies.includes("ts-patch") && !isNative(installedVersion("typescript", folder) ?? "7");
  if (scripts.includes("primmap build") || (canPatch && /\btspc\b|ts-patch install/.test(scripts))) return [];
  return [`Build with "npx ${canPatch ? "tspc" : "primmap build"}" in place of tsc, which ignores plugins.`];
}

export function nextSteps(tsconfig: string): string[] {
  const manifest = packageOf(dirname(tsconfig));
  const missing = compilerSteps(manifest.folder);
  const config = missing.length === 0 ? parseConfig(tsconfig) : undefined;
  const text = setUpText(manifest.folder);
  const found = toolsOf(manifest, text);
  // A project that emits nothing and has no tool to do it is run by Node.
  const isDirect = config?.options.noEmit && found.length === 0;
  const tools = TOOLS.filter((tool) => found.includes(tool) || (isDirect && tool.name === "node"));
  const steps = [...missing, ...tools.filter(({ sign }) => !sign.test(text)).map(({ step }) => step)];

  const has = (role: Tool["role"]): boolean => tools.some((tool) => tool.role === role);
  if (has("builder") || (has("runner") && !/\btsc\b(?!.*--noEmit)/.test(manifest.scripts))) return steps;
  const building = buildSteps(manifest);
  if (config === undefined) return [...steps, ...building];
  return [...steps, ...moduleSteps(config, manifest), ...building, ...(building.length > 0 ? runSteps(config) : [])];
}
