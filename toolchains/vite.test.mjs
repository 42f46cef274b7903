import assert from "node:assert/strict";
import { ANY_ERROR, APP, keyIs, resultFor } from "../test/support/app.mjs";
import { BROWSERS, valueIn, withPage } from "../test/support/browsers.mjs";
import { eventually } from "../test/support/folder.mjs";
import { test } from "../test/support/test.mjs";
import { countDefinitions, testBundler } from "./support/bundlers.mjs";
import { testRollupExternals } from "./support/externals.mjs";
import { installRecipe } from "./support/project.mjs";
import { settle } from "./support/watching.mjs";

const vite = installRecipe("Vite");

// A server-side build gives one file for Node, as the other bundlers' recipes do.
testBundler("Vite", { start: vite.start, command: "vite build --ssr src/main.ts --sourcemap" });

const LIBRARY = `lib: { entry: "src/main.ts", formats: ["es"], fileName: "main" }`;
testRollupExternals(
  "Vite's library mode",
  vite,
  "vite.config.ts",
  (external) => `build: { ${LIBRARY}, rollupOptions: { external: ${external} } }`,
);

const TEMPLATE_OPTIONS = {
  target: "ES2022",
  module: "ESNext",
  moduleResolution: "bundler",
  allowImportingTsExtensions: true,
  verbatimModuleSyntax: true,
  moduleDetection: "force",
  noEmit: true,
  strict: true,
  skipLibCheck: true,
};

/** The layout of Vite's templates: a root tsconfig that has only references. */
const SITE = {
  ...APP,
  "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }] },
  "tsconfig.app.json": {
    compilerOptions: { ...TEMPLATE_OPTIONS, jsx: "react", jsxFactory: "h", types: ["vite/client"] },
    include: ["src"],
  },
  "tsconfig.node.json": { compilerOptions: TEMPLATE_OPTIONS, include: ["vite.config.ts"] },
  "index.html": `<!doctype html><body><script type="module" src="/src/page.tsx"></script></body>`,
  "src/worker.ts": `import { work } from "./work.ts";\npostMessage(work());\n`,
  "src/page.tsx": `import { type int32, PrimSet } from "primmap";
import { result } from "./main.ts";
import source from "./work.ts?raw";

declare global {
  namespace JSX {
    interface IntrinsicElements {
      p: { id: string; textContent: string };
    }
  }
}
const h = (tag: string, props: object) => Object.assign(document.createElement(tag), props);

document.body.append(
  <p id="result" textContent={result} />,
  <p id="other" textContent={[new PrimSet<int32>([1, 1]).size, source.includes("new PrimSet<int32>()")].join()} />,
);
new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }).onmessage = ({ data }) =>
  document.body.append(<p id="worker" textContent={data + " 1"} />);
`,
};

function assertShows(page, kind) {
  return eventually(async () => {
    const texts = await page.locator("#result, #other, #worker").allTextContents();
    assert.deepEqual(texts, [resultFor(kind), "1,true", resultFor(kind)]);
  });
}

test("Vite: a second build with the same plugin follows a type in another file", () => {
  const script = `import { writeFileSync } from "node:fs";
import primmap from "primmap/vite";
import { createBuilder } from "vite";
const builder = await createBuilder({ configFile: false, plugins: [primmap()], build: { ssr: "src/main.ts" } });
await builder.build(builder.environments.ssr);
writeFileSync("src/raw.ts", ${JSON.stringify(keyIs("uint16")["src/raw.ts"])});
await builder.build(builder.environments.ssr);`;
  const folder = vite.start({ ...APP, "twice.mjs": script });
  folder.ok("node twice.mjs");
  assert.equal(folder.ok("node dist/main.js").trim(), resultFor("uint16"));
});

test("Vite: the template layout builds, and runs in each browser under a policy that forbids eval", async () => {
  const folder = vite.start({
    ...SITE,
    "public/eval.js": `try { eval("1") } catch (error) { self.refusal = error.name }`,
  });
  folder.ok("primmap init");
  folder.ok("node node_modules/typescript/bin/tsc -b");
  folder.ok("primmap build --noEmit");
  vite.follow();
  const [bundle] = folder.list("dist/assets").filter((name) => name.startsWith("index"));
  assert.equal(countDefinitions(folder.read(`dist/assets/${bundle}`)), 1);
  const policy = { "content-security-policy": "default-src 'self'" };
  const shown = `(async () => {
    await import("/eval.js");
    while (!document.querySelector("#worker")) await new Promise((resolve) => setTimeout(resolve, 20));
    return [self.refusal, ...Array.from(document.querySelectorAll("p"), (p) => p.textContent)];
  })()`;
  for (const browser of BROWSERS) {
    const texts = await valueIn(browser, `${folder.path}/dist`, policy, shown);
    assert.deepEqual(texts, ["EvalError", resultFor("int32"), "1,true", resultFor("int32")], browser);
  }
});

test("Vite: the dev server updates the page when a type changes in another file", () => {
  const folder = vite.start(SITE);
  return folder.during("vite --host 127.0.0.1", async (printed) => {
    const [url] = await printed(/http:\/\/127\.0\.0\.1:\d+\//);
    await withPage(url, async (page) => {
      await assertShows(page, "int32");
      await settle();
      folder.write(keyIs("uint16"));
      await assertShows(page, "uint16");
      folder.write(keyIs("any"));
      await printed(ANY_ERROR);
      await settle();
      folder.write(keyIs("int53"));
      await assertShows(page, "int53");
    });
  });
});

const FRAMEWORKS = ["vue", "@vitejs/plugin-vue", "svelte", "@sveltejs/vite-plugin-svelte"];
const frameworks = installRecipe("Vite", { packages: ["vite", "typescript@6", ...FRAMEWORKS] });

for (const [extension, plugin, script] of [
  ["vue", `plugin from "@vitejs/plugin-vue"`, `<script setup lang="ts">`],
  ["svelte", `{ svelte as plugin } from "@sveltejs/vite-plugin-svelte"`, `<script lang="ts">`],
]) {
  test(`Vite: a .${extension} script builds with the explicit form, and fails the build with types alone`, () => {
    const component = (construction) => ({
      [`src/App.${extension}`]: `${script}\nimport { int32, PrimSet } from "primmap";\nconsole.log(${construction});\n</script>\n`,
    });
    const folder = frameworks.start({ "src/main.ts": `export { default } from "./App.${extension}";` });
    const config = folder.read("vite.config.ts").replace("primmap()", "plugin(), primmap()");
    folder.write({ "vite.config.ts": `import ${plugin};\n${config}` });
    const command = "vite build --ssr src/main.ts";
    folder.write(component("new PrimSet({ element: int32 })")).ok(command);
    folder.write(component("new PrimSet<int32>()")).fails(command, /App\.\w+\(3,13\): error TS95014: .*in a \.ts file/);
  });
}
