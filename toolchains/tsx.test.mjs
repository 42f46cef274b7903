import { APP, assertRuns, THROW_LINE, tsconfig } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { installRecipe } from "./support/project.mjs";
import { assertRestarts, assertRunsCommonJs, assertTakesConfig, COMMON_JS, testRunner } from "./support/runners.mjs";
import { nodeAt } from "./support/runtimes.mjs";

const { start, command } = installRecipe("tsx", { nodes: [24, 22, 22.18] });
const run = command.replace(" src/main.ts", "");

testRunner("tsx", start, run);

/** What tsx takes and Node does not: an enum, JSX, a type imported as a value, and imports with no extension. */
const LOOSE = {
  ...APP,
  "tsconfig.json": tsconfig({ module: "preserve", jsxFactory: "h" }),
  "src/size.ts": "export enum Size { Large = 9 }",
  "src/later.mjs": "export const later = await 1;",
  "src/view.tsx": `import { PrimSet } from "primmap";
import { Size } from "./size";
import { Id } from "./types";
import { fail } from "./work";
const h = (tag: string, { size }: { size: number }) => tag + size;
import("./later.mjs").then(({ later }) => {
  console.log(<p size={new PrimSet<Id>([Size.Large]).size} />, later, import.meta.url.endsWith("/view.tsx"));
  fail();
});`,
};

for (const [version, order] of [
  [24, "--import tsx --import primmap/register"],
  [22, "--import primmap/register --import tsx"],
]) {
  for (const type of ["module", "commonjs"]) {
    test(`Node ${version} ${order}: a package of type ${type} runs, with all that tsx accepts`, () => {
      const folder = start({ ...LOOSE, "src/package.json": { type } });
      const node = `${nodeAt(version)} ${order}`;
      assertRuns(folder, "int32", `${node} src/main.ts`);
      folder.fails(`${node} src/view.tsx`, new RegExp(`^p1 1 true\n[^]*at .*src/work\\.ts:${THROW_LINE}:9`));
    });
  }
}

test("tsx: a Node that cannot run both is told which can", () => {
  start(APP).fails(`${nodeAt(22.18)} --import tsx --import primmap/register src/main.ts`, /TS95016: .*tsx.*22\.22\.3/);
});

test("tsx: CommonJS is required and imported", () => assertRunsCommonJs(start(COMMON_JS), run));

test("tsx: --tsconfig gives a compiled file its kinds and its sort of decorators", () =>
  assertTakesConfig(start, (flags) => run.replace("tsx", `tsx ${flags}`), "--tsconfig"));

test("tsx: watch mode follows a type in an included folder", () =>
  assertRestarts(start(APP), command.replace("tsx", "tsx watch --include src")));
