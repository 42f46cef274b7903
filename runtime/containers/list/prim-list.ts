import type { Descriptor } from "../../core/descriptor.js";
import { indexedFromJSON } from "../../features/indexed/creators.js";
import { describeIndexed, itemKind } from "../../features/indexed/descriptor.js";
import { indexedFromBytes } from "../../features/indexed/snapshot.js";
import type { ArrayOf, Marks } from "../../kinds/types.js";
import type { ValueKind } from "../../kinds/value-kind.js";
import { isTypedKind } from "../../storage/vector/columns.js";
import { Vector } from "../../storage/vector/vector.js";
import { ListAlgorithms } from "./list-algorithms.js";
import type { ListInput, PrimListOptions, ReadonlyPrimList, Viewable } from "./types.js";

function elementKind(name: string): ValueKind {
  const kind = itemKind("PrimList", name);
  if (kind.isReference) {
    throw new TypeError("PrimList: element must be a primitive kind, such as int32; use an Array for references");
  }
  return kind;
}

/** A growable list of one primitive kind or of records, over typed arrays. A boolean, and the mark of a null, take one bit. */
export class PrimList<T> extends ListAlgorithms<T, PrimList<T>, ArrayOf<T>> implements ReadonlyPrimList<T> {
  /** @internal */
  static override readonly $descriptor: Descriptor = describeIndexed(
    PrimList,
    Vector,
    { name: "PrimList", parameters: [{ option: "element", role: "primitive" }] },
    elementKind,
  );

  declare readonly __primmap: Marks<"PrimList", T>;

  constructor(source: ReadonlyPrimList<T>, options?: PrimListOptions<T>);
  constructor(items: ListInput<NoInfer<T>> | null | undefined, options?: PrimListOptions<T>);
  constructor(options?: PrimListOptions<T>);
  constructor(source?: unknown, options?: unknown) {
    super(source, options);
  }

  /** Reads what `toJSON` returned, or its JSON text. */
  static fromJSON<T>(json: unknown, options?: PrimListOptions<T>): PrimList<T> {
    return indexedFromJSON(this, json, options);
  }

  /** Reads what `toBytes` returned. */
  static fromBytes<T>(bytes: Uint8Array, options?: PrimListOptions<T>): PrimList<T> {
    return indexedFromBytes(this, bytes, options);
  }

  /** The list's own memory, with no copy. It is valid until the list grows or shrinks, and checks no writes. */
  view(this: Viewable): ArrayOf<T>;
  /** @reads */
  view(): unknown {
    const vector = this.$store;
    if (isTypedKind(vector.shape.valueKind)) return vector.view();
    const held = vector.shape.capturesValues ? "whole records" : "nulls or single bits";
    throw new TypeError(`${vector.shape.where("view")} no typed array holds ${held}; use toArray() for a copy`);
  }
}
