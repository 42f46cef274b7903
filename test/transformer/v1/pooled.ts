// A library as it might have been published by the release that added sequences, text and classes that stand alone.
import { type float64, type int32, PrimList, PrimMap, PrimSet, type sequence, type text, type tuple } from "primmap";

interface Index {
  words: PrimMap<text, float64>;
  paths: PrimSet<sequence<int32>>;
  cells: PrimSet<tuple<int32, int32>>;
  lengths: PrimList<int32>;
}

const Cells = PrimSet<tuple<int32, int32>>;

export function gather(size: number): Index {
  const index = {
    words: new PrimMap<text, float64>(),
    // The class has other kinds already, so the library's own must be taken from it.
    paths: Cells.fromJSON<sequence<int32>>([]),
    cells: new Cells(),
    lengths: new PrimList<int32>(),
  };
  for (let n = 0; n < size * 2; n++) {
    const word = `w${n % size}`;
    index.words.set(word, (index.words.get(word) ?? 0) + 0.5);
    index.paths.add([n % size, 1, 2]);
    index.cells.add([n % size, 1]);
    index.lengths.push(word.length);
  }
  return index;
}

export function report({ words, paths, cells, lengths }: Index): unknown[] {
  const distinct = new PrimSet<int32>();
  let total = 0;
  for (const [word, count] of words) total += count + words.get(word)!;
  for (const [x, y] of cells) total += cells.has([x, y]) && paths.has([x, y, 2]) ? 1 : 0;
  lengths.forEach((length) => {
    distinct.add(length);
  });
  return [words.size, paths.size, cells.size, total, [...distinct], [...lengths], new Map(words), String(paths)];
}
