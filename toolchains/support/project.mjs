// A user's project, outside the checkout, with the packed package installed in it.
import assert from "node:assert/strict";
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT, Folder } from "../../test/support/folder.mjs";
import { recipe } from "./docs.mjs";
import "./environment.mjs";
import { binaries, nodePackage } from "./runtimes.mjs";
import { sharedFolder } from "./shared-folder.mjs";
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
export function tarball() {
  const path = sharedFolder("tarball", (folder) =>
    folder.ok(`cd "${CHECKOUT}" && npm pack --ignore-scripts --pack-destination "${folder.path}"`),
  );
  return join(path, readdirSync(path)[0]);
}

function installInto(folder, dependencies, manifest) {
  folder.write({ "package.json": { name: "app", private: true, type: "module", ...manifest, dependencies } });
  folder.write({ "package-lock.json": LOCK_FILE }).ok(`${NPM_INSTALL} --ignore-scripts`);
}

/** Many projects need no more than these, and get a copy of one installation. */
const COMMON = /^(typescript(@.*)?|esbuild|bun)$/;

/** `nodes` are versions of Node to link into the project, where `nodeAt` finds them. */
export function install(packages, { manifest, nodes = [], folderName } = {}) {
  const folder = new Folder(folderName);
  const dependencies = { primmap: `file:${tarball()}`, ...pinned(packages), ...manifest?.dependencies };
  if (manifest === undefined && packages.every((name) => COMMON.test(name))) {
    const shared = sharedFolder(`project ${packages.toSorted()}`, (made) => installInto(made, dependencies));
    folder.ok(`cp -RP "${shared}/." .`);
  } else {
    installInto(folder, dependencies, manifest);
  }
  for (const version of nodes) {
    const shared = sharedFolder(`node ${version}`, (made) => installInto(made, { node: nodePackage(version) }));
    symlinkSync(join(shared, "node_modules/node"), join(folder.path, `node_modules/node-${version}`));
  }
  return folder;
}

/**
 * A recipe of the docs, installed. `start` gives a new project with its files; `follow` runs its commands.
 * `nodes` are more versions of Node to install, of which the first runs the commands.
 */
export function installRecipe(heading, { packages, manifest, nodes = [], folderName } = {}) {
  const found = recipe(heading);
  assert.notEqual(found.commands.length, 0);
  const installed = lazy(() => {
    const folder = install(packages ?? found.packages, { manifest, nodes, folderName });
    folder.binaries.unshift(...binaries(nodes[0]));
    return folder;
  });
  return {
    command: found.commands.at(-1),
    start: (files) => installed().reset({ ...recipe("The tsconfig").files, ...found.files, ...files }),
    follow: () => found.commands.map((command) => installed().ok(command)).at(-1),
  };
}
