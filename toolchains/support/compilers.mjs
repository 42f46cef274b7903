// The tests that every compiler must pass, through ts-patch and through `primmap build`.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { ANY_ERROR, APP, assertMapsSource, assertRuns, keyIs, tsconfig } from "../../test/support/app.mjs";
import { test } from "../../test/support/test.mjs";
import { CONTAINERS } from "./containers.mjs";
import { assertFollowsTypes } from "./watching.mjs";

const VIEW = `import { type int32, PrimSet } from "primmap";
declare global {
  namespace JSX {
    interface IntrinsicElements {
      p: { size: number };
    }
  }
}
const h = (tag: string, { size }: { size: number }): string => tag + size;
console.log(<p size={new PrimSet<int32>([4, 4, 5]).size} />);
`;

const { "src/raw.ts": _raw, "src/alias.ts": alias, ...rest } = APP;

/** The app with its key type in a referenced project. */
const SOLUTION = {
  ...rest,
  ...keyIs("int32", "kinds"),
  "src/alias.ts": alias.replace("./raw.js", "../kinds/raw.js"),
  "kinds/tsconfig.json": tsconfig({ composite: true, rootDir: ".", outDir: "../kinds-out" }, {}),
  "tsconfig.app.json": tsconfig({ composite: true }, { include: ["src"], references: [{ path: "kinds" }] }),
  "tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }] },
};

/** `start(files)` gives a project. `build` compiles one tsconfig, and `buildAll` follows its references. */
export function testCompiler(label, start, { build, buildAll }) {
  const app = (options, files) => start({ ...APP, "tsconfig.json": tsconfig(options), ...files });

  for (const target of ["ES2020", "ES2022", "ESNext"]) {
    test(`${label}: ${target} output runs as ES modules and as CommonJS`, () => {
      const commonJs = Object.entries(APP).map(([name, text]) => [name.replace("src/", "src/cjs/"), text]);
      const files = { ...Object.fromEntries(commonJs), "src/cjs/package.json": {}, "dist/cjs/package.json": {} };
      const folder = app({ target, sourceMap: true, skipLibCheck: false, skipDefaultLibCheck: true }, files);
      folder.ok(build);
      assert.match(folder.read("dist/main.js"), /^import /m);
      assert.match(folder.read("dist/cjs/main.js"), /require\("primmap"\)/);
      assertRuns(folder);
      assertRuns(folder, "int32", "node dist/cjs/main.js");
      assertMapsSource(folder);
    });
  }

  test(`${label}: isolatedModules, verbatimModuleSyntax, declaration and TSX work`, () => {
    const options = {
      isolatedModules: true,
      verbatimModuleSyntax: true,
      declaration: true,
      jsx: "react",
      jsxFactory: "h",
    };
    const folder = app(options, { "src/view.tsx": VIEW });
    folder.ok(build);
    assertRuns(folder);
    assert.equal(folder.ok("node dist/view.js"), "p2\n");
    assert.equal(
      folder.read("dist/work.d.ts"),
      "export declare function work(): string;\nexport declare function fail(): never;\n",
    );
  });

  test(`${label}: every container is specialized and runs`, () => {
    const programs = Object.entries(CONTAINERS);
    const sources = Object.fromEntries(programs.map(([name, { source }]) => [`src/${name}.ts`, source]));
    const folder = start({ ...sources, "tsconfig.json": tsconfig({ declaration: true }) });
    folder.ok(build);
    for (const [name, { prints }] of programs) assert.equal(folder.ok(`node dist/${name}.js`), prints, name);
  });

  test(`${label}: errors are reported under --noEmit and stop noEmitOnError`, () => {
    const folder = app({ noEmitOnError: true }, keyIs("any"));
    folder.fails(`${build} --noEmit`, ANY_ERROR);
    folder.fails(build, ANY_ERROR);
    assert.equal(folder.has("dist"), false);
  });

  test(`${label}: an incremental build follows a type in another file`, () => {
    const folder = app({ incremental: true, isolatedModules: true });
    folder.ok(build);
    folder.write(keyIs("uint16")).ok(build);
    assertRuns(folder, "uint16");
    const written = () => statSync(join(folder.path, "dist/main.js")).mtimeMs;
    const before = written();
    folder.ok(build);
    assert.equal(written(), before);
    folder.write(keyIs("any")).fails(build, ANY_ERROR);
    folder.write(keyIs("int53")).ok(build);
    assertRuns(folder, "int53");
  });

  test(`${label}: project references follow a type in another project`, () => {
    const folder = start(SOLUTION);
    folder.ok(buildAll);
    assertRuns(folder);
    folder.write(keyIs("uint16", "kinds")).ok(buildAll);
    assertRuns(folder, "uint16");
  });

  test(`${label}: watch mode follows a type in another file`, () =>
    assertFollowsTypes(app({ isolatedModules: true }), `${build} --watch`));

  test(`${label}: watch mode follows a type in another project`, () =>
    assertFollowsTypes(start(SOLUTION), `${buildAll} --watch`, { types: "kinds" }));
}

/** The above, and what only ts-patch does. */
export function testTsPatch(label, { start, follow }) {
  test(`${label}: the recipe builds the app`, () => {
    const folder = start({ ...APP, "tsconfig.json": null });
    follow();
    assertRuns(folder);
  });

  testCompiler(label, start, { build: "tspc", buildAll: "tspc -b" });

  const short = { ...APP, "tsconfig.json": tsconfig({ plugins: [{ transform: "primmap/transformer" }] }) };

  test(`${label}: the short entry works in a plain build, and names the missing flag in the others`, async () => {
    const folder = start(short);
    folder.ok("tspc");
    assertRuns(folder);
    const missingFlag = /TS95010: .*"transformProgram": true/;
    folder.write({ dist: null }).fails("tspc --incremental", missingFlag);
    folder.write({ dist: null }).fails("tspc -b", missingFlag);
    await folder.during("tspc --watch", (printed) => printed(missingFlag));
    folder.write(keyIs("any")).fails("tspc", ANY_ERROR);
  });

  test(`${label}: after ts-patch install, tsc and primmap build each transform once`, () => {
    const folder = start(APP);
    folder.ok("primmap build");
    const expected = folder.read("dist/work.js");
    folder.ok("ts-patch install");
    for (const [command, files] of [
      ["tsc", APP],
      ["primmap build", APP],
      ["primmap build", short],
    ]) {
      start(files).ok(command);
      assert.equal(folder.read("dist/work.js"), expected);
    }
    assertRuns(folder);
  });
}
