// What the snapshots beside this file hold. Never regenerate them: they are what users have stored.
import { float32, float64, int8, int32, int53, nullable, OrderedPrimMap, OrderedPrimSet, sequence, text, tuple } from "primmap";

export const STORED = {
  words: [OrderedPrimMap, { key: text, value: nullable(int32) }, [["one", 1], ["", null], ["\0é語\ud83d", -3]]],
  rows: [OrderedPrimMap, { key: sequence(int53), value: float64 }, [[[2 ** 53 - 1, -1], 0.5], [[], -0], [[0], 3]]],
  bytes: [OrderedPrimSet, { element: sequence(int8) }, [[-128, 127, 0], [], [1, 2]]],
  fractions: [OrderedPrimSet, { element: sequence(float32) }, [[0.5, Number.NaN], [-Infinity]]],
  "wide-tuples": [OrderedPrimSet, { element: tuple(int8, int53, float64) }, [[-1, -(2 ** 40), 0.1], [0, 0, 0]]],
};
