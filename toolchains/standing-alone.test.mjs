import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { Folder } from "../test/support/folder.mjs";
import { test } from "../test/support/test.mjs";
import { recipe } from "./support/docs.mjs";
import { install, NPM_INSTALL } from "./support/project.mjs";

const { files, commands, packages } = recipe("Publishing a library");
const [build, pack] = commands;

/** The recipe's library, with everything that built it among its development dependencies. */
function library(tools, more) {
  const folder = install(tools).write({ ...recipe("The tsconfig").files, ...files, ...more });
  const { dependencies } = JSON.parse(folder.read("package.json"));
  const manifest = { name: "library", version: "1.0.0", type: "module", exports: "./dist/main.js", files: ["dist"] };
  return folder.write({ "package.json": { ...manifest, devDependencies: dependencies } });
}

function assertServesPlainApp(built) {
  built.ok(pack);
  const app = new Folder().write({
    "package.json": { type: "module", dependencies: { library: `file:${built.path}/library-1.0.0.tgz` } },
    "main.js": `import { commonest } from "library";
      console.log(commonest(Array.from({ length: 9000 }, (_, at) => (at * 7919) % 2000)));
      try { commonest([0.5]); } catch (error) { console.log(error.name); }`,
  });
  app.ok(NPM_INSTALL);
  assert.equal(app.has("node_modules/primmap"), false);
  assert.equal(app.ok("node main.js"), "5\nRangeError\n");
}

for (const compiler of ["typescript@6", ...packages]) {
  test(`a library that is built with ${compiler} runs in an app that has no primmap`, () => {
    const folder = library([compiler]);
    assert.match(folder.ok("primmap explain"), /it stands alone/);
    folder.ok(build);
    assert.doesNotMatch(folder.read("dist/main.d.ts"), /primmap/);
    assertServesPlainApp(folder);
  });
}

test("a bundle of it runs there too, is within 4 KB, and has one class for two files", () => {
  const esbuild = recipe("esbuild");
  const script = esbuild.files["build.mjs"].replace("sourcemap: true", "minify: true");
  const folder = library(esbuild.packages, { "build.mjs": script });
  folder.ok("node build.mjs");
  assertServesPlainApp(folder);
  const size = gzipSync(folder.read("dist/main.js")).length;
  assert.ok(size <= 4096, `${size} bytes`);

  folder.write({
    "src/main.ts": `${files["src/main.ts"]}\nexport { survivors } from "./other.js";`,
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
