// What a generated program is given: honest containers, the built-ins, and whatever else its types can hide.
import { evaluate } from "../../support/compile.mjs";

const { families, PrimList } = evaluate(`import * as p from "primmap";
export const families = [
  [p.PrimMap<p.int32, p.float64>, p.PrimSet<p.int32>, p.PrimMap<p.int53 | null, p.uint8 | null>, p.PrimMap<object, number>],
  [p.OrderedPrimMap<p.int32, p.float64>, p.OrderedPrimSet<p.int32>, p.OrderedPrimMap<p.int53 | null, p.uint8 | null>, p.OrderedPrimMap<object, number>],
];
export const PrimList = p.PrimList<p.float64>;`);

export const [UNORDERED, ORDERED] = families;
export const BUILT_IN = [Map, Set, Map, Map];

const PAIRS = [
  [5, 7],
  [0, 0],
  [2, 4.5],
  [1, 1],
  [3, 0],
];
const NULLS = [
  [1, null],
  [null, 2],
  [3, 3],
];
const ITEMS = [3, 0, 2];

/** A program's parameters `a`, `b`, `s`, `l`, `n` and `r`, in a family's classes. `options` can ask for tables. */
export function honestOperands(family, isAliased, options) {
  const [NumberMap, NumberSet, NullableMap, ReferenceMap] = family;
  const a = new NumberMap(PAIRS, options);
  const b = isAliased ? a : new NumberMap(PAIRS.slice(2), options);
  const l = family === BUILT_IN ? [...ITEMS] : new PrimList(ITEMS);
  return [
    a,
    b,
    new NumberSet(ITEMS, options),
    l,
    new NullableMap(NULLS, options),
    new ReferenceMap(NULLS.slice(2), options),
  ];
}

/** A subclass that tells `t` of each call of these methods. */
function overriding(Base, t, ...methods) {
  class Noisy extends Base {}
  for (const method of methods) {
    Noisy.prototype[method] = function (...args) {
      t(String(method));
      return method === "get" && args[0] === 2 ? undefined : Base.prototype[method].apply(this, args);
    };
  }
  return Noisy;
}

function closing(source, t) {
  const iterate = source[Symbol.iterator];
  source[Symbol.iterator] = function* () {
    try {
      yield* iterate.call(source);
    } finally {
      t("closed");
    }
  };
  return source;
}

/** As `honestOperands`, with one of the first four replaced by something that its type does not describe. */
export function lyingOperands(random, t) {
  const family = random.pick(UNORDERED, ORDERED);
  const operands = honestOperands(family, random(2) === 0, random.pick(undefined, { maxLoad: 0.9 }));
  const at = random.pick(0, 0, 0, 1, 2, 3);
  const [Class, items] = at < 2 ? [family[0], PAIRS] : [at === 2 ? family[1] : PrimList, ITEMS];
  const keyEquivalence = { hash: (key) => t(key) % 4, equals: (x, y) => x % 4 === y % 4 };
  const keyed = [
    () => new Class(items, { keysDomain: [0, 30] }),
    () => new Class(items, { keyEquivalence }),
    () => Class.updatable(items),
    () => Class.immutable(items),
  ];
  operands[at] = random.pick(
    ...(Class === PrimList ? [] : keyed),
    () => new (overriding(Class, t, "forEach", "keys"))(items),
    () => new (overriding(Class, t, "get", Symbol.iterator))(items),
    () => new (overriding(Class, t, "values", "entries"))(items),
    () => Object.assign(new Class(items), { get: () => t(null) }),
    () => closing(new Class(items), t),
    () => closing(new Map(PAIRS), t),
    () => new Proxy(new Class(items), {}),
    () => new family[2](NULLS),
    () => new family[0](PAIRS),
    () => new family[1](ITEMS),
    () => new PrimList(ITEMS),
    () => new Set(ITEMS),
    () => [...items],
    () => undefined,
  )();
  return operands;
}
