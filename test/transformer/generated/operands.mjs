// What a generated program is given: honest containers, the built-ins, and whatever else its types can hide.
import { evaluate } from "../../support/compile.mjs";

const { families, PrimList } = evaluate(`import * as p from "primmap";
type Cell = p.tuple<p.int32, p.int32>;
type Point = p.tuple<p.float32, p.int32>;
type Path = p.sequence<p.int32>;
export const families = [
  [p.PrimMap<p.int32, p.float64>, p.PrimSet<p.int32>, p.PrimMap<p.int53 | null, p.uint8 | null>, p.PrimMap<object, number>, p.PrimMap<Cell, p.float64>, p.PrimSet<Point>, p.PrimMap<p.int32, unknown>, p.PrimMap<p.text, p.float64>, p.PrimMap<Path, p.float64>],
  [p.OrderedPrimMap<p.int32, p.float64>, p.OrderedPrimSet<p.int32>, p.OrderedPrimMap<p.int53 | null, p.uint8 | null>, p.OrderedPrimMap<object, number>, p.OrderedPrimMap<Cell, p.float64>, p.OrderedPrimSet<Point>, p.OrderedPrimMap<p.int32, unknown>, p.OrderedPrimMap<p.text, p.float64>, p.OrderedPrimMap<Path, p.float64>],
];
export const PrimList = p.PrimList<p.float64>;`);

export const [UNORDERED, ORDERED] = families;

/** A built-in that has one array for each tuple or sequence, and so finds them by value. */
function byValue(Base) {
  class ByValue extends Base {}
  const known = new Map();
  for (const method of ["get", "set", "add", "has", "delete"].filter((name) => name in Base.prototype)) {
    ByValue.prototype[method] = function (key, value) {
      if (!known.has(`${key}`))
        known.set(
          `${key}`,
          Array.from(key, (part) => part + 0),
        );
      return Base.prototype[method].call(this, known.get(`${key}`), value);
    };
  }
  return ByValue;
}

export const BUILT_IN = [Map, Set, Map, Map, byValue(Map), byValue(Set), Map, Map, byValue(Map)];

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
const CELLS = PAIRS.map(([key, value]) => [[key, key % 2], value]);
const WORDS = PAIRS.map(([key, value]) => [`w${key}`, value]);
const PATHS = CELLS.map(([key, value], at) => [key.slice(0, at), value]);
const POINTS = CELLS.map(([key]) => key);

/**
 * A program's parameters `a`, `b`, `s`, `l`, `n`, `r`, `g`, `h`, `words` and `paths`, in a family's classes. `options` can ask for
 * tables.
 */
export function honestOperands(family, isAliased, options) {
  const [NumberMap, NumberSet, NullableMap, ReferenceMap, CellMap, PointSet, , WordMap, PathMap] = family;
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
    new CellMap(CELLS, options),
    new PointSet(POINTS, options),
    new WordMap(WORDS, options),
    new PathMap(PATHS, options),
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

function lyingTuples(family, isMap, random, t) {
  const [Class, items] = isMap ? [family[4], CELLS] : [family[5], POINTS];
  return random.pick(
    () => Class.updatable(items),
    () => Class.immutable(items),
    () => new (overriding(Class, t, "has", ...(isMap ? ["get"] : [])))(items),
    () => new (overriding(Class, t, "delete", Symbol.iterator))(items),
    () => new Proxy(new Class(items), {}),
    () => new family[3](CELLS),
    () => new family[4](CELLS),
    () => new family[5](POINTS),
    () => new family[0](PAIRS),
    () => new family[7](WORDS),
    () => new family[8](CELLS),
    () => new Map(CELLS),
    () => undefined,
  )();
}

/** As `honestOperands`, with one of them replaced by something that its type does not describe. */
export function lyingOperands(random, t) {
  const family = random.pick(UNORDERED, ORDERED);
  const operands = honestOperands(family, random(2) === 0, random.pick(undefined, { maxLoad: 0.9 }));
  const at = random.pick(0, 0, 0, 1, 2, 3, 6, 7, 9);
  if (at >= 6) return operands.with(at, lyingTuples(family, at !== 7, random, t));
  const [Class, items] = at < 2 ? [family[0], PAIRS] : [at === 2 ? family[1] : PrimList, ITEMS];
  const keyEquivalence = { hash: (key) => key % 4, equals: (x, y) => x % 4 === y % 4 };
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
    () => new family[6](PAIRS.map(([key]) => [key, random.pick("7", null, undefined, { valueOf: () => t(3) })])),
    () => new family[0](PAIRS),
    () => new family[1](ITEMS),
    () => new PrimList(ITEMS),
    () => new Set(ITEMS),
    () => [...items],
    () => undefined,
  )();
  return operands;
}
