import assert from "node:assert/strict";
import { APP, assertRuns } from "../test/support/app.mjs";
import { CHECKOUT } from "../test/support/folder.mjs";
import { ENCODINGS, linkedProject, PRIMMAP } from "../test/support/linked.mjs";
import { test } from "../test/support/test.mjs";
import { recipe } from "./support/docs.mjs";
import "./support/environment.mjs";

const INIT = `${PRIMMAP} init`;
const ENTRY = `{ "transform": "primmap/transformer", "transformProgram": true }`;
const PLUGINS = `"plugins": [${ENTRY}]`;

/** In each, the text between « and » is what init must add. */
const EDITS = {
  comments: `// Café\n{\n  "compilerOptions": {\n    "strict": true«,» // on, always\n    /* "noEmit": true, */«\n    ${PLUGINS}»\n  }\n}\n`,
  "tabs and trailing commas": `{\n\t"compilerOptions": {\n\t\t"strict": true,«\n\t\t${PLUGINS},»\n\t},\n}`,
  "one line": `{ "compilerOptions": { "strict": true«, ${PLUGINS}» } }`,
  "no compilerOptions": `{\n    "include": ["src"]«,\n    "compilerOptions": { ${PLUGINS} }»\n}`,
  "empty compilerOptions": `{\n  "compilerOptions": {«\n    ${PLUGINS}»\n  }\n}`,
  "another plugin": `{ "compilerOptions": { "plugins": [{ "name": "next" }«, ${ENTRY}»] } }`,
  "the short entry": `{ "compilerOptions": { "plugins": [{ "transform": "primmap/transformer"«, "transformProgram": true» }] } }`,
  "only a comment": `// empty«\n{ "compilerOptions": { ${PLUGINS} } }\n»`,
};
const before = (edit) => edit.replace(/«[^»]*»/g, "");
const after = (edit) => edit.replace(/[«»]/g, "");

for (const [name, edit] of Object.entries(EDITS)) {
  test(`init adds only the entry, once, to a tsconfig with ${name}`, () => {
    const folder = linkedProject({ "tsconfig.json": before(edit) });
    for (const said of [/added the plugin entry/, /has the plugin entry already/]) {
      assert.match(folder.ok(INIT), said);
      assert.equal(folder.read("tsconfig.json"), after(edit));
    }
  });
}

test("init keeps a file's encoding and line ends", () => {
  const encodings = { ...ENCODINGS, "a legacy code page": (text) => Buffer.from(text, "latin1") };
  for (const [name, encode] of Object.entries(encodings)) {
    const folder = linkedProject({ "tsconfig.json": encode(before(EDITS.comments)) });
    folder.ok(INIT);
    assert.deepEqual(folder.read("tsconfig.json", null), encode(after(EDITS.comments)), name);
  }
});

test("init takes a string that tsc does and JSON does not, and keeps its bytes", () => {
  // The first three are 表示 in Shift-JIS, 功能 in Big5 and 診断 in GBK, as bytes.
  for (const bytes of ["\x95\\\x8e\xa6", "\xa5\\\xaf\xe0", "\xd4\\\xb6\xcf", "a\ttab"]) {
    const edit = `{ "exclude": ["${bytes}"], "compilerOptions": { "strict": true«, ${PLUGINS}» } }`;
    const folder = linkedProject({ "tsconfig.json": Buffer.from(before(edit), "latin1") });
    folder.ok(INIT);
    assert.equal(folder.read("tsconfig.json", "latin1"), after(edit));
  }
});

test("init keeps inherited plugins, and leaves an inherited entry alone", () => {
  const folder = linkedProject({
    "tsconfig.json": { extends: ["./first", "shared-config"] },
    "first.json": { compilerOptions: { plugins: [{ name: "replaced" }] } },
    "node_modules/shared-config/tsconfig.json": { compilerOptions: { plugins: [{ name: "kept" }] } },
    "child/tsconfig.json": `{ "extends": "../tsconfig.json" }`,
  });
  folder.ok(INIT);
  const { plugins } = JSON.parse(folder.read("tsconfig.json")).compilerOptions;
  assert.deepEqual(plugins, [{ name: "kept" }, JSON.parse(ENTRY)]);
  assert.match(folder.ok(`${INIT} -p child`), /already/);
});

