// A lookup followed by another call with the same key takes one probe:
//
//   m.set(k, (m.get(k) ?? 0) + x)        if (!s.has(k)) s.add(k)        const n = m.get(k)!; m.set(k, n + 1)
//
// The first call notes what it found, and later ones use the note if the store, the key and the store's version are
// all still the same. That is checked at run time, so nothing needs proving about the code in between.
import { type TS, ts } from "../compiler.js";
import type { Use } from "../resolve/uses.js";
import { all, assign, choose, descendants, equal, isBoundary, member, sequence } from "../syntax.js";
import type { Context } from "./context.js";
import type { Guarded } from "./guard.js";

const LOOKUPS = ["get", "has", "getOrDefault"];

/** How many statements after a lookup's own are searched for calls that can share its probe. */
const STATEMENTS_AHEAD = 2;

interface Memo {
  readonly slot: TS.Identifier;
  readonly store: TS.Identifier;
  readonly key: TS.Identifier;
  readonly version: TS.Identifier;
}

/** The receiver and the key as written. Equal text only suggests that the probe can be shared. */
function subjectOf({ site, receiver }: Use): string | undefined {
  const key = ts.isCallExpression(site) ? site.arguments[0] : undefined;
  return key && `${receiver.getText()} ${key.getText()}`;
}

/** The code in which variables declared ahead of this node's statement can be seen, as far as is worth searching. */
function neighbourhoodOf(node: TS.Node): readonly TS.Node[] {
  const { parent } = node;
  // The body of a rewritten loop declares its own variables, with or without braces.
  if (isBoundary(parent) || (ts.isForOfStatement(parent) && parent.statement === node)) return [node];
  if (!("statements" in parent) || !ts.isStatement(node)) return neighbourhoodOf(parent);
  const statements = parent.statements as readonly TS.Statement[];
  const index = statements.indexOf(node);
  return statements.slice(index, index + 1 + STATEMENTS_AHEAD).filter((next) => !isBoundary(next));
}

export class ProbeMemos {
  private readonly memos = new Map<Use, Memo>();

  constructor(private readonly uses: ReadonlyMap<TS.Node, Use>) {}

  private followersOf(use: Use): Use[] {
    if (!LOOKUPS.includes(use.method ?? "") || use.specialization.registration.roles[0] !== "key") return [];
    const subject = subjectOf(use);
    return neighbourhoodOf(use.site)
      .flatMap((statement) => descendants(statement, isBoundary))
      .flatMap((node) => this.uses.get(node) ?? [])
      .filter((other) => other.site.end > use.site.end && subjectOf(other) === subject);
  }

  /** Whether this call shares its probe with another. */
  shares(use: Use): boolean {
    return this.memos.has(use) || this.followersOf(use).length > 0;
  }

  /** Whether a lookup inside this call's arguments will share its probe with it. */
  isAwaited(use: Use): boolean {
    return descendants(use.site, isBoundary).some((node) => {
      const inner = this.uses.get(node);
      return inner !== undefined && this.followersOf(inner).includes(use);
    });
  }

  /** `lookup`, noting its result if a later call can use it. */
  record(use: Use, { store, args }: Guarded, lookup: TS.Expression, context: Context): TS.Expression {
    const followers = this.followersOf(use);
    if (followers.length === 0) return lookup;
    const [slot, seenStore, key, version] = ["Slot", "Store", "Key", "Version"].map((part) =>
      context.temporary(`seen${part}`),
    );
    for (const follower of followers) this.memos.set(follower, { slot, store: seenStore, key, version });
    return sequence(
      assign(slot, lookup),
      assign(seenStore, store),
      assign(key, args[0]),
      assign(version, member(store, "version")),
      slot,
    );
  }

  /** The noted slot, or `lookup` if the note is out of date. Unset if no earlier call left one. */
  recall(use: Use, { store, args }: Guarded, lookup: () => TS.Expression): TS.Expression | undefined {
    const memo = this.memos.get(use);
    if (memo === undefined) return undefined;
    const holds = all(
      equal(store, memo.store),
      equal(args[0], memo.key),
      equal(member(store, "version"), memo.version),
    );
    return choose(holds, memo.slot, lookup());
  }
}
