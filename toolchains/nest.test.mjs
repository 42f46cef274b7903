import { APP, assertMapsSource, assertRuns, keyIs, tsconfig } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { installRecipe } from "./support/project.mjs";
import { assertFollowsTypes } from "./support/watching.mjs";

const { start, command } = installRecipe("Nest", { nodes: [24] });

/** Nest colours its errors, and so places them in another form. */
const NEST_ERROR = /work\.ts:\d+:\d+ - error TS95002/;

/** The app behind injection, with the options of Nest's template, and an alias that Nest's own transformer rewrites. */
const SERVICE = {
  ...APP,
  "tsconfig.json": tsconfig({
    ...{ experimentalDecorators: true, emitDecoratorMetadata: true, isolatedModules: true, plugins: undefined },
    ...{ incremental: true, declaration: true, sourceMap: true, paths: { "@/*": ["./src/*"] } },
  }),
  "src/main.ts": `import { Injectable, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { type float64, PrimMap } from "primmap";
import type { Id } from "./types.js";
import { fail, work } from "@/work.js";

@Injectable()
class Totals {
  readonly byId = new PrimMap<Id, float64>([[1, 2]]);
}
@Injectable()
class Report {
  constructor(readonly totals: Totals) {}
}
@Module({ providers: [Totals, Report] })
class App {}

const app = await NestFactory.createApplicationContext(App, { logger: false });
console.log(work() + " " + app.get(Report).totals.byId.size);
if ("FAIL" in globalThis) fail();
`,
};

const keeping = (plugins) => ({ "nest-cli.json": { compilerOptions: { plugins } } });

test("Nest: the app builds with a source map, and a diagnostic fails the build", () => {
  const folder = start(SERVICE);
  folder.ok(command);
  assertRuns(folder);
  assertMapsSource(folder);
  folder.write(keyIs("any")).fails(command, NEST_ERROR);
});

test("Nest: an incremental build keeps no output that lacks the transform or has old kinds", () => {
  const folder = start({ ...SERVICE, ...keeping([]) });
  folder.ok(command);
  folder.write(keeping(["primmap/transformer"])).fails(command, /TS95017: .*build again/);
  folder.ok(command);
  assertRuns(folder);
  folder.write(keyIs("uint16")).ok(command);
  assertRuns(folder, "uint16");
});

test("Nest: the options in nest-cli.json are checked", () => {
  const plugin = { name: "primmap/transformer", options: { inline: "no" } };
  start({ ...SERVICE, ...keeping([plugin]) }).fails(command, /TS95011: .*"inline" must be true or false/);
});

test("Nest: watch mode follows a type in another file", () =>
  assertFollowsTypes(start(SERVICE), `${command} --watch`, { error: NEST_ERROR }));
