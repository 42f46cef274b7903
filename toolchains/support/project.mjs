// A user's project, outside the checkout, with the packed package installed in it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { CHECKOUT, ENVIRONMENT, Folder } from "../../test/support/folder.mjs";
import { recipe } from "./docs.mjs";
import { binaries, nodePackages } from "./runtimes.mjs";
import { LOCK_FILE, pinned } from "./versions.mjs";

export const NPM_INSTALL = "npm install --prefer-offline --no-audit --no-fund --loglevel=error";

/** A value that is made by the first test to need it. */
export function lazy(make) {
  let made;
  return () => {
    made ??= make();
    return made;
  };
}

/** The path of what `npm pack` makes of the current build. */
export const tarball = lazy(() => {
  const { path } = new Folder("pack");
  const args = ["pack", "--ignore-scripts", "--json", "--pack-destination", path];
  const output = execFileSync("npm", args, { cwd: CHECKOUT, env: ENVIRONMENT, encoding: "utf8" });
  return join(path, JSON.parse(output)[0].filename);
});

export function install(packages, manifest = {}) {
  const folder = new Folder();
  const dependencies = { primmap: `file:${tarball()}`, ...pinned(packages), ...manifest.dependencies };
  folder.write({ "package.json": { name: "app", private: true, type: "module", ...manifest, dependencies } });
  folder.write({ "package-lock.json": LOCK_FILE }).ok(`${NPM_INSTALL} --ignore-scripts`);
  return folder;
}

/**
 * A recipe of docs/setup.md, installed. `start` gives a new project with its files; `follow` runs its commands.
 * `nodes` are more versions of Node to install, of which the first runs the commands.
 */
export function installRecipe(heading, { packages, manifest, nodes = [] } = {}) {
  const found = recipe(heading);
  assert.notEqual(found.commands.length, 0);
  const installed = lazy(() => {
    const folder = install(packages ?? found.packages, { ...manifest, dependencies: nodePackages(...nodes) });
    folder.binaries.unshift(...binaries(nodes[0]));
    return folder;
  });
  return {
    command: found.commands.at(-1),
    start: (files) => installed().reset({ ...recipe("The tsconfig").files, ...found.files, ...files }),
    follow: () => found.commands.map((command) => installed().ok(command)).at(-1),
  };
}
