// Each plain `ts` block of the README and docs is a whole program. Blocks with more in their info string are
// recipes, which the toolchain tests run, or excerpts, which must match the file that they name.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compile, printedBy } from "./support/compile.mjs";
import { test } from "./support/test.mjs";

const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const squeeze = (text) => text.replace(/\s+/g, " ").trim();

for (const page of pages) {
  const text = readFileSync(page, "utf8");
  for (const { 1: info, 2: code, index } of text.matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)) {
    const place = `${page}:${text.slice(0, index).split("\n").length}`;
    const excerpted = /from="(.*)"/.exec(info)?.[1];
    if (excerpted !== undefined) {
      test(`the excerpt at ${place} is in ${excerpted}`, () => {
        const whole = squeeze(readFileSync(excerpted, "utf8"));
        for (const part of code.split(/^\s*\/\/ \.\.\.$/m)) assert.ok(whole.includes(squeeze(part)), part);
      });
    } else if (info === "ts") {
      test(`the sample at ${place} compiles and prints what it says`, () => {
        const { outputs, diagnostics } = compile({ "main.ts": code }, { compilerOptions: { lib: ["es2022", "dom"] } });
        assert.equal(diagnostics, "");
        const claims = [...code.matchAll(/\/\/ => (.*)/g)].map(([, claim]) => `${claim}\n`);
        assert.equal(printedBy(outputs, "main.js"), claims.join(""));
      });
    }
  }

  test(`the links of ${page} lead somewhere`, () => {
    for (const [, path, anchor] of text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const target = path === "" ? page : join(dirname(page), path);
      assert.ok(existsSync(target), path);
      const headings = anchor === undefined ? [] : [...readFileSync(target, "utf8").matchAll(/^#+ (.*)/gm)];
      const slugs = headings.map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
      assert.ok(anchor === undefined || slugs.includes(anchor), `${path}#${anchor}`);
    }
  });
}
