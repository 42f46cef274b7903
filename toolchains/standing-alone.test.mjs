import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { Folder } from "../test/support/folder.mjs";
import { test } from "../test/support/test.mjs";
import { recipe } from "./support/docs.mjs";
import { install, NPM_INSTALL } from "./support/project.mjs";

const { files, commands, packages } = recipe("Publishing a library");
const [build, pack] = commands;
const esbuild = recipe("esbuild");
const BUNDLING = { "build.mjs": esbuild.files["build.mjs"].replace("sourcemap: true", "minify: true") };

/** The recipe's library, with everything that built it among its development dependencies. */
function library(tools, more) {
  const folder = install(tools).write({ ...files, ...more });
  const { dependencies } = JSON.parse(folder.read("package.json"));
  const manifest = { name: "library", version: "1.0.0", type: "module", exports: "./dist/main.js", files: ["dist"] };
  return folder.write({ "package.json": { ...manifest, devDependencies: dependencies } });
}

/** The app has no primmap, and must print `expected`. */
function assertServesPlainApp(built, main, expected) {
  built.ok(pack);
  const app = new Folder().write({
    "package.json": { type: "module", dependencies: { library: `file:${built.path}/library-1.0.0.tgz` } },
    "main.js": main,
  });
  app.ok(NPM_INSTALL);
  assert.equal(app.has("node_modules/primmap"), false);
  assert.equal(app.ok("node main.js"), expected);
}

const TALLYING = [
  `import { Tally } from "library";
  const tally = new Tally();
  tally.add(Array.from({ length: 9000 }, (_, at) => (at * 7919) % 2000));
  const counts = tally.take();
  console.log(counts.size, Math.max(...counts.values()), new Map(counts.clone()).size, String(tally.take()));
  try { tally.add([0.5]); } catch (error) { console.log(error.name); }`,
  "2000 5 2000 PrimMap<int32, float64>(0) {}\nRangeError\n",
];

function assertWithin(folder, kilobytes) {
  const size = gzipSync(folder.read("dist/main.js")).length;
  assert.ok(size <= kilobytes * 1024, `${size} bytes`);
}

for (const compiler of ["typescript@6", ...packages]) {
  test(`a library that is built with ${compiler} runs in an app that has no primmap, or else does not build`, () => {
    const folder = library([compiler]);
    assert.match(folder.ok("primmap explain"), /it stands alone, with all its members/);
    folder.ok(build);
    assert.doesNotMatch(folder.read("dist/main.d.ts"), /primmap/);
    assertServesPlainApp(folder, ...TALLYING);

    folder.write({ "src/main.ts": files["src/main.ts"].replace("(): Map<number, number>", "()") });
    folder.fails(build, /src\/main.ts\(3,14\): error TS95019: The declaration of Tally/);
  });
}

for (const compiler of ["typescript@6", ...packages]) {
  test(`an incremental build with ${compiler} follows the option as it is turned on and off`, () => {
    const folder = library([compiler], {
      "src/id.ts": 'import { type int32 } from "primmap";\nexport const id = 1 as int32 as number;',
    });
    for (const standalone of [false, true, false]) {
      const config = files["tsconfig.json"].replace('"standalone": true', `"standalone": ${standalone}`);
      folder.write({ "tsconfig.json": config }).ok(`${build} --incremental --verbatimModuleSyntax`);
      for (const name of ["main", "id"])
        assert.equal(folder.read(`dist/${name}.js`).includes('from "primmap"'), !standalone);
    }
  });
}

test("a bundle of it runs there too, and is within 11 KB", () => {
  const folder = library(esbuild.packages, BUNDLING);
  folder.ok("node build.mjs");
  assertServesPlainApp(folder, ...TALLYING);
  assertWithin(folder, 11);
});

test("with no option, a bundle whose maps never escape is within 4.2 KB, and has one class for two files", () => {
  const { "src/main.ts": main } = recipe("Containers that stand alone").files;
  const folder = library(esbuild.packages, { ...BUNDLING, ...recipe("The tsconfig").files, "src/main.ts": main });
  folder.ok("node build.mjs");
  assertServesPlainApp(folder, 'import { commonest } from "library"; console.log(commonest([2, 1, 2]));', "2\n");
  assertWithin(folder, 4.2);

  folder.write({
    "src/main.ts": `${main}\nexport { survivors } from "./other.js";`,
    "src/other.ts": `import { type float64, type int32, PrimMap } from "primmap";
      export function survivors(): number {
        const weights = new PrimMap<int32, float64>([[1, 2], [3, 4]]);
        weights.delete(1);
        return weights.size;
      }`,
  });
  folder.ok("node build.mjs");
  assert.equal(folder.read("dist/main.js").split("is not an int32").length, 2);
  const both = `import("./dist/main.js").then((made) => console.log(made.survivors(), made.commonest([2, 1, 2])))`;
  assert.equal(folder.ok(`node -e '${both}'`), "1 2\n");
});
