import { readFileSync } from "node:fs";

/** A pair of token numbers must fit one int32, so only this many of the commonest tokens get a number. */
export const VOCABULARY = 2 ** 16;

export interface Tokens {
  /** The text as token numbers; -1 for a token too rare to have one. */
  readonly sequence: Int32Array;
  readonly words: readonly string[];
}

/** Reads UTF-8, or UTF-16 with a byte-order mark. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  const mark = bytes.subarray(0, 2).toString("hex");
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${path} is not valid ${encoding}; save it as UTF-8`);
  }
}

export function tokenize(text: string): Tokens {
  const found = text.normalize().match(/[\p{L}_][\p{L}\p{M}\p{N}_]*/gu) ?? [];
  const counts = new Map<string, number>();
  for (const word of found) counts.set(word, (counts.get(word) ?? 0) + 1);
  const words = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!).slice(0, VOCABULARY);
  const numbers = new Map(words.map((word, index) => [word, index]));
  return { sequence: Int32Array.from(found, (word) => numbers.get(word) ?? -1), words };
}
