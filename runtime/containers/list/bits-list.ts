import type { Family } from "../../core/descriptor.js";
import { checkNumber } from "../../core/errors.js";
import { isWidth, PackedKind } from "../../kinds/packed.js";
import type { Marks } from "../../kinds/types.js";
import { listFromJSON } from "./creators.js";
import { listFamily } from "./descriptor.js";
import { ListAlgorithms } from "./list-algorithms.js";
import { listFromBytes } from "./snapshot.js";
import type { ArrayOfWidth, BitsListOptions } from "./types.js";

/** A list of unsigned integers of `Width` bits, from 1 to 31, packed with no padding. */
export class BitsList<Width extends number> extends ListAlgorithms<number, BitsList<Width>, ArrayOfWidth<Width>> {
  /** @internal */
  static override readonly $family: Family = {
    ...listFamily("BitsList", BitsList, ["bits"], (bits) => new PackedKind(Number(bits))),
    nameOf: (bits) => String(checkNumber("BitsList: bits", bits, "an integer from 1 to 31", isWidth)),
  };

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
    return listFromJSON(this, json, options);
  }

  /** Reads what `toBytes` returned. */
  static fromBytes<Width extends number>(bytes: Uint8Array, options?: BitsListOptions<Width>): BitsList<Width> {
    return listFromBytes(this, bytes, options);
  }
}
