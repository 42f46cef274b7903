// What the programs' drivers share. Each is compiled beside tools.ts, with its packages in folders of their names.
import { readFileSync } from "node:fs";
import { random } from "./tools.js";

/** Some megabytes of English and code: declaration files of the pinned compiler. */
export function corpus(): string {
  const read = (name: string): string => readFileSync(`node_modules/typescript/lib/${name}.d.ts`, "utf8");
  return ["lib.dom", "lib.es5", "typescript"].map(read).join("\n");
}

/** From 0 up to 1, and the same for every contender. */
export function fraction(): number {
  return (random() >>> 0) / 2 ** 32;
}

/** Folds a number into an answer that depends on order. */
export function fold(answer: number, item: number): number {
  return (Math.imul(answer, 31) + item) | 0;
}
