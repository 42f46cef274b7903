// How large a hash table is, and how far it may probe. A table has 2 ** bits home slots.
import type { PrimitiveKind } from "../kinds/primitive-kind.js";
import { DEFAULT_MAX_LOAD, type Settings } from "./settings.js";

/** Slots ahead of the home slots, for the two keys that cannot be hashed: zero, which marks a free slot, and null. */
export const SIDE_SLOTS = 2;

/** The smallest table, which with its side slots and tail takes the 16 slots of a place in a slab. */
export const MIN_BITS = 3;
export const MIN_TABLE_LIMIT = 6;

/** However low the loads are set, a table has at most about this many slots to an entry. */
const SPARSEST = 1024;

export interface Plan {
  readonly bits: number;
  readonly limit: number;
  /** How far past its home slot a key may sit. Odd, because probing reads slots in pairs. */
  readonly reach: number;
  /** Whether every possible key has a home slot to itself. */
  readonly direct: boolean;
}

/** Slots are int32s, and V8 cannot make a plain array of more than 2 ** 27 items. */
function maxBits({ shape }: Settings): number {
  return shape.valueKind.isReference ? 26 : 30;
}

/**
 * With no load options, the load depends on what limits a table of that size. In cache it is mispredicted
 * collisions: a hit took 3.7 ns at load 1/4 and 7.8 ns at 1/2. Past the cache it is memory, as it is for
 * the smallest tables, which come by the thousand.
 */
function maxLoadAt({ loads }: Settings, bits: number): number {
  if (loads !== undefined) return Math.max(loads.max, 1 / SPARSEST);
  return bits < 5 || bits > 18 ? DEFAULT_MAX_LOAD : bits < 12 || bits > 15 ? 1 / 2 : 1 / 3;
}

function limitAt(settings: Settings, bits: number): number {
  const limit = Math.floor((1 << bits) * maxLoadAt(settings, bits));
  return bits === MIN_BITS ? Math.min(limit, MIN_TABLE_LIMIT) : limit;
}

/** The bits that index every possible key directly, or `Infinity`. */
function directBits({ shape, domain }: Settings): number {
  const kind = shape.keyKind.plain as PrimitiveKind;
  if (!kind.isInteger) return Infinity;
  const span = domain === undefined ? 2 ** kind.bits : Number((domain[1] as number) - (domain[0] as number)) + 1;
  // A direct table's seed is 2 ** (32 - bits), and the high word drops out of a wide key's hash when its square does.
  return kind.bits === 64 && span > 2 ** 16 ? Infinity : Math.ceil(Math.log2(span));
}

/** The plan of a table's first entry, which programs with a map for each term or node ask for all the time. */
export function firstPlan(settings: Settings): Plan {
  settings.firstPlan ??= planFor(settings, 1);
  return settings.firstPlan;
}

/** The table for `count` entries, or the largest. `outgrown` is the size of the full table that it replaces, if any. */
export function planFor(settings: Settings, count: number, outgrown?: number): Plan {
  const { loads, growthFactor } = settings;
  const most = maxBits(settings);
  let bits = MIN_BITS;
  while (bits < most && limitAt(settings, bits) < count) bits++;

  // Small tables grow by four, since making a buffer (1 to 3 µs) costs more than filling it.
  const factor = growthFactor ?? (loads === undefined && bits > 4 && bits < 12 ? 4 : 2);
  const aim = outgrown === undefined ? Math.log2(count / (loads?.target ?? 1)) : outgrown + Math.log2(factor);
  const minLoad = Math.max(loads?.min ?? 0, 1 / SPARSEST);
  while (bits < most && bits + 0.5 < aim && count / 2 ** (bits + 1) >= minLoad) bits++;

  // Direct indexing is worth twice the slots, and always worth 256 of them.
  const direct = Math.max(directBits(settings), MIN_BITS + 1);
  if (bits > MIN_BITS && direct <= Math.min(Math.max(bits + 1, 8), most)) {
    // Every key fits, whatever `count` asks for, so this table never grows.
    return { bits: direct, limit: Math.max(count, 2 ** direct + 1), reach: 1, direct: true };
  }
  const limit = limitAt(settings, bits);
  // With a good hash, the odds of sitting d slots from home are about exp(-d * (1 - load) ** 2 / 2). This reach puts
  // them below one in 3,000 times the number of slots. Among `limit` keys, none can sit further than `limit - 1`.
  const reach = (1.5 * bits + 16) / (1 - maxLoadAt(settings, bits)) ** 2;
  return { bits, limit, reach: Math.min(limit - 1, reach) | 1, direct: false };
}

/** Probing never wraps around: a tail follows the home slots, and its last slot is always free. */
export function slotsOf({ bits, reach }: Plan): number {
  return SIDE_SLOTS + (1 << bits) + reach + 1;
}
