// What each file in this folder holds. Format version 1 wrote them, and they must always open: never write them again.
import {
  BitList,
  BitsList,
  bool,
  float32,
  float64,
  int8,
  int32,
  int53,
  nullable,
  PrimList,
  uint16,
  uint64,
} from "primmap";

const series = (length, item) => Array.from({ length }, (_, index) => item(index));

/** By file name: the class, its options and the items. */
export const CONTENTS = {
  empty: [PrimList, { element: int32 }, []],
  int8: [PrimList, { element: int8 }, [-128, -1, 0, 1, 127]],
  uint16: [PrimList, { element: uint16 }, [0, 258, 65535]],
  "int32-or-null": [PrimList, { element: nullable(int32) }, series(35, (i) => (i % 3 === 1 ? null : (i - 17) * 1e8))],
  int53: [PrimList, { element: int53 }, [1 - 2 ** 53, 0, 2 ** 53 - 1]],
  uint64: [PrimList, { element: uint64 }, [0n, 2n ** 32n, 2n ** 64n - 1n]],
  float32: [PrimList, { element: float32 }, [0.5, -0, -Infinity]],
  "float64-or-null": [PrimList, { element: nullable(float64) }, [0.1, null, Number.NaN, -0, Infinity]],
  boolean: [PrimList, { element: bool }, [true, false, true]],
  "boolean-or-null": [PrimList, { element: nullable(bool) }, series(35, (i) => [true, false, null][i % 3])],
  "bit-list": [BitList, {}, series(70, (i) => i % 31 === 0)],
  "bits-3": [BitsList, { bits: 3 }, series(35, (i) => i % 8)],
  "bits-4": [BitsList, { bits: 4 }, series(17, (i) => i % 16)],
  "bits-31": [BitsList, { bits: 31 }, [2 ** 31 - 1, 0, 1, 2 ** 30]],
};
