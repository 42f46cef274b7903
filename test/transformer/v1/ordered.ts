// A library as it might have been published: it uses each rewrite of the release that added order and tuples.
import { type float32, type float64, type int32, OrderedPrimMap, type tuple } from "primmap";

type Visits = OrderedPrimMap<tuple<int32, int32>, float64>;

export function visit(size: number): Visits {
  const visits = new OrderedPrimMap<tuple<int32, int32>, float64>();
  for (let n = 0; n < size * 3; n++) visits.set([n % size, 1], (visits.get([n % size, 1]) ?? 0) + 0.5);
  return visits;
}

export function report(visits: Visits, marks?: OrderedPrimMap<tuple<float32, int32>, float64>): unknown[] {
  let [total, last] = [0, 0];
  for (const [[x, y], count] of visits) total += visits.has([x, y]) ? count : 0;
  for (const key of visits.keys()) last = visits.get(key)! + key[0];
  visits.forEach((count, key) => visits.set(key, count));
  const isMarked = (marks ?? (visits as never as typeof marks))!.has([2, 1]);
  return [total, last, isMarked, [...visits.values()], Array.from(visits.keys()), new Map(visits).size];
}
