// Builds a generated module in the three ways that are compared, and loads each.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compile } from "../../support/compile.mjs";
import { linkedProject } from "../../support/linked.mjs";

/** Both module formats, each with its syntax kept and with it lowered. */
export const SETTINGS = [
  { module: "commonjs", target: "es2022" },
  { module: "esnext", target: "es2017" },
  { module: "commonjs", target: "es2019" },
  { module: "esnext", target: "esnext" },
];

const BUILT_INS = { PrimMap: "Map", OrderedPrimMap: "Map", PrimSet: "Set", OrderedPrimSet: "Set", PrimList: "Array" };

/** Returns the `texts` and the loaded `modules`, each as `{ on, off, plain }`. Only `on` has containers that stand alone. */
export async function buildThreeWays(source, settings) {
  // The programs need not be well typed.
  const files = { "main.ts": `// @ts-nocheck\n${source}` };
  const build = (options) => {
    const compilerOptions = { ...settings, moduleResolution: "bundler" };
    const { outputs, diagnostics } = compile(files, { compilerOptions, options });
    // TypeScript 5 objects to this resolution for CommonJS, and uses it all the same.
    assert.equal(diagnostics.replace(/^error TS5095.*\n/, ""), "");
    return outputs["main.js"];
  };
  const texts = {
    plain: build(null).replaceAll('"primmap"', '"./built-ins.js"'),
    on: build({}),
    off: build({ inline: false }),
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
