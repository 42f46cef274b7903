import { ENTRIES, KEYS, type PARTS, VALUES, type Yields } from "../../runtime/core/steps.js";
import { shapeFor } from "../containers.js";
import type { Names } from "../names.js";
import type { Use } from "../resolve/uses.js";

/** What a source yields, as the user sees it. */
type Whole = Exclude<Yields, typeof PARTS>;

/** The hoisted functions and variables that one file's rewrites call. */
export class Helpers {
  readonly texts: string[] = [];
  private readonly known = new Map<string, string>();

  constructor(readonly names: Names) {}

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

  /** As `shared`, for each specialization and method, so that a helper sees one class and the engine can inline it. */
  forUse({ specialization, method }: Use, hint: string, write: (name: string) => string): string {
    return this.shared(hint, `${shapeFor(specialization).label} ${method}`, write);
  }

  /**
   * The helper that runs where a method is looked up, ahead of its arguments. It gives its target if that is proven, as
   * below, and passes the test `also`. Else it gives an object of the members `standIn`, which call the `method` found.
   */
  receiver(use: Use, hint: string, standIn: string, also: string): string {
    const foreign = this.shared(
      `${hint}StandIn`,
      "",
      (name) => `function ${name}(target, method) {
  return {
    ${standIn}
  };
}`,
    );
    return this.forUse(
      use,
      hint,
      (name) => `function ${name}(target) {
  const method = target.${use.method};
  const own = target["${shapeFor(use.specialization).proofKey}"];
  return own !== undefined && method === own.${use.method}${also} ? target : ${foreign}(target, method);
}`,
    );
  }

  /**
   * Static types can lie, so a helper proves its `target` first. These statements run `otherwise` unless it is one of
   * this release's containers, and its method is the library's own: not overridden or patched. The engine folds the
   * test to a constant.
   */
  unlessProven({ specialization, method }: Use, otherwise: string, orIf = ""): string {
    const symbol = this.names.isDeclared("Symbol") ? "globalThis.Symbol" : "Symbol";
    const found = method === undefined ? `target[${symbol}.iterator]` : `target.${method}`;
    return `const own = target?.["${shapeFor(specialization).proofKey}"];
  if (own === undefined || ${found} !== own.${method ?? "iterator"}${orIf}) ${otherwise}`;
  }
}

/** What a helper's `target` gives to go through, as the user wrote it. */
export function sourceOf({ method }: Use): string {
  return method === undefined ? "target" : `target.${method}()`;
}

export function yieldsOf({ specialization, method }: Use): Whole {
  const { sort } = specialization.registration.family;
  if (method === "entries" || (method === undefined && sort === "map")) return ENTRIES;
  return method === "keys" || sort === "set" ? KEYS : VALUES;
}

/** The fields of a loop's step that hold what it yields. */
export const FIELDS: Readonly<Record<Whole, string>> = { [KEYS]: "key", [VALUES]: "item", [ENTRIES]: "key, item" };
