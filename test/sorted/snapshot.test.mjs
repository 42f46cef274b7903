import assert from "node:assert/strict";
import { float64, int32, int53, OrderedPrimMap, OrderedPrimSet, PrimMap, PrimSet } from "primmap";
import { encode } from "../../dist/cjs/runtime/features/snapshot/format.js";
import { sampled } from "../support/matrix.mjs";
import { repeat } from "../support/random.mjs";
import { sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";
import { checkTree, FORMS, keysOf, shuffled, subjectOf } from "./subjects.mjs";

const KINDS = [["int32", "float64"], ["tuple<int32, int32>", "int32 | null"], ["uint64"], ["float32", "uint64"]];

for (const [at, form] of FORMS.entries()) {
  for (const kinds of sampled(KINDS, 2, at)) {
    const { name, key, value, isMap, Class, options, make } = subjectOf(form, ...kinds);

    test(`${name} reads the snapshots and JSON of its hashed twins, and they read its`, () => {
      const [keys, given] = [keysOf(key), subjectOf("explicit", ...kinds).options()];
      const [Hashed, Ordered] = isMap ? [PrimMap, OrderedPrimMap] : [PrimSet, OrderedPrimSet];
      repeat(name, 3, (random, run) => {
        const drawn = [...shuffled([0, 20, 900][run], random).map(keys.near), ...(run > 0 ? keys.edges : [])];
        const items = drawn.map((each) => (isMap ? [each, random.pick(...sampleOf(value).edges)] : each));
        const [sorted, hashed] = [make(items), new Hashed(items, given)];
        for (const source of [sorted, hashed]) {
          for (const [read, data] of Object.entries({
            fromBytes: source.toBytes(),
            fromJSON: JSON.stringify(source),
          })) {
            const copy = Class()[read](data, options());
            checkTree(copy);
            assert.deepEqual([...copy], [...sorted]);
            assert.ok(Hashed[read](data, given).equals(hashed));
          }
        }
        assert.deepEqual(sorted.toBytes(), new Ordered(sorted, given).toBytes());
      });
    });
  }

  test(`${form}: a snapshot or JSON with a repeated or impossible key is refused by name`, () => {
    const open = (kind, keys) => {
      const { Class, options, make } = subjectOf(form, kind.name);
      const bytes = encode(make().$shape, [kind], keys.length, ([column]) => column.set(keys));
      return Class().fromBytes(bytes, options());
    };
    const rising = Array.from({ length: 200 }, (_, n) => n + 1);
    assert.deepEqual([...open(float64, [...rising, -0])], [0, ...rising]);
    assert.throws(() => open(float64, [...rising, 70]), /fromBytes: duplicate key 70/);
    assert.throws(() => open(float64, [0, -0]), /fromBytes: duplicate key/);
    assert.throws(() => open(float64, [...rising, Number.NaN]), /RangeError: .*fromBytes: NaN has no place/);
    assert.throws(() => open(int53, [1, 1.5]), /fromBytes: key 1\.5 is not an int53/);

    const { Class, options } = subjectOf(form, "int32", "float64");
    assert.throws(() => Class().fromJSON("[[1, 2], [1, 3]]", options()), /fromJSON: duplicate key 1/);
    assert.throws(() => Class().fromJSON("[[1, 2], [3]]", options()), /item 1 is not a \[key, value\] pair/);
  });

  test(`${form}: a snapshot that is cut, has a wrong byte or is of other kinds is refused`, () => {
    const { Class, options, make } = subjectOf(form, "int32", "float64");
    const bytes = make([[1, 2]]).toBytes();
    for (const damaged of [...bytes.keys()].flatMap((at) => [
      bytes.subarray(0, at),
      bytes.with(at, bytes[at] ^ 0x7f),
    ])) {
      assert.throws(
        () => Class().fromBytes(damaged, options()),
        /fromBytes: .*(truncated|corrupt|not a primmap|newer)/,
      );
    }
    const other = new PrimSet([1], { element: int32 }).toBytes();
    assert.throws(() => Class().fromBytes(other, options()), /other kinds: it is a PrimSet<int32>/);
    assert.throws(() => subjectOf(form, "int32", "reference").make().toBytes(), /it holds references/);
  });
}
