// Ranks the most strongly associated token pairs in a text file, once with PrimMap and once with Map.
// Usage: npm run demo [-- file]
import { deepStrictEqual } from "node:assert";
import { type float64, type int32, PrimMap } from "primmap";
import { readText, type Tokens, tokenize } from "./text.js";

/** Tokens up to this far apart count as a pair, with a weight of one over their distance. */
const WINDOW = 8;
const SHOWN = 10;

interface Pair {
  readonly key: number;
  readonly score: number;
}

function weighWithPrimMap({ sequence }: Tokens): PrimMap<int32, float64> {
  const weights = new PrimMap<int32, float64>();
  for (let i = 0; i < sequence.length; i++) {
    for (let j = Math.max(0, i - WINDOW); j < i; j++) {
      if (sequence[i] < 0 || sequence[j] < 0 || sequence[i] === sequence[j]) continue;
      const key = (sequence[j] << 16) | sequence[i];
      weights.set(key, (weights.get(key) ?? 0) + 1 / (i - j));
    }
  }
  return weights;
}

// The same text but for the first line. A function shared by both would be compiled for neither.
function weighWithMap({ sequence }: Tokens): Map<number, number> {
  const weights = new Map<number, number>();
  for (let i = 0; i < sequence.length; i++) {
    for (let j = Math.max(0, i - WINDOW); j < i; j++) {
      if (sequence[i] < 0 || sequence[j] < 0 || sequence[i] === sequence[j]) continue;
      const key = (sequence[j] << 16) | sequence[i];
      weights.set(key, (weights.get(key) ?? 0) + 1 / (i - j));
    }
  }
  return weights;
}

/** Scores a pair by its weight times its pointwise mutual information, which favours pairs both common and tight. */
function rank(weights: ReadonlyMap<number, number>, { sequence, words }: Tokens): Pair[] {
  const counts = new Float64Array(words.length);
  for (const token of sequence) if (token >= 0) counts[token]++;
  const pairs: Pair[] = [];
  weights.forEach((weight, key) => {
    const score = weight * Math.log2((weight * sequence.length) / (counts[key >>> 16] * counts[key & 0xffff]));
    if (pairs.length === SHOWN && score < pairs[SHOWN - 1].score) return;
    pairs.push({ key, score });
    pairs.sort((a, b) => b.score - a.score || a.key - b.key).splice(SHOWN);
  });
  return pairs;
}

async function liveBytes(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc?.();
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function measure<T extends ReadonlyMap<number, number>>(
  name: string,
  weigh: (tokens: Tokens) => T,
  tokens: Tokens,
) {
  const before = await liveBytes();
  const start = performance.now();
  const weights = weigh(tokens);
  const pairs = rank(weights, tokens);
  const time = performance.now() - start;
  const megabytes = Math.max(0, (await liveBytes()) - before) / 1e6;
  return {
    weights,
    pairs,
    line: `${name.padEnd(8)}${time.toFixed(0).padStart(6)} ms${megabytes.toFixed(1).padStart(8)} MB`,
  };
}

async function main(path: string): Promise<void> {
  const tokens = tokenize(readText(path));
  const prim = await measure("PrimMap", weighWithPrimMap, tokens);
  const builtIn = await measure("Map", weighWithMap, tokens);
  deepStrictEqual(prim.pairs, builtIn.pairs);
  if (!prim.weights.equals(builtIn.weights)) throw new Error("PrimMap and Map hold different weights");

  console.log(`${tokens.sequence.length} tokens, ${prim.weights.size} distinct pairs. The most strongly associated:\n`);
  for (const { key, score } of prim.pairs) {
    console.log(`${score.toFixed(0).padStart(8)}  ${tokens.words[key >>> 16]} ${tokens.words[key & 0xffff]}`);
  }
  console.log(`\n${prim.line}\n${builtIn.line}\nBoth give the same answers.`);
}

main(process.argv[2] ?? require.resolve("typescript/lib/typescript.js")).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
