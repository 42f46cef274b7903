import type { ValueKind } from "../kinds/value-kind.js";
import { checkCount } from "./errors.js";

/**
 * For a `fromArrays`: reads the key at an index, once both arrays are known to be as long. `nouns` name the two arrays.
 * Tuples can come as `toArrays` gives them, in a typed array for each part.
 */
export function keyReader(
  where: string,
  kind: ValueKind,
  keys: ArrayLike<unknown>,
  values: ArrayLike<unknown>,
  nouns = ["keys", "values"],
): (index: number) => unknown {
  const isApart = kind.parts !== undefined && Array.isArray(keys) && ArrayBuffer.isView(keys[0]);
  const columns = (isApart ? keys : [keys]) as ArrayLike<unknown>[];
  for (const column of columns) {
    if (
      checkCount(`${where} ${nouns[0]}.length`, column?.length) !==
      checkCount(`${where} ${nouns[1]}.length`, values?.length)
    ) {
      throw new RangeError(`${where} there are ${column.length} ${nouns[0]} but ${values.length} ${nouns[1]}`);
    }
  }
  return isApart ? (index) => columns.map((column) => column[index]) : (index) => kind.fromArray(keys, index);
}
