// What converting a map saves a first run, on each new entry and on each later call.
import { sorts } from "./contender.js";
import { firstRun, type Rows, random } from "./tools.js";

/** Fills maps of `size` until they have had about `total` entries, then looks up as many keys in the last. */
export function run(sort: keyof typeof sorts, size: number, total: number): Rows {
  const { create, keyOf } = sorts[sort];
  const count = Math.ceil(total / size);
  let map: Map<unknown, number>;
  const filling = firstRun(() => {
    for (let made = 0; made < count; made++) {
      map = create();
      for (let i = 0; i < size; i++) map.set(keyOf(i), i);
    }
    return map.size;
  }).time;
  const reading = firstRun(() => {
    let sum = 0;
    for (let call = 0; call < total; call++) sum = (sum + map.get(keyOf((random() >>> 1) % size))!) | 0;
    return sum;
  }).time;
  return {
    entry: { ...filling, value: (filling.value * 1e6) / (count * size) },
    call: { ...reading, value: (reading.value * 1e6) / total },
  };
}
