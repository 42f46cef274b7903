// The tests that every test runner must pass.
import assert from "node:assert/strict";
import { ANY_ERROR, APP, keyIs, resultFor } from "../../test/support/app.mjs";
import { test } from "../../test/support/test.mjs";
import { settle } from "./watching.mjs";

/** A test that passes while the key is an int32. It is outside the tsconfig's `include`, as tests often are. */
export function appTest(imports) {
  const text = `${imports}import { type int32, PrimSet } from "primmap";
import { result } from "../src/main.js";

test("the app works", () => {
  expect(new PrimSet<int32>([1, 1]).size).toBe(1);
  if (result !== ${JSON.stringify(resultFor("int32"))}) throw new Error("got " + result);
});
`;
  return { ...APP, "src/main.ts": APP["src/main.ts"].replace("console.log(result);", ""), "test/app.test.ts": text };
}

export const GOT_UINT16 = /got PrimMap<uint16, float64> 2250/;

/** `passed` matches what the runner prints when the one test in `files` passes. */
export function testTestRunner(label, { start, follow, command }, { files, watch, passed }) {
  test(`${label}: tests run twice, and a later run follows a type in another file`, () => {
    const folder = start(files);
    for (const _ of ["compiled", "cached"]) assert.match(follow(), passed);
    folder.write(keyIs("uint16")).fails(command, GOT_UINT16);
    folder.write(keyIs("any")).fails(command, ANY_ERROR);
  });

  test(`${label}: watch mode follows a type in another file`, () => {
    const folder = start(files);
    return folder.during(watch, async (printed) => {
      await printed(passed);
      await settle();
      folder.write(keyIs("uint16"));
      await printed(GOT_UINT16);
    });
  });
}
