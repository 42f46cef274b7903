import type { Descriptor } from "../../core/descriptor.js";
import { checkNumber } from "../../core/errors.js";
import { indexedFromJSON } from "../../features/indexed/creators.js";
import { describeIndexed } from "../../features/indexed/descriptor.js";
import { indexedFromBytes } from "../../features/indexed/snapshot.js";
import { isWidth, PackedKind } from "../../kinds/packed.js";
import type { Marks } from "../../kinds/types.js";
import { Vector } from "../../storage/vector/vector.js";
import { ListAlgorithms } from "./list-algorithms.js";
import type { ArrayOfWidth, BitsListOptions } from "./types.js";

function widthName(bits: unknown): string {
  return String(checkNumber("BitsList: bits", bits, "an integer from 1 to 31", isWidth));
}

/** A list of unsigned integers of `Width` bits, from 1 to 31, packed with no padding. */
export class BitsList<Width extends number> extends ListAlgorithms<number, BitsList<Width>, ArrayOfWidth<Width>> {
  /** @internal */
  static override readonly $descriptor: Descriptor = describeIndexed(
    BitsList,
    Vector,
    { name: "BitsList", parameters: [{ option: "bits", role: "width", nameOf: widthName }] },
    (bits) => new PackedKind(Number(bits)),
  );

  // With no tags, a list of any one width is also a `BitsList<number>`.
  declare readonly __primmap: Omit<Marks<"BitsList", Width>, "tags">;

  constructor(source: BitsList<Width>, options?: BitsListOptions<Width>);
  constructor(items: Iterable<number> | null | undefined, options?: BitsListOptions<Width>);
  constructor(options?: BitsListOptions<Width>);
  constructor(source?: unknown, options?: unknown) {
    super(source, options);
  }

  /** Reads what `toJSON` returned, or its JSON text. */
  static fromJSON<Width extends number>(json: unknown, options?: BitsListOptions<Width>): BitsList<Width> {
    return indexedFromJSON(this, json, options);
  }

  /** Reads what `toBytes` returned. */
  static fromBytes<Width extends number>(bytes: Uint8Array, options?: BitsListOptions<Width>): BitsList<Width> {
    return indexedFromBytes(this, bytes, options);
  }
}
