// This file needs a process of its own, since it changes what a specialized class is.
// The model tests of every container, on the classes of the option `standalone`. PRIMMAP_EVERY_MODEL runs them all.
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { scaled } from "../support/matrix.mjs";
import { SEED } from "../support/random.mjs";
import { creatorsOf, kernelShapeOf, replaceSpecializedClasses, standaloneClass } from "../support/specialized.mjs";
import { takeTests, test } from "../support/test.mjs";

/** For each file, so many of its tests. */
const COUNT = process.env.PRIMMAP_EVERY_MODEL ? Infinity : scaled(3, 1);

/** The models copy through snapshots, which these classes lack, so a list of the contents stands in for one. */
const SNAPSHOTS = {
  toBytes: {
    value() {
      return [...this];
    },
  },
};
SNAPSHOTS.share = SNAPSHOTS.toBytes;

/** Stands for the construction sites of a program, each of which gets the class that the compiler would give it. */
replaceSpecializedClasses((container, kinds) => {
  const made = [];
  const classFor = (takesOptions) => {
    if (made[+takesOptions] === undefined) {
      made[+takesOptions] = standaloneClass(container, kinds, takesOptions);
      Object.defineProperties(made[+takesOptions].prototype, {
        ...SNAPSHOTS,
        kernelShape: { value: kernelShapeOf(container, kinds) },
      });
    }
    return made[+takesOptions];
  };
  function Sites(source, given) {
    const isFirst = given === undefined && Object(source) === source && !(Symbol.iterator in source);
    const [items, options] = isFirst ? [undefined, source] : [source, given];
    const { expectedSize, ...others } = options ?? {};
    if (Object.keys(others).length > 0) return new (classFor(true))(items, options);
    return new (classFor(false))().$filledExpecting(items, expectedSize);
  }
  for (const name of creatorsOf(container)) Sites[name] = (...args) => classFor(true)[name](...args);
  Sites.fromBytes = (contents, options) => new Sites(contents, options);
  Sites.attach = Sites.immutable;
  return Object.defineProperty(Sites, "name", { value: container });
});

const declared = [];
for (const folder of readdirSync("test").filter((name) => existsSync(`test/${name}/model.test.mjs`))) {
  await import(`../${folder}/model.test.mjs`);
  const own = takeTests().filter(({ name }) => name.includes("specialized"));
  assert.ok(own.length > 0, `test/${folder}/model.test.mjs has no test of a specialized class`);
  const stride = Math.max(Math.ceil(own.length / COUNT), 1);
  declared.push(...own.filter((_, at) => (at + SEED) % stride === 0));
}
for (const { name, body } of declared) test(name.replace("specialized", "standalone"), body);
