export type { Equivalence } from "./core/equality.js";
export { ConcurrentModificationError } from "./core/errors.js";
// Types that the members above take or return. A user's declaration files must be able to name them.
export type { IteratorOf } from "./core/steps.js";
export { NO_TOKEN } from "./keyed/keyed.js";
export { sequence, text } from "./keyed/pooled-kinds.js";
export type { MapView, ReadonlyMapView, UpdatableMapView } from "./keyed/types.js";
export {
  bool,
  char,
  float32,
  float64,
  int8,
  int16,
  int32,
  int53,
  int64,
  nullable,
  reference,
  tuple,
  uint8,
  uint16,
  uint32,
  uint64,
} from "./kinds/names.js";
export type { ArrayInput, ArrayOf, JsonOf, KeyInput, Kind, Marks, OrDefault, Parts } from "./kinds/types.js";
export { BitList } from "./list/bit-list.js";
export { BitsList } from "./list/bits-list.js";
export { PrimList } from "./list/prim-list.js";
export type {
  ArrayOfWidth,
  BitsListOptions,
  Compare,
  ListCursor,
  ListInput,
  ListOptions,
  PrimListOptions,
  ReadonlyListCursor,
  ReadonlyPrimList,
  Sum,
  Viewable,
} from "./list/types.js";
export { OrderedPrimMap } from "./map/ordered-prim-map.js";
export { PrimMap } from "./map/prim-map.js";
export type {
  Addend,
  Entries,
  MapCursor,
  PrimMapFactory,
  PrimMapHandle,
  PrimMapOptions,
  ReadonlyMapCursor,
  ReadonlyPrimMap,
  UpdatableMapCursor,
  UpdatablePrimMap,
} from "./map/types.js";
export { OrderedPrimSet } from "./set/ordered-prim-set.js";
export { PrimSet } from "./set/prim-set.js";
export type {
  PrimSetFactory,
  PrimSetHandle,
  PrimSetOptions,
  ReadonlyPrimSet,
  ReadonlySetCursor,
  SetCursor,
  SetLike,
  UpdatablePrimSet,
} from "./set/types.js";