test("init finds a base wherever tsc does", () => {
  const base = { compilerOptions: { plugins: [{ name: "kept" }], optionOfALaterCompiler: true } };
  for (const [name, files] of [
    [
      "mapped/strict",
      {
        "node_modules/mapped/package.json": { exports: { "./strict": "./a.json" } },
        "node_modules/mapped/a.json": base,
      },
    ],
    ["field", { "node_modules/field/package.json": { tsconfig: "a.json" }, "node_modules/field/a.json": base }],
    [".\\config\\base", { "config/base.json": base }],
  ]) {
    const folder = linkedProject({ ...files, "tsconfig.json": { extends: name } });
    folder.ok(INIT);
    assert.deepEqual(JSON.parse(folder.read("tsconfig.json")).compilerOptions.plugins[0], { name: "kept" }, name);
  }
});

test("init edits the projects that a root references, or none if one is broken", () => {
  const root = `{ "files": [], "references": [{ "path": "./app.json" }, { "path": ".\\\\lib" }] }`;
  const folder = linkedProject({ "tsconfig.json": root, "app.json": "{}", "lib/tsconfig.json": `{\n  "a" 1 }` });
  assert.match(folder.fails(INIT, /TS95013/), /^.*lib.tsconfig\.json\(2,7\): colon expected\.\n$/);
  assert.equal(folder.read("app.json"), "{}");
  folder.write({ "lib/tsconfig.json": "{}" }).ok(INIT);
  assert.equal(folder.read("tsconfig.json"), root);
  for (const path of ["app.json", "lib/tsconfig.json"]) assert.ok(folder.read(path).includes(PLUGINS));
});

test("init names what is wrong with a tsconfig that parses", () => {
  for (const [config, pattern] of [
    [[], /an object is expected/],
    [{ compilerOptions: { plugins: {} } }, /"plugins" must be an array/],
    [{ extends: "./gone" }, /^tsconfig\.json\(2,14\): error TS6053: File '\.\/gone' not found\.\n$/],
    [{ extends: "./tsconfig.json" }, /TS18000: Circularity/],
  ]) {
    linkedProject({ "tsconfig.json": config }).fails(INIT, pattern);
  }
});

test("init creates a tsconfig that builds", () => {
  const folder = linkedProject(APP);
  assert.match(folder.ok(INIT), /created[\s\S]*npx primmap build.*\n.*node dist\/main\.js/);
  folder.ok(`${PRIMMAP} build`);
  assertRuns(folder);
});

test("init prints the steps that the project's tools still need", () => {
  const steps = (devDependencies, files = {}, scripts = {}) =>
    linkedProject({ "tsconfig.json": "{}", "package.json": { devDependencies, scripts }, ...files }).ok(INIT);
  assert.match(steps({ vite: "8", "ts-jest": "29" }), /"primmap\/vite".*\n.*"primmap\/ts-jest".*\n$/);
  assert.match(steps({ "ts-patch": "4" }), /npx tspc/);
  assert.match(steps({ webpack: "5" }, { "webpack.config.js": `require("primmap/webpack")` }), /Nothing is left/);
  assert.match(steps({}, {}, { build: "primmap build" }), /Nothing is left/);
  assert.doesNotMatch(steps({}, { "src/a.test.ts": "export {};" }), /a\.test/);
  assert.ok(steps({ "ts-node": "10" }).includes(/"ts-node": \{.*\}/.exec(recipe("ts-node").files["tsconfig.json"])[0]));
});

