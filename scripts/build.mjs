// Builds dist/: CommonJS for Node, and the runtime again as ES modules for bundlers and browsers.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

function compile(project) {
  const { status } = spawnSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", project], {
    stdio: "inherit",
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** Replaces the placeholder in runtime/core/fingerprint.ts with a hash of the runtime's source. */
function stampFingerprint() {
  const hash = createHash("sha256");
  const sources = readdirSync("runtime", { recursive: true }).filter((name) => name.endsWith(".ts"));
  for (const name of sources.map((path) => path.replaceAll("\\", "/")).sort()) {
    hash.update(readFileSync(`runtime/${name}`, "utf8").replaceAll("\r\n", "\n"));
  }
  const fingerprint = hash.digest("hex").slice(0, 8);
  for (const path of ["dist/cjs/runtime/core/fingerprint.js", "dist/esm/core/fingerprint.js"]) {
    writeFileSync(path, readFileSync(path, "utf8").replace('"unbuilt"', `"${fingerprint}"`));
  }
}

/** The compiler re-exports through getters, which cost each `new PrimMap()` of a CommonJS program about 8 ns. */
function flattenExports() {
  const path = "dist/cjs/runtime/index.js";
  const getter = /^Object\.defineProperty\(exports, "(\w+)", \{ enumerable: true, get: .* return (.*); \} \}\);$/gm;
  const text = readFileSync(path, "utf8").replace(/^exports\..* = void 0;\r?\n/gm, "");
  writeFileSync(path, text.replace(getter, "exports.$1 = $2;"));
}

/** Node's `import` gets the CommonJS build, so a process holds one copy of each class however it loads them. */
function writeNodeEntry() {
  const names = Object.keys(require("../dist/cjs/runtime/index.js")).sort().join(", ");
  writeFileSync("dist/cjs/runtime/index.mjs", `export { ${names} } from "./index.js";\n`);
  writeFileSync("dist/cjs/runtime/index.d.mts", 'export * from "./index.js";\n');
}

rmSync("dist", { recursive: true, force: true });
compile(".");
compile("runtime");
writeFileSync("dist/esm/package.json", '{ "type": "module", "sideEffects": false }\n');
stampFingerprint();
flattenExports();
writeNodeEntry();
