// minisearch: index passages, then search for words, prefixes and near misses.
import { corpus, fold, fraction } from "./input.js";
import MiniSearch from "./minisearch/src/MiniSearch.js";
import { firstRunKeeping, type Rows } from "./tools.js";

/** Ties are ranked in the order of a map, so only an ordered one can give the same `ranked` answer. */
export function run(ranked: boolean): Promise<Rows> {
  const passages = corpus().split("/**");
  const documents = passages.map((passage, id) => {
    const [text, code = ""] = passage.split("*/");
    return { id, text, code };
  });
  const words = documents.flatMap(({ text }) => text.match(/[a-zA-Z]{5,}/g) ?? []);
  const word = (): string => words[Math.floor(fraction() * words.length)];
  const queries = Array.from({ length: 150 }, () => `${word()} ${word()}`);
  const options = [{}, { prefix: true }, { fuzzy: 0.2, combineWith: "AND" as const }];
  return firstRunKeeping((keep) => {
    const index = new MiniSearch({ fields: ["text", "code"] });
    index.addAll(documents);
    let answer = 0;
    for (const [number, query] of queries.entries()) {
      let found = 0;
      for (const { id, score } of index.search(query, options[number % 3])) {
        const result = Math.imul(id + 1, Math.round(score * 1000));
        found = ranked ? fold(found, result) : (found + result) | 0;
      }
      answer = fold(answer, found);
    }
    keep.push(index, documents, words, passages);
    return answer;
  });
}
