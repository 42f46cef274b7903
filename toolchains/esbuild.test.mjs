import assert from "node:assert/strict";
import { APP, assertRuns, tsconfig } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { assertImportsText, testBundler } from "./support/bundlers.mjs";
import { testEsbuildExternals } from "./support/externals.mjs";
import { install, installRecipe } from "./support/project.mjs";
import { nodeAt } from "./support/runtimes.mjs";

const esbuild = installRecipe("esbuild");
testBundler("esbuild", esbuild);
testEsbuildExternals("esbuild", esbuild);

function edited(from, to, files) {
  const folder = esbuild.start({ ...APP, ...files });
  return folder.write({ "build.mjs": folder.read("build.mjs").replace(from, to) });
}

test("esbuild: the tsconfig and inline options are used", () => {
  const files = {
    "tsconfig.json": null,
    "config/app.json": { include: ["../src"], compilerOptions: { strict: true } },
  };
  const standsAlone = [true, false].map((inline) => {
    const folder = edited("primmap()", `primmap({ tsconfig: "config/app.json", inline: ${inline} })`, files);
    folder.ok(esbuild.command);
    assertRuns(folder);
    return folder.read("dist/main.js").includes("_alone");
  });
  assert.deepEqual(standsAlone, [true, false]);
});

test("esbuild: an unknown option is named", () => {
  edited("primmap()", "primmap({ inlne: true })").fails(esbuild.command, /TS95011: primmap has no option "inlne"/);
});

test("esbuild: a build that does not bundle is refused", () => {
  edited("bundle: true", "bundle: false").fails(esbuild.command, /TS95011: .*bundle: true/);
});

test("esbuild: a CommonJS source holds its own definitions", () => {
  const folder = esbuild.start({
    "src/main.ts": `import size from "./size.cjs";\nconsole.log(size);`,
    "src/size.cts": `import lib = require("primmap");\nexport = new lib.PrimSet<lib.int32>([1, 1, 2]).size;`,
  });
  folder.ok(esbuild.command);
  assert.equal(folder.ok("node dist/main.js"), "2\n");
});

test("esbuild: a file imported as text is left as it is", () => assertImportsText(esbuild));

test("esbuild: through a linked working folder, the tsconfig option still covers JavaScript", () => {
  const folder = edited(
    "plugins: [primmap()]",
    `absWorkingDir: process.cwd() + "/link", plugins: [primmap({ tsconfig: "tsconfig.json" })]`,
    {
      "tsconfig.json": tsconfig({ allowJs: true }),
      "src/main.ts": `import { flags } from "./flags.js";\nconsole.log(String(flags));`,
      "src/flags.js": `import { PrimSet } from "primmap";\n/** @type {PrimSet<boolean>} */\nexport const flags = new PrimSet();`,
    },
  );
  folder.ok(`ln -s . link && ${esbuild.command}`);
  assert.equal(folder.ok("node dist/main.js"), "PrimSet<boolean>(0) {}\n");
});

test("esbuild: many files, two of which share a name, each get their own kinds", () => {
  const kinds = ["int8", "uint8", "int16", "uint16", "int32", "uint32"];
  const names = Array.from({ length: 30 }, (_, index) => `part${index >> 1}.${index % 2 ? "tsx" : "ts"}`);
  const source = (kind) =>
    `import { type ${kind}, PrimSet } from "primmap";\nconsole.log(String(new PrimSet<${kind}>()));`;
  const folder = esbuild.start({
    ...Object.fromEntries(names.map((name, index) => [`src/${name}`, source(kinds[index % 6])])),
    "src/main.ts": names.map((name) => `import "./${name}";`).join("\n"),
  });
  folder.ok(esbuild.command);
  assert.deepEqual(
    folder.ok("node dist/main.js").match(/(?<=<)\w+/g),
    names.map((_, index) => kinds[index % 6]),
  );
});

test("each plugin loads on Node 22.12, and on 22.11 it loads or says which versions serve", () => {
  const folder = install([], { nodes: [22.11, 22.12] });
  const load = (version, entry) => `${nodeAt(version)} -e 'require("primmap/${entry}")'`;
  for (const entry of ["esbuild", "rollup", "vite"]) {
    folder.fails(load(22.11, entry), /TS95016: .*20\.19.*22\.12.*This is 22\.11\.0/);
    folder.ok(load(22.12, entry));
  }
  for (const entry of ["webpack", "loader"]) folder.ok(load(22.11, entry));
});
