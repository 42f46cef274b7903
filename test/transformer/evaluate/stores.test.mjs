// A container that is put together from others' stores, each with kinds of its own.
import assert from "node:assert/strict";
import { test } from "../../support/test.mjs";
import { kernelOf } from "./kernel.mjs";

const kernel = kernelOf(`import { Container } from "./core/container.js";
import { compositionOf } from "./core/descriptor.js";
import { PrimMap } from "./containers/map/prim-map.js";
import { catalog } from "./kinds/catalog.js";
import { Vector } from "./storage/vector/vector.js";

function compose() {
  const vectorOf = (kind) => ({ valueKind: catalog.get(kind), classes: { Store: Vector } });
  const index = compositionOf(PrimMap.$descriptor, ["int53", "int32"]);
  return { classes: {}, stores: { index, ages: vectorOf("uint8"), heights: vectorOf("float32") } };
}

/**
 * @property {index.Container} $index
 * @property {ages.Store} $ages
 * @property {heights.Store} $heights
 */
class Subject extends Container {
  constructor() {
    super();
    const { index, ages, heights } = this.$shape.stores;
    this.$index = index.createContainer();
    this.$ages = new ages.classes.Store(ages.defaults);
    this.$heights = new heights.classes.Store(heights.defaults);
  }
  $contents() { return {}; }
  $loop() { return {}; }
  /** @hot @writes */
  add(id, age, height) {
    this.$ages.append(age, "add");
    this.$heights.append(height, "add");
    this.$index.set(id, this.$ages.length - 1);
  }
  /** @hot @reads */
  get(id) {
    const row = this.$index.get(id);
    return row === undefined ? undefined : [this.$ages.read(row), this.$heights.read(row)];
  }
}`);

const FORMS = {
  plain: kernel.plain,
  inheriting: kernel.inheriting,
  standalone: () => kernel.standalone(["add", "get"]),
};

for (const [form, make] of Object.entries(FORMS)) {
  test(`a table and two vectors each keep to their own kinds, in the ${form} class`, () => {
    const people = make();
    for (let n = 0; n < 2000; n++) people.add(n * 2 ** 33, n % 256, n / 10);
    assert.deepEqual([people.get(1999 * 2 ** 33), people.get(1)], [[1999 % 256, Math.fround(199.9)], undefined]);
    assert.throws(() => people.add(1, 256, 0), /Subject\d+\.add: value 256 is not a uint8/);
    assert.throws(() => people.add(1, 0, "tall"), /Subject\d+\.add: value "tall" is not a float32/);
    assert.throws(() => people.add(0.5, 0, 0), /key 0\.5 is not an int53/);
  });
}

test("each store gets a class of its own, and its methods are inlined into the container's", () => {
  const text = kernel.textOf(["add", "get"]);
  assert.equal(text.match(/^class Vector/gm).length, 2);
  assert.match(text, /\(age & 255\) === age[\s\S]*typeof height === "number"/);
});
