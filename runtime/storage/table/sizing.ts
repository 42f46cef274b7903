// How large a hash table or an index is, and how far it may probe. It has 2 ** bits home slots.
import { shapeIn } from "../../core/shape.js";
import type { PrimitiveKind } from "../../kinds/primitive-kind.js";
import { DEFAULT_MAX_LOAD, type Settings } from "./settings.js";

const MIN_BITS = 3;

/** The bits of the largest table that is taken to fit the cache. */
const CACHED_BITS = 18;

/** However low the loads are set, a table has at most about this many slots to an entry. */
const SPARSEST = 1024;

export interface Sizing {
  readonly bits: number;
  readonly limit: number;
  /** How far past its home slot a key may sit. */
  readonly reach: number;
  /** Whether the keys that it is made for each have a home slot to themselves. */
  readonly direct: boolean;
}

/** Slots are int32s, and V8 cannot make a plain array of more than 2 ** 27 items. */
function maxBits(settings: Settings): number {
  return shapeIn(settings).valueKind.isReference ? 26 : 30;
}

/**
 * With no load options, the load depends on what limits a table of that size. In cache it is mispredicted
 * collisions: a hit took 6.7 ns at load 1/4 and 9.8 ns at 1/2, but under 1/2 a table would outweigh a `Map`. Past the
 * cache it is memory.
 */
function maxLoadAt({ loads }: Settings, bits: number): number {
  if (loads !== undefined) return Math.max(loads.max, 1 / SPARSEST);
  return bits < 5 || bits > CACHED_BITS ? DEFAULT_MAX_LOAD : 1 / 2;
}

function limitAt(settings: Settings, bits: number): number {
  return ((1 << bits) * maxLoadAt(settings, bits)) | 0;
}

export function mostEntries(settings: Settings): number {
  return limitAt(settings, maxBits(settings));
}

/** The keys from the least that is allowed to the greatest, or `Infinity`. */
function possibleSpan(settings: Settings): number {
  const { domain } = settings;
  const kind = shapeIn(settings).keyKind.plain as PrimitiveKind;
  if (!kind.isInteger) return Infinity;
  return domain === undefined ? 2 ** kind.bits : Number((domain[1] as number) - (domain[0] as number)) + 1;
}

/** The bits for `count` entries, or the most. `outgrown` is the size of the full table that it replaces, or 0. */
function bitsFor(settings: Settings, count: number, outgrown: number): number {
  const { loads, growthFactor = 2 } = settings;
  const most = maxBits(settings);
  let bits = MIN_BITS;
  while (bits < most && limitAt(settings, bits) < count) bits++;

  const aim = outgrown === 0 ? Math.log2(count / (loads?.target ?? 1)) : outgrown + Math.log2(growthFactor);
  const minLoad = Math.max(loads?.min ?? 0, 1 / SPARSEST);
  while (bits < most && bits + 0.5 < aim && count / 2 ** (bits + 1) >= minLoad) bits++;
  return bits;
}

/**
 * For `count` entries, whose keys so far span `span` whole numbers. They are indexed directly if the slots that hashing
 * takes are enough. In the cache, that is worth twice the slots to a table that is growing, unless options size it.
 */
export function sizingFor(settings: Settings, count: number, span: number, outgrown: number): Sizing {
  const hashed = bitsFor(settings, count, outgrown);
  const mayDouble = outgrown > 0 && hashed < CACHED_BITS && !settings.isSized;
  const bits = mayDouble && span > 2 ** hashed && span <= 2 ** (hashed + 1) ? hashed + 1 : hashed;
  const limit = limitAt(settings, bits);
  // With a good hash, the odds of sitting d slots from home are about exp(-d * (1 - load) ** 2 / 2). This reach puts
  // them below one in 3,000 times the number of slots. Among `limit` keys, none can sit further than `limit`.
  const reach = (1.5 * bits + 16) / (1 - maxLoadAt(settings, bits)) ** 2;
  return { bits, limit, reach: Math.min(limit, reach) | 0, direct: span <= 2 ** bits };
}

/** `sizing`, or a home for every key that is allowed, which is worth twice the slots, and always worth 256 of them. */
export function coveringAllKeys(settings: Settings, count: number, sizing: Sizing): Sizing {
  const bits = Math.max(Math.ceil(Math.log2(possibleSpan(settings))), MIN_BITS + 1);
  const isWorthIt = bits <= maxBits(settings) && sizing.bits > MIN_BITS && bits <= Math.max(sizing.bits + 1, 8);
  // Every key fits, whatever `count` asks for, so this table never grows.
  return isWorthIt ? { bits: bits | 0, limit: Math.max(count, (1 << bits) + 1), reach: 0, direct: true } : sizing;
}
