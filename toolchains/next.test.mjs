import assert from "node:assert/strict";
import { SourceMap } from "node:module";
import { ANY_ERROR, APP, keyIs, resultFor, THROW_LINE } from "../test/support/app.mjs";
import { eventually } from "../test/support/folder.mjs";
import { test } from "../test/support/test.mjs";
import { installRecipe } from "./support/project.mjs";
import { settle } from "./support/watching.mjs";

const { start, command } = installRecipe("Next");

/** A server and a client component, each with a container. Next completes the tsconfig. */
const SITE = {
  ...Object.fromEntries(Object.entries(APP).map(([name, text]) => [name, text.replaceAll(`.js"`, `"`)])),
  "tsconfig.json": { compilerOptions: { strict: true, target: "ES2020" } },
  "src/app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
  return <html lang="en"><body>{children}</body></html>;
}`,
  "src/app/page.tsx": `import { result } from "../main";
import { Client } from "./client";
export default function Page() {
  return <main><p>{result}</p><Client /></main>;
}`,
  "src/app/client.tsx": `"use client";
import { PrimSet } from "primmap";
import { useState } from "react";
import type { Id } from "../types";
export function Client() {
  const [ids] = useState(() => new PrimSet<Id>([3]));
  return <p>{String(ids)}</p>;
}`,
};

/**
 * With source maps for the server, and with no look-up of upgrades. Where Turbopack hoists modules into one scope, it
 * drops places from a loader's map, and which ones changes with the length of a name.
 */
function site() {
  const folder = start(SITE);
  const experimental = { agentUpgrade: false, serverSourceMaps: true, turbopackScopeHoisting: false };
  const settings = `$& agentRules: false, experimental: ${JSON.stringify(experimental)},`;
  return folder.write({ "next.config.mjs": folder.read("next.config.mjs").replace("default {", settings) });
}

function assertShows(html, kind) {
  const texts = [...html.matchAll(/<p>(.*?)<\/p>/g)].map(([, text]) => text.replace("&lt;", "<").replace("&gt;", ">"));
  assert.deepEqual(texts, [resultFor(kind), `PrimSet<${kind}>(1) { 3 }`]);
}

function assertMapsThrow(folder) {
  const chunks = folder.list(".next/server").filter((name) => name.endsWith(".js"));
  const path = chunks.map((name) => `.next/server/${name}`).find((each) => /Error\("caf/.test(folder.read(each)));
  const lines = folder
    .read(path)
    .split(/(?=Error\("caf)/)[0]
    .split("\n");
  const entry = new SourceMap(JSON.parse(folder.read(`${path}.map`))).findEntry(lines.length - 1, lines.at(-1).length);
  assert.match(`${entry.originalSource}:${entry.originalLine + 1}`, new RegExp(`src/work\\.ts:${THROW_LINE}$`));
}

for (const [label, flag] of [
  ["Turbopack", ""],
  ["webpack", " --webpack"],
]) {
  test(`Next with ${label}: the site builds with a source map, and a later build follows a type in another file`, () => {
    const folder = site();
    for (const kind of ["int32", "uint16"]) {
      folder.write(keyIs(kind)).ok(command + flag);
      assertShows(folder.read(".next/server/app/index.html"), kind);
    }
    assertMapsThrow(folder);
    folder.write(keyIs("any")).fails(command + flag, ANY_ERROR);
  });
}

test("Next: the dev server follows a type to another kind, to an error, and back", () => {
  const folder = site();
  return folder.during("next dev --hostname 127.0.0.1 --port 0", async (printed) => {
    const [url] = await printed(/http:\/\/127\.0\.0\.1:\d+/);
    for (const kind of ["int32", "uint16", "any", "int53"]) {
      folder.write(keyIs(kind));
      await eventually(async () => {
        const html = await (await fetch(url)).text();
        if (kind === "any") assert.match(html, /error TS95002/);
        else assertShows(html, kind);
      });
      await settle();
    }
  });
});
