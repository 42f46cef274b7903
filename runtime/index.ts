export type { Equivalence } from "./core/equality.js";
export { ConcurrentModificationError } from "./core/errors.js";
export { NO_TOKEN } from "./keyed/keyed.js";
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
export type { Kind } from "./kinds/types.js";
export { BitList } from "./list/bit-list.js";
export { BitsList } from "./list/bits-list.js";
export { PrimList } from "./list/prim-list.js";
export type { BitsListOptions, PrimListOptions, ReadonlyPrimList } from "./list/types.js";
export { PrimMap } from "./map/prim-map.js";
export type { PrimMapFactory, PrimMapHandle, PrimMapOptions, ReadonlyPrimMap, UpdatablePrimMap } from "./map/types.js";
export { PrimSet } from "./set/prim-set.js";
export type { PrimSetFactory, PrimSetHandle, PrimSetOptions, ReadonlyPrimSet, UpdatablePrimSet } from "./set/types.js";
