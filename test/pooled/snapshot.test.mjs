import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { char, int32, PrimMap, PrimSet, reference, sequence, text } from "primmap";
import { watchingAllocations } from "../support/allocations.mjs";
import { test } from "../support/test.mjs";
import { STORED } from "./v1/contents.mjs";

for (const [name, [Class, options, items]] of Object.entries(STORED)) {
  const bytes = new Uint8Array(readFileSync(new URL(`v1/${name}.bin`, import.meta.url)));

  test(`the stored snapshot of ${name} opens, and is what would be written today`, () => {
    assert.deepEqual([...Class.fromBytes(bytes, options)], items);
    assert.deepEqual(new Class(items, options).toBytes(), bytes);
  });

  test(`a damaged snapshot of ${name} is refused by name, before anything is allocated`, () => {
    for (let at = 0; at < bytes.length; at++) {
      for (const damaged of [
        bytes.subarray(0, at),
        ...[1, 0x80, 0xff].map((bits) => bytes.with(at, bytes[at] ^ bits)),
      ]) {
        assert.throws(
          () => watchingAllocations(assert.fail, () => Class.fromBytes(damaged, options)),
          /^RangeError: .*(truncated|corrupt|not a primmap snapshot|newer format)/,
        );
      }
    }
  });
}

test("text is stored as its lengths, its code units and then the values", () => {
  const bytes = new PrimMap(
    [
      ["ab", 7],
      ["語", 8],
    ],
    { key: text, value: int32 },
  ).toBytes();
  const columns = Buffer.from(bytes.subarray(12 + "PrimMap<text, int32>".length, -4)).toString("hex");
  assert.equal(columns, "02000000 01000000 6100 6200 9e8a 0000 07000000 08000000".replaceAll(" ", ""));
});

test("snapshots of other kinds, and references, are refused", () => {
  const bytes = new PrimSet(["ab"], { element: text }).toBytes();
  for (const element of [sequence(char), int32])
    assert.throws(() => PrimSet.fromBytes(bytes, { element }), /other kinds/);
  assert.throws(
    () => PrimSet.fromBytes(new PrimSet([-1], { element: int32 }).toBytes(), { element: text }),
    /other kinds/,
  );
  assert.throws(() => new PrimMap({ key: text, value: reference() }).toBytes(), /it holds references/);
});
