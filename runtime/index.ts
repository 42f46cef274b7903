export { PrimDeque, type PrimDequeOptions } from "./containers/deque/prim-deque.js";
export { IndexedPrimHeap } from "./containers/heap/indexed-prim-heap.js";
export { PrimHeap } from "./containers/heap/prim-heap.js";
export type { PrimHeapOptions } from "./containers/heap/types.js";
export { BitList } from "./containers/list/bit-list.js";
export { BitsList } from "./containers/list/bits-list.js";
export { PrimList } from "./containers/list/prim-list.js";
export type {
  ArrayOfWidth,
  BitsListOptions,
  Compare,
  ListCursor,
  ListInput,
  ListOptions,
  NoRecords,
  PrimListOptions,
  ReadonlyListCursor,
  ReadonlyPrimList,
  Sum,
  Viewable,
} from "./containers/list/types.js";
export { OrderedPrimMap } from "./containers/map/ordered-prim-map.js";
export { PrimMap } from "./containers/map/prim-map.js";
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
} from "./containers/map/types.js";
export { PrimMultimap, type PrimMultimapOptions } from "./containers/multimap/prim-multimap.js";
export { OrderedPrimSet } from "./containers/set/ordered-prim-set.js";
export { PrimSet } from "./containers/set/prim-set.js";
export type {
  PrimSetFactory,
  PrimSetHandle,
  PrimSetOptions,
  ReadonlyPrimSet,
  ReadonlySetCursor,
  SetCursor,
  SetLike,
  UpdatablePrimSet,
} from "./containers/set/types.js";
export { SortedPrimMap } from "./containers/sorted/sorted-prim-map.js";
export { SortedPrimSet } from "./containers/sorted/sorted-prim-set.js";
export type { KeyBound, SortedPrimMapOptions, SortedPrimSetOptions } from "./containers/sorted/types.js";
export type { Equivalence } from "./core/equality.js";
/** The transformer knows the library's entry point by the word __primmapEntry in this comment. */
export { ConcurrentModificationError } from "./core/errors.js";
// Types that the members above take or return. A user's declaration files must be able to name them.
export type { IteratorOf } from "./core/iteration.js";
export { NO_TOKEN } from "./features/keyed/keyed.js";
export { sequence, text } from "./features/keyed/pooled-kinds.js";
export type { MapView, ReadonlyMapView, UpdatableMapView } from "./features/keyed/types.js";
export { struct, tuple } from "./features/records/names.js";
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
  uint8,
  uint16,
  uint32,
  uint64,
} from "./kinds/names.js";
export type {
  ArrayInput,
  ArrayOf,
  JsonOf,
  KeyInput,
  Kind,
  Marks,
  OrDefault,
  Parts,
  SomeFields,
} from "./kinds/types.js";
