// What each stored snapshot holds: its kinds, and its pairs.
// biome-ignore format: a table
export const CONTENTS = {
  numbers: ["int32", "int32", [[7, 1], [7, -2], [7, 1], [-1, 2 ** 31 - 1]]],
  words: ["text", "float64 | null", [["ключ", null], ["ключ", -0], ["", 2.5]]],
  cells: ["tuple<int16, float64>", "boolean", [[[1, 0.5], true], [[-1, 2], false], [[-1, 2], true]]],
};
