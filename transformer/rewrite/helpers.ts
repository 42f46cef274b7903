import { guardKey } from "../../runtime/core/guards.js";
import { ENTRIES, KEYS, VALUES, type Yields } from "../../runtime/core/iteration.js";
import type { Use } from "../analyze/uses.js";
import type { TS } from "../compiler.js";
import { shapeFor } from "../containers.js";
import type { Names } from "../names.js";
import type { Edit } from "./rewrite.js";

/** What a stand-in for a map has beside `get`. */
const READS = `,
    $getOr: (key, fallback) => method.call(target, key) ?? fallback,
    $getPresent: (key) => method.call(target, key)`;

/** The test that a helper's `method` is this one of the library's own. The engine folds it to a constant. */
function proofOf({ specialization }: Use, method: string): string {
  return `method["${guardKey(specialization.registration.family.sort, method)}"] === method`;
}

/** The hoisted functions and variables that one file's rewrites call. */
export class Helpers {
  readonly texts: string[] = [];
  private readonly known = new Map<string, string>();

  constructor(
    readonly names: Names,
    /** For each expression that gives a container which stands alone, the members that its class must have. */
    private readonly alone: ReadonlyMap<TS.Node, Set<string>>,
  ) {}

  /** Whether a use's container stands alone. Its class is then known, and nothing needs a proof. */
  isAlone({ receiver }: Use): boolean {
    return this.alone.has(receiver);
  }

  /** Notes members that a rewrite calls. Those of the loop start with a dot. */
  reach({ receiver }: Use, ...members: string[]): void {
    for (const member of members) this.alone.get(receiver)?.add(member);
  }

  /** What tells the class that a use is for from any other. */
  classOf(use: Use): string {
    return `${shapeFor(use.specialization).label} ${this.isAlone(use)}`;
  }

  /** The name of a new helper, which `write` declares. */
  add(hint: string, write: (name: string) => string): string {
    const name = this.names.fresh(hint);
    const text = write(name);
    this.texts.push(text);
    return name;
  }

  /** As `add`, but once for each hint and `variant`. */
  shared(hint: string, variant: string, write: (name: string) => string): string {
    const key = `${hint} ${variant}`;
    if (!this.known.has(key)) this.known.set(key, this.add(hint, write));
    return this.known.get(key)!;
  }

  /** The name of a variable in the user's code. Each use of it hides the one outside, so a file needs only one. */
  local(hint: string): string {
    if (!this.known.has(hint)) this.known.set(hint, this.names.fresh(hint));
    return this.known.get(hint)!;
  }

  /** As `shared`, for each specialization and method, so that a helper sees one class and the engine can inline it. */
  forUse(use: Use, hint: string, write: (name: string) => string): string {
    return this.shared(hint, `${this.classOf(use)} ${use.method}`, write);
  }

  /**
   * A receiver, in the helper that runs where its method is looked up, ahead of the arguments. That gives its target if that is proven, as
   * below, and else a stand-in that calls whatever it found.
   */
  receiver(use: Use, method: string, node = use.receiver): Edit["parts"] {
    if (this.isAlone(use)) return [node];
    const foreign = this.shared(
      `${method}StandIn`,
      "",
      (name) => `function ${name}(target, method) {
  return {
    ${method}: (...args) => method.apply(target, args)${method === "get" ? READS : ""}
  };
}`,
    );
    const helper = this.forUse(
      { ...use, method },
      `${method}Of`,
      (name) => `function ${name}(target) {
  const method = target.${method};
  return typeof method === "function" && ${proofOf(use, method)} ? target : ${foreign}(target, method);
}`,
    );
    return [`${helper}(`, node, ")"];
  }

  /**
   * Static types can lie, so a helper proves its `target` first. These statements run `otherwise` unless its method is
   * this release's own: not overridden or patched.
   */
  unlessProven(use: Use, otherwise: string, orIf = ""): string {
    if (this.isAlone(use)) return "";
    const symbol = this.names.isDeclared("Symbol") ? "globalThis.Symbol" : "Symbol";
    return `const method = ${use.method === undefined ? `target?.[${symbol}.iterator]` : `target.${use.method}`};
  if (!(typeof method === "function" && ${proofOf(use, use.method ?? "iterator")})${orIf}) ${otherwise}
  `;
  }
}

/** What a helper's `target` gives to go through, as the user wrote it. */
export function sourceOf({ method }: Use): string {
  return method === undefined ? "target" : `target.${method}()`;
}

export function yieldsOf({ specialization, method }: Use): Yields {
  const { sort } = specialization.registration.family;
  if (method === "entries" || (method === undefined && sort === "map")) return ENTRIES;
  return method === "keys" || sort === "set" ? KEYS : VALUES;
}

/** The heads of the loops that go through a proven `target`, with each entry at the place `at` of a `run`. */
export function loopsOver(condition = "at !== 0"): string {
  return `for (const run = target.$loop(); !run.next().done; )
    for (let at = run.first; ${condition}; at = run.after(at))`;
}

/** What those call, beside the readers of a key and an item. */
export const LOOP_MEMBERS: readonly string[] = ["$loop", ".after"];