test("init knows each tool by a package, a script or a file, and is silent once its step is done", () => {
  const script = (start) => ({ scripts: { start } });
  const needing = (...names) => ({ devDependencies: Object.fromEntries(names.map((name) => [name, "*"])) });
  for (const [heading, manifest, step, files] of [
    ["Node", script("node --watch src/main.ts"), /"node --import primmap\/register"/],
    ["Node", script("node --test"), /"node --import primmap\/register"/],
    ["Node", {}, /"node --import primmap\/register"/, { "tsconfig.json": { compilerOptions: { noEmit: true } } }],
    ["tsx", { ...needing("tsx"), ...script("node --import tsx a.ts") }, /"tsx --import primmap\/register"/],
    ["Bun", needing("@types/bun"), /bunfig\.toml.*"primmap\/bun"/],
    ["Bun", script("bun run index.ts"), /bunfig\.toml.*"primmap\/bun"/],
    ["Next", needing("next", "webpack"), /turbopack.*"primmap\/loader".*"primmap\/webpack"/],
    ["rspack", needing("@rspack/core"), /rspack.*"primmap\/loader"/],
    ["Nest", {}, /nest-cli\.json.*"primmap\/transformer"/, { "nest-cli.json": {} }],
    ["tsup", needing("tsup", "esbuild"), /tsup.*"primmap\/esbuild".*esbuildPlugins/],
    ["tsdown", needing("tsdown"), /tsdown.*"primmap\/rollup"/],
  ]) {
    const folder = linkedProject({ "tsconfig.json": "{}", "package.json": manifest, ...files });
    assert.match(folder.ok(INIT), new RegExp(`Left to do:\n  - .*${step.source}.*\n$`), heading);
    const { commands, files: setUp } = recipe(heading);
    folder.write({ ...setUp, "package.json": { ...manifest, scripts: { ...manifest.scripts, go: commands.at(-1) } } });
    assert.match(folder.ok(INIT), /Nothing is left/, heading);
  }
});

test("in the project of a recipe for a bundler, a framework or a runner, init has nothing left to advise", () => {
  const bundlers = ["Vite", "Rollup", "esbuild", "webpack", "rspack", "tsup", "tsdown", "Next", "Nest"];
  for (const heading of [...bundlers, "ts-patch", "Node", "tsx", "Bun"]) {
    const { packages, commands, files } = recipe(heading);
    const devDependencies = Object.fromEntries(packages.map((spec) => [spec.replace(/(?!^)@.*/, ""), "*"]));
    const manifest = { devDependencies, scripts: { go: commands.at(-1) } };
    const folder = linkedProject({ "tsconfig.json": "{}", "package.json": manifest, ...files });
    assert.match(folder.ok(INIT), /Nothing is left/, heading);
  }
});

test("init advises no plugin for a bundler that is installed only to serve another", () => {
  const advised = (names, files, scripts) => {
    const manifest = { devDependencies: Object.fromEntries(names.map((name) => [name, "*"])), scripts };
    const folder = linkedProject({ "tsconfig.json": "{}", "package.json": manifest, ...files });
    return folder.ok(INIT).match(/(?<="primmap\/)\w+/g);
  };
  const rollup = ["rollup", "rollup-plugin-esbuild", "esbuild"];
  const config = { "rollup.config.mjs": `import esbuild from "rollup-plugin-esbuild";` };
  assert.deepEqual(advised(rollup, config, { build: "rollup -c" }), ["rollup"]);
  assert.deepEqual(advised(["webpack", "esbuild-loader", "esbuild"]), ["webpack"]);
  assert.deepEqual(advised(["vite", "rollup", "esbuild"]), ["vite"]);
  assert.deepEqual(advised(rollup, { "build.mjs": `import { build } from "esbuild";` }), ["rollup", "esbuild"]);
  assert.deepEqual(advised(["vite", "rollup"], {}, { library: "rollup -c" }), ["vite", "rollup"]);
});

test("init sends a project that runs bun build to the plugin, until a script has it", () => {
  const scripts = { build: "bun build src/main.ts --outdir dist" };
  const folder = linkedProject({ "tsconfig.json": "{}", "package.json": { scripts } });
  assert.match(folder.ok(INIT), /Left to do:\n {2}- .*Bun\.build.*"primmap\/bun-build".*\n$/);
  assert.match(folder.write(recipe("Bun.build").files).ok(INIT), /Nothing is left/);
});

test("after npm init and tsc --init, doing what init says gives a program that runs", () => {
  const folder = linkedProject({ ...APP, "package.json": { type: "commonjs" } });
  folder.ok(`node "${CHECKOUT}node_modules/typescript/bin/tsc" --init`);
  const [, change, run] = /\((npm pkg .*)\)[\s\S]*: (node .*)/.exec(folder.ok(INIT));
  folder.fails(`${PRIMMAP} build`, /TS1295/);
  folder.ok(`${change} && ${PRIMMAP} build`);
  assertRuns(folder, "int32", run);
  assert.doesNotMatch(folder.ok(INIT), /npm pkg/);
});
