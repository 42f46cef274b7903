import assert from "node:assert/strict";
import { sampled } from "../support/matrix.mjs";
import { SEED } from "../support/random.mjs";
import { test } from "../support/test.mjs";
import { buildThreeWays, SETTINGS } from "./generated/builds.mjs";
import { assertAlike } from "./generated/compare.mjs";
import { generateModule } from "./generated/programs.mjs";

const PROGRAMS = 80;

/** What each rewrite leaves in the output. */
const MARKS = [
  ...["getOr", "getPresent"].map((method) => new RegExp(`\\)\\s*\\.\\$${method}\\(`)),
  ...["getOr", "addTo", "has"].map((method) => new RegExp(`target\\.\\$${method}2\\(`)),
  ...["[048]", "[159]", "(2|6|10)"].map((mode) => new RegExp(`writer\\.\\$addTo\\(.*, ${mode}\\)`)),
  /chunk\d*\$\.part\(/,
  /if \(at\d*\$ !== 0\)\s*break/,
  /\.\$\w+ToScratch\(/,
  /newRecord\d*\$\(\)/,
  /const key = tuple\d*\$/,
  ...["Map", "Set", "List"].map((sort) => new RegExp(`Prim${sort}_\\w+_alone\\$`)),
  ...["entries", "keys", "values", "forEach", "toArray", "items", "arrayFrom", "toMap", "toSet"].map(
    (helper) => new RegExp(`function ${helper}\\d*\\$\\(target`),
  ),
];

const unseen = new Set(MARKS);

for (const [batch, settings] of sampled([...SETTINGS.entries()], 4)) {
  test(`generated programs do the same with rewrites on, off and on the built-ins, as ${settings.module} for ${settings.target}`, async () => {
    const { source, programs } = generateModule(SEED * 1000 + batch * PROGRAMS, PROGRAMS);
    const { texts, modules } = await buildThreeWays(source, settings);
    for (const mark of MARKS) {
      assert.doesNotMatch(texts.off, mark);
      if (mark.test(texts.on)) unseen.delete(mark);
    }
    await assertAlike(programs, modules);
  });
}

test("the generated programs reach every rewrite", () => assert.deepEqual([...unseen], []));
