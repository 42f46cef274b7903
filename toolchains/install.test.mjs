import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { tsconfig } from "../test/support/app.mjs";
import { CHECKOUT, Folder } from "../test/support/folder.mjs";
import { test } from "../test/support/test.mjs";
import { NPM_INSTALL, tarball } from "./support/project.mjs";
import { pinned } from "./support/versions.mjs";

const PROGRAM = `import { PrimMap, int32, float64 } from "primmap";
const totals = new PrimMap<int32, float64>();
console.log(totals.addValue(7, 0.5), String(totals));
`;

/** A repository of the checkout's files as they are now, with nothing built. */
function gitUrl() {
  const repository = new Folder("repository");
  const names = repository.ok(`git -C "${CHECKOUT}" ls-files -z --cached --others --exclude-standard`).split("\0");
  for (const name of names.filter((each) => each !== "" && existsSync(join(CHECKOUT, each)))) {
    cpSync(join(CHECKOUT, name), join(repository.path, name));
  }
  repository.ok("git init -q && git add -A && git -c user.name=test -c user.email=test@localhost commit -qm Snapshot");
  return `git+${pathToFileURL(repository.path)}`;
}

for (const [origin, specifier] of [
  ["npm pack", tarball],
  ["a git URL", gitUrl],
]) {
  test(`installed from ${origin}, three lines build with tspc into typed-array code that runs in both formats`, () => {
    const folder = new Folder().write({
      "package.json": { private: true, devDependencies: pinned(["typescript@6", "ts-patch@4"]) },
      "tsconfig.json": tsconfig({ skipLibCheck: false, skipDefaultLibCheck: true }),
      "src/main.mts": PROGRAM,
      "src/main.cts": PROGRAM,
    });
    folder.ok(`${NPM_INSTALL} "${specifier()}"`);
    folder.ok("tspc");
    for (const path of ["dist/main.mjs", "dist/main.cjs"]) {
      assert.equal(folder.ok(`node ${path}`), "0.5 PrimMap<int32, float64>(1) { 7 => 0.5 }\n");
      const output = folder.read(path);
      assert.match(output, /kinds: \["int32", "float64"\]/);
      assert.match(output, /\.values\[slot\] = /);
      assert.match(output, /Math\.imul\(/);
      assert.match(output, /keys\[\w+\] === /);
      assert.match(output, /^ +for \(.*\bslot\b/m);
      assert.doesNotMatch(output, /keyKind|valueKind|\beval\(|new Function/);
    }
    assert.match(folder.ok("primmap --version"), /^\d+\.\d+\.\d+/);
  });
}
