// Builds a generated module in the three ways that are compared, and loads each.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import plugin from "primmap/transformer";
import { createProgram, emit } from "../../support/compile.mjs";
import { linkedProject } from "../../support/linked.mjs";

/** Both module formats, each with its syntax kept and with it lowered. */
export const SETTINGS = [
  { module: "commonjs", target: "es2022" },
  { module: "esnext", target: "es2017" },
  { module: "commonjs", target: "es2019" },
  { module: "esnext", target: "esnext" },
];

const BUILT_INS = { PrimMap: "Map", OrderedPrimMap: "Map", PrimSet: "Set", OrderedPrimSet: "Set" };

/** Returns the `texts` and the loaded `modules`, each as `{ on, off, plain }`. */
export async function buildThreeWays(source, settings) {
  // The programs need not be well typed.
  const program = createProgram({ "main.ts": source }, { ...settings, moduleResolution: "bundler", noCheck: true });
  for (const { start } of program.getSyntacticDiagnostics())
    assert.fail(`bad syntax after ${source.slice(start - 200, start)}`);
  const texts = {
    plain: emit(program)["main.js"].replaceAll('"primmap"', '"./built-ins.js"'),
    on: emit(program, { before: [plugin(program, {})] })["main.js"],
    off: emit(program, { before: [plugin(program, { inline: false })] })["main.js"],
  };
  const isCommonJs = settings.module === "commonjs";
  const builtIns = Object.entries(BUILT_INS).map(
    ([name, Class]) => `${isCommonJs ? "exports." : "export const "}${name} = ${Class};`,
  );
  const folder = linkedProject({
    "package.json": { type: isCommonJs ? "commonjs" : "module" },
    "plain/built-ins.js": builtIns.join("\n"),
  });
  const modules = {};
  for (const [way, text] of Object.entries(texts)) {
    folder.write({ [`${way}/main.js`]: text });
    const loaded = await import(pathToFileURL(join(folder.path, way, "main.js")));
    modules[way] = isCommonJs ? loaded.default : loaded;
  }
  return { texts, modules };
}
