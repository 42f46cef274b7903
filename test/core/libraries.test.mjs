// What docs/differences.md says of libraries that know the built-in collections, and what it says to write instead.
import assert from "node:assert/strict";
import { effect, reactive, ref, shallowRef, triggerRef } from "@vue/reactivity";
import { produce } from "immer";
import lodash from "lodash";
import { autorun, observable, runInAction } from "mobx";
import { PrimMap } from "primmap";
import { formsOf, MAPS } from "../support/forms.mjs";
import { test } from "../support/test.mjs";

/** The sizes that a library's `watch` reports of the map that `read` gives, before and after `change`. */
function sizesSeen(watch, read, change) {
  const sizes = [];
  watch(() => void sizes.push(read().size));
  change();
  return sizes;
}

for (const form of formsOf(MAPS, [["int32", "int32"]])) {
  const make = () => form.make([[1, 1]]);

  test(`${form.name}: Vue tracks it only through triggerRef`, () => {
    for (const held of [reactive({ value: make() }), ref(make())]) {
      assert.deepEqual(
        sizesSeen(
          effect,
          () => held.value,
          () => held.value.set(2, 2),
        ),
        [1],
      );
    }
    const held = shallowRef(make());
    assert.deepEqual(
      sizesSeen(
        effect,
        () => held.value,
        () => held.value.set(2, 2) && triggerRef(held),
      ),
      [1, 2],
    );
  });

  test(`${form.name}: MobX tracks only the assignment of a copy`, () => {
    const after = (change) => {
      const state = observable({ map: make() });
      return sizesSeen(
        autorun,
        () => state.map,
        () => runInAction(() => change(state)),
      );
    };
    assert.deepEqual(
      after((state) => state.map.set(2, 2)),
      [1],
    );
    assert.deepEqual(
      after((state) => Object.assign(state, { map: state.map.clone().set(2, 2) })),
      [1, 2],
    );
  });

  test(`${form.name}: Immer shares it with the base, unless a copy is assigned`, () => {
    const base = { map: make() };
    const next = produce(base, (draft) => {
      draft.map = draft.map.clone().set(2, 2);
    });
    assert.deepEqual([base.map.size, next.map.size], [1, 2]);
    assert.equal(
      produce(base, (draft) => void draft.map.set(3, 3)),
      base,
    );
    assert.ok(base.map.has(3));
  });

  test(`${form.name}: lodash copies it only with a customizer, and neither counts nor compares its entries`, () => {
    const state = { map: make() };
    assert.equal(lodash.cloneDeep(state).map, state.map);
    assert.deepEqual(lodash.cloneDeep(state.map), {});
    const { map } = lodash.cloneDeepWith(state, (x) => (x instanceof PrimMap ? x.clone() : undefined));
    assert.ok(map !== state.map && map.equals(state.map));
    assert.ok(!lodash.isEmpty(form.make()) && lodash.size(form.make()) > 0);
    assert.ok(!lodash.isEqual(make(), make()) && lodash.isEqual(new Map(make()), new Map(make())));
  });
}
