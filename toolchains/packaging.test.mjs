import assert from "node:assert/strict";
import { APP, assertRuns, keyIs, tsconfig } from "../test/support/app.mjs";
import { Folder } from "../test/support/folder.mjs";
import { test } from "../test/support/test.mjs";
import { recipe } from "./support/docs.mjs";
import { install, lazy, NPM_INSTALL, tarball } from "./support/project.mjs";
import { pinned } from "./support/versions.mjs";

const tools = lazy(() => install(["publint", "@arethetypeswrong/cli", "pnpm", "typescript@6"]));

test("publint has nothing to report", () => {
  assert.match(tools().ok(`publint run "${tarball()}" --strict --level warning`), /All good/);
});

test("attw finds no problem with any entry's types", () => {
  assert.match(tools().ok(`attw "${tarball()}"`), /No problems found/);
});

test("a library built with primmap works in an app that has no transformer", () => {
  const library = tools().reset({
    ...APP,
    "tsconfig.json": tsconfig({ declaration: true, outDir: "library" }),
    "library/package.json": {
      name: "library",
      version: "1.0.0",
      type: "module",
      exports: "./main.js",
      dependencies: { primmap: "*" },
    },
  });
  library.ok("primmap build");
  library.ok("npm pack ./library");
  const app = install([], { manifest: { dependencies: { library: `file:${library.path}/library-1.0.0.tgz` } } });
  assert.equal(app.has("node_modules/typescript"), false);
  assertRuns(app.write({ "main.js": `import "library";` }), "int32", "node main.js");
});

/** The app, with its work and its types in a workspace package that exports TypeScript source. */
function workspace(link) {
  const primmap = `file:${tarball()}`;
  const { "src/main.ts": main, ...library } = APP;
  const options = { module: "preserve", moduleResolution: "bundler" };
  return new Folder().write({
    "package.json": { private: true, workspaces: ["app", "library"] },
    "pnpm-workspace.yaml": "packages: [app, library]\n",
    ...Object.fromEntries(Object.entries(library).map(([name, text]) => [`library/${name}`, text])),
    "library/tsconfig.json": tsconfig({ ...options, declaration: true }),
    "library/package.json": {
      name: "library",
      version: "1.0.0",
      type: "module",
      exports: { "./*.js": "./src/*.ts" },
      dependencies: { primmap },
      devDependencies: pinned(["typescript@6", "ts-patch@4"]),
    },
    "app/src/main.ts": main.replaceAll(`"./`, `"library/`),
    "app/tsconfig.json": tsconfig(options),
    "app/build.mjs": recipe("esbuild").files["build.mjs"],
    "app/package.json": {
      name: "app",
      type: "module",
      dependencies: { primmap, library: link },
      devDependencies: pinned(["esbuild", "typescript@6"]),
    },
  });
}

for (const [manager, link, installLine] of [
  ["npm", "*", () => NPM_INSTALL],
  ["pnpm", "workspace:*", () => `"${tools().path}/node_modules/.bin/pnpm" install --config.update-notifier=false`],
]) {
  test(`in a workspace of ${manager}, tspc builds one package and a bundler builds both`, () => {
    const folder = workspace(link);
    folder.ok(`${installLine()} --ignore-scripts`);
    folder.write(keyIs("uint16", "library/src")).ok("cd app && node build.mjs");
    assertRuns(folder, "uint16", "node app/dist/main.js");
    folder.ok(`cd library && PATH="$PWD/node_modules/.bin:$PATH" tspc`);
    const script = `import("./library/dist/work.js").then(({ work }) => console.log(work(), 1))`;
    assertRuns(folder, "uint16", `node -e '${script}'`);

    // With one tsconfig for all, the compiler reaches the other package through node_modules.
    folder.write({ "library/tsconfig.json": null, "app/dist": null }).ok("cd app && node build.mjs");
    assertRuns(folder, "uint16", "node app/dist/main.js");
  });
}
