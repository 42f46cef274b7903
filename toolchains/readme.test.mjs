import assert from "node:assert/strict";
import { Folder } from "../test/support/folder.mjs";
import { test } from "../test/support/test.mjs";
import { blocksOf, readDoc } from "./support/docs.mjs";
import { NPM_INSTALL, tarball } from "./support/project.mjs";
import { versionOf } from "./support/versions.mjs";

test("the README's commands, in an empty folder, build and run its first sample", () => {
  const readme = readDoc("../README.md");
  const [, sample] = /^```ts\n([\s\S]*?)^```$/m.exec(readme);
  const folder = new Folder().write({ "src/index.ts": sample });
  const lines = blocksOf(readme, "title")[0].text.trim().split("\n");
  const commands = lines.map((line) =>
    line
      .replace(/ +#.*/, "")
      .replace("npm install primmap", `npm install "${tarball()}"`)
      .replace(/ typescript$/, `$&@${versionOf("typescript")}`)
      .replace("npm install", `${NPM_INSTALL} --prefix .`),
  );
  assert.equal(commands.map((command) => folder.ok(command)).at(-1), `${/\/\/ => (.*)/.exec(sample)[1]}\n`);
});
