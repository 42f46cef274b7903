// Compiled, never run. Each @ts-expect-error line is an error that users must get.
import {
  type float32,
  float64,
  int32,
  type int64,
  type Kind,
  nullable,
  OrderedPrimMap,
  OrderedPrimSet,
  PrimMap,
  type PrimMapFactory,
  PrimSet,
  type ReadonlyPrimMap,
  type ReadonlyPrimSet,
  reference,
  type UpdatablePrimMap,
  type UpdatablePrimSet,
  uint8,
} from "primmap";

declare function takes<T>(value: NoInfer<T>): void;
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<T>(): <U>(value: U, ...same: Same<T, U> extends true ? [] : [never]) => void;

type UserId = int32 & { __brand: "UserId" };
type Metres = number & { __brand: "Metres" };
enum Colour {
  Red,
  Green,
}

const map = new PrimMap<int32, float64>();
const set = new PrimSet<int32>();

// The built-in types.
takes<Map<int32, float64>>(map);
takes<Map<number, number>>(map);
takes<ReadonlyMap<number, number>>(map as ReadonlyPrimMap<int32, float64>);
takes<ReadonlyMap<number, number>>(map as UpdatablePrimMap<int32, float64>);
takes<Map<string, Date>>(new PrimMap<string, Date>());
takes<Set<number>>(set);
takes<ReadonlySet<number>>(set as ReadonlyPrimSet<int32>);
export const asMap = <K, V>(given: PrimMap<K, V>): Map<K, V> => given;
export const asSet = <T>(given: PrimSet<T>): Set<T> => given;
export const asReadonly = <K, V>(given: PrimMap<K, V>): ReadonlyPrimMap<K, V> => given;

// Plain numbers and other kinds flow in.
map.set(1, 2).set(3 as uint8, 4 as float32);

// Containers of other kinds do not.
// @ts-expect-error
takes<PrimMap<uint8, float64>>(map);
// @ts-expect-error
takes<ReadonlyPrimMap<int32, float32>>(map);
// @ts-expect-error
takes<ReadonlyPrimMap<int32, float64 | null>>(map);
// @ts-expect-error
takes<PrimMap<number, number>>(map);
// @ts-expect-error
takes<PrimSet<uint8>>(set);
// @ts-expect-error
takes<PrimMapFactory<uint8, float64>>(PrimMap.factory<int32, float64>());
// @ts-expect-error
takes<Kind<int32>>(uint8);
// @ts-expect-error
PrimMap.attach<uint8, float64>(map.share());
// @ts-expect-error
takes<ReadonlyPrimSet<number>>(new PrimSet<Colour>());

// Other spellings of the same kinds do.
takes<PrimMap<int32, number>>(map);
takes<PrimSet<bigint>>(new PrimSet<int64>());
takes<ReadonlyPrimSet<int32>>(new PrimSet<UserId>());
takes<ReadonlyPrimSet<int32>>(new PrimSet<Colour>());
takes<ReadonlyPrimSet<number>>(new PrimSet<Metres>());
takes<ReadonlyPrimMap<int32, object>>(new PrimMap<int32, Date>());

// addValue is for numeric values.
new PrimMap<int32, int64>().addValue(1, 1n);
new PrimMap<int32, int32 | null>().addValue(1, 1);
export const bump = <V extends number>(given: PrimMap<int32, V>, delta: V) => given.addValue(1, delta);
// @ts-expect-error
new PrimMap<int32, int64>().addValue(1, 1);
// @ts-expect-error
new PrimMap<int32, boolean>().addValue(1, true);
// @ts-expect-error
new PrimMap<int32, string>().addValue(1, "a");

export const next = <V extends int32>(given: PrimMap<int32, V>): number => given.getOrDefault(1) + 1;
takes<number>(new PrimMap<int32, int32 | null>().addValue(1, 1));

// Read-only and updatable types have no writes beyond their profile.
declare const readOnly: ReadonlyPrimMap<int32, float64>;
declare const updatable: UpdatablePrimMap<int32, float64>;
takes<UpdatablePrimMap<int32, float64>>(map);
takes<UpdatablePrimSet<int32>>(set);
updatable.set(1, 1).cursor().setValue(1);
updatable.clear();
// @ts-expect-error
readOnly.set(1, 1);
// @ts-expect-error
readOnly.clear();
// @ts-expect-error
readOnly.cursor().setValue(1);
// @ts-expect-error
readOnly.keyView().clear();
// @ts-expect-error
readOnly.forEach((_value, key, self) => void self.set(key, 1));
// @ts-expect-error
updatable.delete(1);
// @ts-expect-error
updatable.cursor().remove();
// @ts-expect-error
updatable.entryView().removeIf(() => true);
// @ts-expect-error
PrimSet.immutable<int32>([]).add(1);
// @ts-expect-error
PrimSet.updatable<int32>().delete(1);

