import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { int32, PrimMap } from "primmap";
import { encode, lengthKind } from "../../dist/cjs/runtime/features/snapshot/format.js";
import { watchingAllocations } from "../support/allocations.mjs";
import { test } from "../support/test.mjs";
import { FORMS, subjectOf } from "./subjects.mjs";
import { CONTENTS } from "./v1/contents.mjs";

for (const form of FORMS) {
  for (const [name, [key, value, pairs]] of Object.entries(CONTENTS)) {
    const { Class, options, make } = subjectOf(form, key, value);
    const stored = new Uint8Array(readFileSync(new URL(`v1/${name}.bin`, import.meta.url)));

    test(`${form}: the stored snapshot of ${name} opens, and the same pairs give the same bytes`, () => {
      assert.deepEqual([...Class.fromBytes(stored, options())], pairs);
      assert.deepEqual(make(pairs).toBytes(), stored);
      assert.equal(Class.fromBytes(make().toBytes(), options()).size, 0);
    });

    test(`${form}: a snapshot of ${name} that is cut or has a wrong byte is refused before anything large is allocated`, () => {
      const damaged = [...stored.keys()].flatMap((at) => [stored.subarray(0, at), stored.with(at, stored[at] ^ 0x7f)]);
      const given = options();
      watchingAllocations(
        (length) => assert.ok(length <= stored.length),
        () => {
          for (const bytes of damaged) {
            assert.throws(() => Class.fromBytes(bytes, given), /fromBytes: .*(truncated|corrupt|not a primmap|newer)/);
          }
        },
      );
    });
  }

  const { Class, options, make } = subjectOf(form, "int32", "int32");

  test(`${form}: a snapshot with a good checksum and impossible contents is refused by name`, () => {
    const open = (...arrays) => {
      const fill = (columns) => columns.map((column, at) => column.set(arrays[at]));
      return Class.fromBytes(encode(make().$shape, [int32, lengthKind, int32], 2, fill, [2]), options());
    };
    assert.deepEqual(open([1, 2], [1, 1], [5, 6]).get(2), [6]);
    assert.throws(() => open([1, 1], [1, 1], [5, 6]), /fromBytes: duplicate key 1/);
    assert.throws(() => open([1, 2], [2, 0], [5, 6]), /corrupt: key 2 has no values/);
    assert.throws(() => open([1, 2], [2 ** 32 - 1, 3], [5, 6]), /truncated/);
  });

  test(`${form}: a map's snapshot is refused`, () => {
    const bytes = new PrimMap([[1, 2]], { key: int32, value: int32 }).toBytes();
    assert.throws(() => Class.fromBytes(bytes, options()), /other kinds: it is a PrimMap<int32, int32>/);
  });
}
