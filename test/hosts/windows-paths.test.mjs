// The hosts' path functions, loaded with Windows' rules in place of this system's.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { win32 } from "node:path";
import { compileFunction } from "node:vm";
import { test } from "../support/test.mjs";

const require = createRequire(import.meta.url);

function onWindows(name) {
  const exports = {};
  const code = readFileSync(require.resolve(`../../dist/cjs/transformer/hosts/shared/${name}.js`), "utf8");
  compileFunction(code, ["exports", "require"])(exports, (id) => (id === "node:path" ? win32 : require(id)));
  return exports;
}

const { isSource, normalize, pathPattern, stepsTo, withoutQuery } = onWindows("files/paths");
const raw = String.raw;

test("each spelling of a Windows path has the one form", () => {
  for (const parts of [
    [raw`C:\app\src\a.ts`],
    ["c:/app/src/a.ts"],
    [raw`\\?\c:\app\src\a.ts`],
    [raw`C:\app\test`, raw`..\src/a.ts`],
    [raw`D:\other`, raw`c:\app\src\a.ts`],
  ]) {
    assert.equal(normalize(...parts), "C:/app/src/a.ts");
  }
  for (const path of [raw`\\host\share\a.ts`, raw`\\?\UNC\host\share\a.ts`, "//host/share/a.ts"]) {
    assert.equal(normalize(path), "//host/share/a.ts");
  }
});

test("a query is dropped, and the prefix of a long path is not", () => {
  assert.equal(withoutQuery(raw`\\?\C:\C#\a.ts?worker_file`), raw`\\?\C:\C#\a.ts`);
  assert.equal(withoutQuery("C:/a.ts?v=1?2"), "C:/a.ts");
});

test("installed files and declarations are no sources", () => {
  const paths = [raw`C:\app\a.ts`, raw`C:\app\node_modules\lib\a.ts`, raw`C:\app\a.d.mts`];
  assert.deepEqual(paths.map(isSource), [true, false, false]);
});

test("a path is inside a folder whatever its slashes and the case of its drive", () => {
  assert.deepEqual(stepsTo("c:/app/test/a.ts", raw`C:\app`), ["test", "a.ts"]);
  assert.deepEqual(stepsTo(raw`C:\a.ts`, "C:/"), ["a.ts"]);
  for (const path of [raw`C:\apple\a.ts`, raw`D:\app\a.ts`]) assert.equal(stepsTo(path, "C:/app"), undefined);
});

test("a pattern matches its own path with backslashes, and no other", () => {
  const pattern = pathPattern("C:/my (app)/[id].ts");
  const paths = [raw`c:\my (app)\[id].ts`, raw`C:\my (app)\i.ts`, raw`C:\my (app)\[id].tsx`];
  assert.deepEqual(
    paths.map((path) => pattern.test(path)),
    [true, false, false],
  );
});

test("the search for a file goes up to the root of a drive or a share, and stops", () => {
  const { findUp } = onWindows("files/find-up");
  const exists = (path) => path === raw`C:\tsconfig.json`;
  assert.equal(findUp("C:/app/src", ["tsconfig.json"], exists), raw`C:\tsconfig.json`);
  assert.equal(findUp(raw`\\host\share\app`, ["tsconfig.json"], exists), undefined);
});
