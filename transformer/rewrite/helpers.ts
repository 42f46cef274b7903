import { guardKey, kindsKey } from "../../runtime/core/guards.js";
import { ENTRIES, KEYS, VALUES, type Yields } from "../../runtime/core/iteration.js";
import { quote } from "../../runtime/kinds/field-names.js";
import type { ValueKind } from "../../runtime/kinds/value-kind.js";
import type { Use } from "../analyze/uses.js";
import type { TS } from "../compiler.js";
import { hasRecords, type LoopMethod, loopMethodOf, methodsOf } from "../containers.js";
import { runtimeSource } from "../evaluate/source.js";
import { locate } from "../link/linker.js";
import { recordGivenBy } from "../link/scratch.js";
import type { Names } from "../names.js";
import type { Edit } from "./rewrite.js";

/** What a stand-in for a map has beside `get`. */
const READS = `,
    $getOr: (key, fallback) => method.call(target, key) ?? fallback,
    $getPresent: (key) => method.call(target, key)`;

/** The test that a helper's `target` is of a class that was emitted for these kinds of record. */
export function hasKinds({ specialization }: Use): string {
  return `target[${quote(kindsKey(specialization.kinds))}] === true`;
}

/**
 * The test that a helper's `method` is this one of the library's own, and that any records are of the kinds that the
 * types claim. The engine folds it to a constant.
 */
function isOriginal(use: Use, method: string): string {
  const { descriptor, shape } = use.specialization;
  return `method["${guardKey(descriptor.baseName, method)}"] === method${hasRecords(shape) ? ` && ${hasKinds(use)}` : ""}`;
}

/** What the rewrites know of an expression that gives a container which stands alone. */
export interface StandaloneReceiver {
  /** Those that its class must have. */
  readonly members: Set<string>;
  readonly canBeUnset: boolean;
}

/** The hoisted functions and variables that one file's rewrites call. */
export class Helpers {
  readonly texts: string[] = [];
  private readonly known = new Map<string, string>();

  constructor(
    readonly names: Names,
    private readonly standalone: ReadonlyMap<TS.Node, StandaloneReceiver>,
  ) {}

  /** Whether a use's container stands alone. The compiler then knows its class, so the rewritten code needs no guard. */
  isStandalone({ receiver }: Use): boolean {
    return this.standalone.has(receiver);
  }

  /** Whether such a use may find `undefined` or `null` in its place. */
  canBeUnset({ receiver }: Pick<Use, "receiver">): boolean {
    return this.standalone.get(receiver)?.canBeUnset ?? false;
  }

  /** Notes members that a rewrite calls, such as `get` or `Loop.after`. */
  need({ receiver }: Pick<Use, "receiver">, ...members: string[]): void {
    for (const member of members) this.standalone.get(receiver)?.members.add(member);
  }

  /** Notes the members that a loop over a use calls, with these of its chunks or runs, and gives the method that starts it. */
  loopFor(use: Use, ...members: string[]): LoopMethod {
    const loop = loopMethodOf(use.specialization.descriptor, use.method);
    this.need(use, loop.name, ...members.map((member) => `${loop.role}.${member}`));
    return loop;
  }

  /** What tells the class that a use is for from any other. */
  classOf(use: Use): string {
    return `${use.specialization.name} ${this.isStandalone(use)} ${this.canBeUnset(use)}`;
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
   * A receiver, inside a helper that runs where its method is looked up, ahead of the arguments. The helper gives its
   * target if that passes the guard, and else a stand-in that calls whatever it found.
   */
  receiver(use: Use, method: string, receiver = use.receiver): Edit["parts"] {
    if (this.canBeUnset({ receiver })) {
      // Looking up the method throws, before any argument is evaluated.
      const body = `return target === undefined || target === null ? target.${method} : target;`;
      return [
        `${this.shared(`${method}Of`, "unset", (name) => `function ${name}(target) {\n  ${body}\n}`)}(`,
        receiver,
        ")",
      ];
    }
    if (this.standalone.has(receiver)) return [receiver];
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
  return typeof method === "function" && ${isOriginal(use, method)} ? target : ${foreign}(target, method);
}`,
    );
    return [`${helper}(`, receiver, ")"];
  }

  /**
   * Static types can lie, so a helper checks its `target` first. These statements run `otherwise` unless its method is
   * this release's own: not overridden or patched.
   */
  guard(use: Use, otherwise: string, orIf = ""): string {
    if (this.isStandalone(use)) return "";
    const symbol = this.names.isDeclared("Symbol") ? "globalThis.Symbol" : "Symbol";
    return `const method = ${use.method === undefined ? `target?.[${symbol}.iterator]` : `target.${use.method}`};
  if (!(typeof method === "function" && ${isOriginal(use, use.method ?? "iterator")})${orIf}) ${otherwise}
  `;
  }
}

/** What a helper's `target` gives to go through, as the user wrote it. */
export function sourceOf({ method }: Use): string {
  return method === undefined ? "target" : `target.${method}()`;
}

const YIELDS: Readonly<Record<string, Yields>> = { keys: KEYS, values: VALUES, entries: ENTRIES };

/** Where there are no values, the keys stand in for them. */
export function yieldsOf({ specialization: { descriptor, shape }, method = "Symbol.iterator" }: Use): Yields {
  const yields = YIELDS[methodsOf(descriptor).get(method)!.tags.word("iterates")!];
  return yields === VALUES && shape.valueKind.bits === 0 ? KEYS : yields;
}

/** The kind of record that a loop's `key` or `item` can give in a scratch object. */
export function recordReadBy(
  { specialization: { descriptor, shape }, method }: Use,
  reader: string,
): ValueKind | undefined {
  const [owner, role] = locate(shape, loopMethodOf(descriptor, method).role);
  const source = runtimeSource();
  const found = source.methodsOf(source.declarationOf(owner!.classes[role])!).get(reader);
  return found && recordGivenBy(owner!, found);
}

/** The heads of the loops that go through a `target` that has passed its guard, with each entry at the place `at` of a `chunk`. */
export function loopsOver({ name }: LoopMethod, isBounded = false): string {
  return `for (const chunk = target.${name}()${isBounded ? ", end = chunk.end()" : ""}; !chunk.next().done; )
    for (let at = chunk.first; at !== 0${isBounded ? " && at <= end" : ""}; at = chunk.after(at))`;
}
