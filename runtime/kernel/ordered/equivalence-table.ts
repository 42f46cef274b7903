import { type Equivalence, hashOf, same } from "../../core/equality.js";
import type { KeyIndex } from "./key-indexed-table.js";

interface Entry {
  readonly key: unknown;
  readonly hash: number;
  slot: number;
}

/**
 * The index for a `keyEquivalence`. Only `get` and `set` call the user's code, and both before they change anything.
 */
export class EquivalenceIndex implements KeyIndex {
  private readonly byHash = new Map<number, Entry[]>();
  private readonly bySlot: (Entry | undefined)[] = [];

  constructor(private readonly equivalence: Equivalence<unknown>) {}

  get(key: unknown): number | undefined {
    const entries = this.byHash.get(hashOf(key, this.equivalence));
    return entries?.find((entry) => same(entry.key, key, this.equivalence))?.slot;
  }

  set(key: unknown, slot: number): void {
    const entry = { key, hash: hashOf(key, this.equivalence), slot };
    this.byHash.set(entry.hash, [...(this.byHash.get(entry.hash) ?? []), entry]);
    this.bySlot[slot] = entry;
  }

  delete(_key: unknown, slot: number): void {
    const { hash } = this.bySlot[slot]!;
    const others = this.byHash.get(hash)!.filter((entry) => entry.slot !== slot);
    if (others.length === 0) this.byHash.delete(hash);
    else this.byHash.set(hash, others);
    this.bySlot[slot] = undefined;
  }

  move(from: number, to: number): void {
    const entry = this.bySlot[from]!;
    entry.slot = to;
    this.bySlot[from] = undefined;
    this.bySlot[to] = entry;
  }

  clear(): void {
    this.byHash.clear();
    this.bySlot.length = 0;
  }
}
