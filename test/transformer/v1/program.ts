// A library as it might have been published: it uses every construction and rewrite of the first release.
import { BitList, BitsList, type float64, int32, type int64, PrimList, PrimMap, PrimSet, uint8 } from "primmap";

class Tally extends PrimMap<int32, int32> {
  count(key: number): void {
    this.set(key, (this.get(key) ?? 0) + 1);
  }
}

export function totalOf(amounts: PrimMap<int32, float64>): number {
  let total = 0;
  for (const [id, amount] of amounts) total += id * amount;
  for (const id of amounts.keys()) total += amounts.get(id)! + amounts.getOrDefault(-id);
  amounts.forEach((amount) => {
    total += amount;
  });
  return total;
}

export function makeAmounts(size: number): PrimMap<int32, float64> {
  const amounts = new PrimMap<int32, float64>();
  for (let id = 1; id <= size; id++) {
    amounts.set(id, (amounts.get(id) ?? 0) + 0.5);
    amounts.addValue(id, 1);
    amounts.merge(id, 2, (old, given) => old * given);
    amounts.compute(id, (old) => old + 1);
  }
  return amounts;
}

export function distinct(items: number[]): PrimSet<int32> {
  const seen = PrimSet.factory<int32>().create();
  for (const item of items) if (!seen.has(item)) seen.add(item);
  for (const item of seen) if (item < 0) seen.delete(item);
  return seen;
}

export function tally(items: number[]): Tally {
  const counts = new Tally();
  for (const item of items) counts.count(item);
  return counts;
}

export function squares(size: number): number[] {
  const list = new PrimList<float64>();
  for (let n = 0; n < size; n++) list.push(n);
  for (let n = 0; n < size; n++) list.set(n, list.get(n) ** 2);
  const result: number[] = [];
  for (const item of list) result.push(item);
  list.forEach((item, index) => {
    result[index] += item;
  });
  return result;
}

export const others = [
  new PrimMap([[1, 2]], { key: int32, value: uint8 }),
  PrimMap.fromJSON<int64, int32 | null>([["5", null]]),
  new BitList([true]),
  new BitsList<3>([7]),
];
