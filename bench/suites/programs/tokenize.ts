// gpt-tokenizer: load a vocabulary, encode a text line by line, and decode it again.
import { GptEncoding } from "./gpt-tokenizer/src/GptEncoding.js";
import { corpus, fold } from "./input.js";
import { firstRunKeeping, type Rows } from "./tools.js";

export function run(vocabularyPath: string, cacheSize: number): Promise<Rows> {
  const vocabulary = require(vocabularyPath).default;
  const lines = corpus().split("\n");
  return firstRunKeeping((keep) => {
    const encoding = GptEncoding.getEncodingApi("cl100k_base", () => vocabulary);
    encoding.setMergeCacheSize(cacheSize);
    let answer = 0;
    for (const line of lines) {
      const tokens = encoding.encode(line);
      answer = fold(tokens.reduce(fold, answer), encoding.decode(tokens).length);
    }
    keep.push(encoding, lines);
    return answer;
  });
}
