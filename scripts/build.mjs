// Builds dist/: CommonJS for Node, with the runtime in one file, and the runtime again as ES modules for bundlers and
// browsers.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { rollup } from "rollup";

const require = createRequire(import.meta.url);

const BUNDLE = "dist/cjs/runtime.js";

/** Runs tsc, and gives whether it succeeded. */
async function compile(...args) {
  const tsc = spawn(process.execPath, [require.resolve("typescript/bin/tsc"), ...args], { stdio: "inherit" });
  const [status] = await once(tsc, "close");
  return status === 0;
}

function filesIn(folder, extension) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(extension));
  return names.map((name) => name.replaceAll("\\", "/")).sort();
}

/** Replaces the placeholder in runtime/core/fingerprint.ts with a hash of the runtime's source. */
function stampFingerprint() {
  const hash = createHash("sha256");
  for (const name of filesIn("runtime", ".ts")) {
    hash.update(readFileSync(`runtime/${name}`, "utf8").replaceAll("\r\n", "\n"));
  }
  const fingerprint = hash.digest("hex").slice(0, 8);
  const path = "dist/esm/core/fingerprint.js";
  writeFileSync(path, readFileSync(path, "utf8").replace('"unbuilt"', `"${fingerprint}"`));
}

/** Replaces the placeholder in access.ts with the names of the methods that are tagged with each level of access. */
function stampAccess() {
  const paths = filesIn("dist/esm", ".js").map((name) => `dist/esm/${name}`);
  const texts = paths.map((path) => readFileSync(path, "utf8"));
  const tagged = texts.flatMap((text) => [
    ...text.matchAll(/^ +(?:\/\*)?\*.*(?<!`)@requires (\w+)[^/]*\/\s*(\w+)\(/gm),
  ]);
  const namesOf = (level) =>
    [...new Set(tagged.flatMap(([, own, name]) => (own === level ? name : [])))].sort().join(" ");
  const at = texts.findIndex((text) => text.includes('["unbuilt"]'));
  writeFileSync(paths[at], texts[at].replace('["unbuilt"]', JSON.stringify(["updatable", "mutable"].map(namesOf))));
}

/** Takes the tags that speak to the transformer out of the declarations, whose comments users read. */
function stripTags() {
  const tag =
    / @(?:(?:iterates|requires|loop|value|fields|gives) [\w$]+|(?:hot|inline) \.\w+|(?:param|property) \{.*?\} [\w$]+|returns \{.*?\}|\w+)/g;
  const strip = (comment) => {
    const text = comment.replace(tag, "").replace(/(\n +\*)+(?=\n +\*\/)/, "");
    return /\w/.test(text) ? text : "";
  };
  for (const name of filesIn("dist/cjs/runtime", ".d.ts")) {
    const path = `dist/cjs/runtime/${name}`;
    writeFileSync(path, readFileSync(path, "utf8").replace(/ *\/\*\*[\s\S]*?\*\/\n/g, strip));
  }
}

/**
 * Joins the runtime into one file, since Node spends longer finding small files than running them. It exports each
 * module by its path. Rollup keeps top-level `const` and `class`, which V8 folds; esbuild would turn them into `var`.
 */
async function bundleRuntime() {
  // The entry point goes first, so that the modules run in the order that they do in a browser.
  const names = [...new Set(["index.js", ...filesIn("dist/esm", ".js")])];
  const entry = "dist/esm/all.js";
  writeFileSync(entry, names.map((name) => `export * as "${name}" from "./${name}";\n`).join(""));
  const bundle = await rollup({ input: entry, treeshake: false });
  await bundle.write({ file: BUNDLE, format: "cjs", generatedCode: { constBindings: true } });
  rmSync(entry);
}

/**
 * Replaces each CommonJS module of the runtime with its exports from the bundle, so the transformer has the same
 * objects as the entry point. They are plain properties: a getter would cost each `new PrimMap()` about 8 ns.
 */
function forwardToBundle() {
  for (const [name, exported] of Object.entries(require(`../${BUNDLE}`))) {
    const path = `dist/cjs/runtime/${name}`;
    const lines = [
      '"use strict";',
      'Object.defineProperty(exports, "__esModule", { value: true });',
      `const bundled = require("${posix.relative(posix.dirname(path), BUNDLE)}")["${name}"];`,
      ...Object.keys(exported).map((key) => `exports.${key} = bundled.${key};`),
    ];
    writeFileSync(path, `${lines.join("\n")}\n`);
  }
}

/** Node's `import` gets the CommonJS build, so a process holds one copy of each class however it loads them. */
function writeNodeEntry() {
  const names = Object.keys(require("../dist/cjs/runtime/index.js")).sort().join(", ");
  writeFileSync("dist/cjs/runtime/index.mjs", `export { ${names} } from "./index.js";\n`);
  // As in index.ts, the transformer knows the entry point by this word.
  writeFileSync("dist/cjs/runtime/index.d.mts", '// __primmapEntry\nexport * from "./index.js";\n');
}

rmSync("dist", { recursive: true, force: true });
// The first checks the runtime's types too. `npm run typecheck` also checks them without Node's.
const compiled = await Promise.all([compile("-p", "."), compile("-p", "runtime", "--noCheck")]);
if (compiled.includes(false)) process.exit(1);
writeFileSync("dist/esm/package.json", '{ "type": "module", "sideEffects": false }\n');
stampFingerprint();
stampAccess();
stripTags();
await bundleRuntime();
forwardToBundle();
writeNodeEntry();
