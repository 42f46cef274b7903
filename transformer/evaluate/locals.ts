import { GLOBALS } from "./effects.js";
import type { Environment } from "./environment.js";

/** The names of the variables in one emitted function, and in the closures inside it. No two are the same. */
export class Locals {
  constructor(
    private readonly environment: Environment,
    private readonly taken = new Set<string>(),
  ) {}

  fresh(hint: string): string {
    const base = hint.replace(/ \d*$| -\d+|\$/g, "").replace(/\W/g, "") || "value";
    const isFree = (text: string): boolean =>
      !this.taken.has(text) && !GLOBALS.test(text) && !this.environment.isReserved(text);
    let text = base;
    for (let number = 2; !isFree(text); number++) text = `${base}${/\d$/.test(base) ? "_" : ""}${number}`;
    this.taken.add(text);
    return text;
  }

  /** Writes a block for each case. No block sees another's variables, so they can have the same names. */
  apart<Case, Result>(cases: readonly Case[], write: (each: Case, locals: Locals) => Result): Result[] {
    const before = [...this.taken];
    return cases.map((each) => {
      const taken = new Set(before);
      const result = write(each, new Locals(this.environment, taken));
      for (const text of taken) this.taken.add(text);
      return result;
    });
  }
}
