// Every export is forever, so a change to one must be deliberate: `npm run fixtures:update` accepts it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createProgram } from "./support/compile.mjs";
import { assertSnapshot } from "./support/snapshot.mjs";
import { test } from "./support/test.mjs";

const require = createRequire(import.meta.url);
const ts = require("typescript");
const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => `primmap${path.slice(1)}`);

const program = createProgram({ "main.ts": entries.map((entry) => `import "${entry}";`).join("\n") });
const checker = program.getTypeChecker();
const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const isOwn = (symbol) => symbol.declarations?.some((node) => node.getSourceFile().fileName.includes("/dist/cjs/"));
const printer = ts.createPrinter({ removeComments: true });
const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
const moduleOf = (index) =>
  checker.getSymbolAtLocation(program.getSourceFiles().at(-1).statements[index].moduleSpecifier);
const exportsOf = (index) => checker.getExportsOfModule(moduleOf(index));

/** The declarations of the exports, and of every type of the package that they mention. */
function describeSurface() {
  const symbols = new Set(
    entries.flatMap((_, index) => [
      resolved(moduleOf(index).exports.get("export=") ?? moduleOf(index)),
      ...exportsOf(index).map(resolved),
    ]),
  );
  for (const symbol of symbols)
    if (symbol.declarations.some(ts.isSourceFile) || symbol.name === "_a") symbols.delete(symbol);
  const collect = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const kinds = ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias;
    if (symbol && resolved(symbol).flags & kinds && isOwn(resolved(symbol))) symbols.add(resolved(symbol));
    ts.forEachChild(node, collect);
  };
  for (const symbol of symbols) for (const node of symbol.declarations) collect(node);
  const names = entries.map(
    (entry, index) =>
      `${entry}: ${exportsOf(index)
        .map(({ name }) => name)
        .sort()
        .join(" ")}`,
  );
  const declarations = [...symbols]
    .sort((a, b) => a.name.localeCompare(b.name, "en"))
    .flatMap((symbol) => symbol.declarations.map(print));
  return `${[...names, `commands: ${Object.keys(manifest.bin)}`, "", ...declarations].join("\n")}\n`;
}

test("the exports and their types are the ones on the checked list", () => {
  assertSnapshot("test/exports.txt", describeSurface());
});

test("each build exports exactly the values that the types declare", async () => {
  const declared = exportsOf(0).filter((symbol) => resolved(symbol).flags & ts.SymbolFlags.Value);
  for (const build of [require("primmap"), await import("primmap"), await import("../dist/esm/index.js")]) {
    assert.deepEqual(Object.keys(build).sort(), declared.map(({ name }) => name).sort());
  }
});