// What is inferred and returned.
is<PrimMap<int32, float64>>()(new PrimMap({ key: int32, value: float64 }));
is<PrimMap<int32, float64>>()(new PrimMap([[1, 2]], { key: int32, value: float64, defaultValue: 1 }));
is<PrimMap<uint8, float64>>()(new PrimMap(map, { key: uint8, value: float64 }));
is<PrimMap<int32, float64>>()(new PrimMap(map));
is<PrimSet<int32 | null>>()(new PrimSet({ element: nullable(int32) }));
is<PrimSet<string>>()(new PrimSet(["a"], { element: reference<string>() }));
is<PrimSet<int32>>()(set.union(new Set([1])));
is<float64>()(map.put(1, 1));
is<string | undefined>()(new PrimMap<int32, string>().put(1, "a"));
is<string>()(new PrimMap<int32, string>().getOrDefault(1, "a"));
is<Int32Array>()(map.toArrays().keys);
is<Float64Array>()(new PrimSet<Metres>().toArray());
is<Int32Array>()(new PrimSet<Colour>().toArray());
is<(int32 | null)[]>()(new PrimSet<int32 | null>().toArray());

// The ordered classes go wherever the built-in and the unordered ones do.
const ordered = new OrderedPrimMap<int32, float64>();
const orderedSet = new OrderedPrimSet<int32>();
takes<Map<number, number>>(ordered);
takes<ReadonlyMap<number, number>>(ordered);
takes<Map<string, Date>>(new OrderedPrimMap<string, Date>());
takes<ReadonlyPrimMap<int32, float64>>(ordered);
takes<UpdatablePrimMap<int32, float64>>(ordered);
takes<Set<number>>(orderedSet);
takes<ReadonlySet<number>>(orderedSet);
takes<ReadonlyPrimSet<int32>>(orderedSet);
takes<UpdatablePrimSet<int32>>(orderedSet);
takes<PrimMapFactory<int32, float64>>(OrderedPrimMap.factory<int32, float64>());
export const orderedAsMap = <K, V>(given: OrderedPrimMap<K, V>): Map<K, V> => given;
export const orderedAsSet = <T>(given: OrderedPrimSet<T>): Set<T> => given;

// An unordered container does not pass for one, nor do other kinds.
// @ts-expect-error
takes<OrderedPrimMap<int32, float64>>(map);
// @ts-expect-error
takes<OrderedPrimSet<int32>>(set);
// @ts-expect-error
takes<ReadonlyPrimMap<uint8, float64>>(ordered);

// What they make is ordered too.
const isOrderedMap = is<OrderedPrimMap<int32, float64>>();
isOrderedMap(new OrderedPrimMap({ key: int32, value: float64 }));
isOrderedMap(new OrderedPrimMap(map));
isOrderedMap(ordered.set(1, 1).clone());
isOrderedMap(OrderedPrimMap.fromArrays<int32, float64>([1], [1]));
isOrderedMap(OrderedPrimMap.fromJSON<int32, float64>([]));
isOrderedMap(OrderedPrimMap.fromBytes<int32, float64>(map.toBytes()));
isOrderedMap(OrderedPrimMap.factory<int32, float64>().with({ expectedSize: 1 }).create());
const isOrderedSet = is<OrderedPrimSet<int32>>();
isOrderedSet(orderedSet.add(1).clone());
isOrderedSet(orderedSet.union(set));
isOrderedSet(orderedSet.intersection(set));
isOrderedSet(orderedSet.difference(set));
isOrderedSet(orderedSet.symmetricDifference(set));
isOrderedSet(OrderedPrimSet.fromJSON<int32>([]));
isOrderedSet(OrderedPrimSet.factory<int32>().create());
is<PrimMap<int32, string[]>>()(PrimMap.groupBy(["a"], (word): int32 => word.length));
is<OrderedPrimMap<string, number[]>>()(OrderedPrimMap.groupBy([1], (item) => `${item}`.trim()));
