// The shape of what scripts/build.mjs ships.
// This file needs a process of its own, since it looks at which modules have been loaded.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parse } from "acorn";
import { buildSync } from "esbuild";
import * as imported from "primmap";
import { test } from "./support/test.mjs";

const require = createRequire(import.meta.url);
const loadedAtStart = Object.keys(require.cache).filter((path) => /[\\/]dist[\\/]cjs[\\/]/.test(path));
const modules = readdirSync("dist/esm", { recursive: true }).filter((name) => name.endsWith(".js"));

test("Node loads the runtime as one file behind its entry point", () => {
  assert.deepEqual(loadedAtStart, [require.resolve("primmap"), require.resolve("../dist/cjs/runtime.js")]);
});

test("require gives the objects that import does, and through no getter", () => {
  for (const [name, value] of Object.entries(imported)) {
    assert.equal(Object.getOwnPropertyDescriptor(require("primmap"), name).value, value, name);
  }
});

test("each export of the entry point is the object that its own module gives the transformer", () => {
  const inner = modules.filter((name) => name !== "index.js");
  const values = new Set(inner.flatMap((name) => Object.values(require(`../dist/cjs/runtime/${name}`))));
  for (const [name, value] of Object.entries(imported)) assert.ok(values.has(value), name);
});

test("bundling keeps the name of each class", async () => {
  for (const name of modules) {
    const separate = await import(`../dist/esm/${name}`);
    const classes = Object.entries(separate).filter(
      ([, value]) => typeof value === "function" && /^class /.test(value),
    );
    for (const [key, value] of classes) assert.equal(require(`../dist/cjs/runtime/${name}`)[key].name, value.name);
  }
});

test("bundling turns no constant or class into a variable, which V8 would not fold", () => {
  const variablesIn = (path) =>
    parse(readFileSync(path, "utf8"), { ecmaVersion: "latest", sourceType: "module" })
      .body.map((node) => node.declaration ?? node)
      .filter(({ kind }) => kind === "var" || kind === "let")
      .flatMap(({ declarations }) => declarations.map(({ id }) => id.name.replace(/\$\d+$/, "")));
  const written = modules.flatMap((name) => variablesIn(`dist/esm/${name}`));
  assert.deepEqual(variablesIn("dist/cjs/runtime.js").sort(), written.sort());
});

test("a bundler drops the containers that a program does not import, also for Node", () => {
  for (const platform of ["browser", "node"]) {
    const stdin = { contents: `export { PrimList } from "primmap";`, resolveDir: "." };
    const [{ text }] = buildSync({ stdin, platform, bundle: true, format: "esm", write: false }).outputFiles;
    assert.match(text, /\bPrimList = class/);
    assert.doesNotMatch(text, /PrimMap = class/);
  }
});

test("the declarations keep their descriptions, and have none of the transformer's tags", () => {
  const names = readdirSync("dist/cjs/runtime", { recursive: true }).filter((name) => name.endsWith(".d.ts"));
  const text = names.map((name) => readFileSync(`dist/cjs/runtime/${name}`, "utf8")).join("");
  assert.match(text, /Removes the first item and returns it, or `undefined` if there is none\. \*\/\s+shift\(/);
  assert.doesNotMatch(text, / @\w|\/\*\*[\s*]*\*\//);
});
