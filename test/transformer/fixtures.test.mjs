// Each folder of fixtures/ has an input.ts, beside what it compiles to and what it prints.
// `npm run fixtures:update` rewrites the expectations. Comments at the top of an input can say:
//   @definitions            keep the emitted classes in the snapshot, where they are otherwise folded away
//   @compilerOptions {...}  extra compiler options
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { COMPILER_VERSION, compile, printedBy } from "../support/compile.mjs";
import { withoutDefinitions } from "../support/internals.mjs";
import { assertSnapshot } from "../support/snapshot.mjs";
import { test } from "../support/test.mjs";

const printed = (outputs) => printedBy(outputs, "input.js");

/** Each compiler has its own order for the members of a union. */
const withUnionsSorted = (text) =>
  text.replace(/\w+ \| \w+(?=', which mixes)|(?<=mixes the kinds )\w+ and \w+/g, (pair) => {
    const [first, between, second] = pair.split(" ");
    return [first, second].sort().join(` ${between} `);
  });

for (const name of readdirSync("fixtures")) {
  // TypeScript 5.4 does not hoist exported functions in CommonJS, so there this cycle fails with no container too.
  if (name === "import-cycle" && COMPILER_VERSION.startsWith("5.4.")) continue;
  test(`fixture ${name}`, () => {
    const folder = `fixtures/${name}`;
    const sources = readdirSync(folder).filter((file) => file.endsWith(".ts"));
    const files = Object.fromEntries(sources.map((file) => [file, readFileSync(`${folder}/${file}`, "utf8")]));
    const input = files["input.ts"];
    const compilerOptions = { lib: ["es2022", "dom"], ...JSON.parse(/@compilerOptions (.*)/.exec(input)?.[1] ?? "{}") };
    const { outputs, diagnostics } = compile(files, { compilerOptions });

    const whole = outputs["input.js"].replace(/(kernel: "|"primmap [^"]+ )[0-9a-f]{8}"/g, '$1fingerprint"');
    const emitted = input.includes("@definitions") ? whole : withoutDefinitions(whole);
    assertSnapshot(`${folder}/diagnostics.txt`, withUnionsSorted(diagnostics));
    // Each compiler lays its output out in its own way.
    if (!process.env.PRIMMAP_TYPESCRIPT) assertSnapshot(`${folder}/output.js`, emitted);
    assertSnapshot(`${folder}/printed.txt`, printed(outputs));
    assert.notEqual(printed(outputs), "");
    assert.equal(printed(compile(files, { compilerOptions, options: { inline: false } }).outputs), printed(outputs));
  });
}
