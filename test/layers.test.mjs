// Imports point one way, and the transformer knows no container by name.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import * as primmap from "primmap";
import { test } from "./support/test.mjs";

/** A file imports only from its own layer and from those above it here. The files at the top of a folder are a layer. */
const LAYERS = [
  ...["kinds", "core", "storage", "features", "containers", "index.ts"].map((name) => `runtime/${name}`),
  ...["evaluate", "", "link", "analyze", "rewrite", "emit", "native", "hosts"].map((name) => `transformer/${name}`),
];

const files = ["runtime", "transformer"]
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name.replaceAll("\\", "/")}`),
  )
  .filter((path) => path.endsWith(".ts"))
  .map((path) => [path, readFileSync(path, "utf8")]);

const imports = files.flatMap(([from, text]) =>
  Array.from(text.matchAll(/(?:from |import\(|require\()"(\.[^"]*)\.js"/g), ([, to]) => [
    from,
    `${posix.join(posix.dirname(from), to)}.ts`,
  ]),
);

function layerOf(path) {
  const [top, name, rest] = path.split("/");
  const layer = LAYERS.indexOf(`${top}/${top === "transformer" && rest === undefined ? "" : name}`);
  assert.ok(layer >= 0, `${path} is in no layer`);
  return layer;
}

test("no file imports from a later layer", () => {
  assert.ok(imports.length > files.length);
  assert.deepEqual(
    imports.filter(([from, to]) => layerOf(to) > layerOf(from)),
    [],
  );
});

test("no folders of the runtime import each other, however indirectly", () => {
  const edges = imports
    .map((pair) => pair.map(posix.dirname))
    .filter(([from, to]) => from !== to && from.startsWith("runtime"));
  for (const start of new Set(edges.map(([from]) => from))) {
    const reached = new Set(edges.flatMap(([from, to]) => (from === start ? to : [])));
    for (const folder of reached) for (const [from, to] of edges) if (from === folder) reached.add(to);
    assert.ok(!reached.has(start), `${start} imports itself through others`);
  }
});

test("the transformer names no container and imports none, apart from the advice of its commands", () => {
  const names = Object.values(primmap).flatMap((value) => value.$descriptor?.name ?? []);
  const pattern = new RegExp(`\\b(${names.join("|")})\\b|runtime/(containers|features|storage)/`);
  const withoutComments = (text) => text.replace(/\/\*\*[\s\S]*?\*\/|^\s*\/\/.*/gm, "");
  const naming = files.filter(
    ([path, text]) => /^transformer\/(?!hosts\/cli)/.test(path) && pattern.test(withoutComments(text)),
  );
  assert.ok(names.length >= 8);
  assert.deepEqual(
    naming.map(([path]) => path),
    [],
  );
});
