import type { TS } from "../compiler.js";
import type { Names } from "../names.js";
import type { Use } from "../resolve/uses.js";
import type { ProbeMemos } from "./one-probe.js";

/** What a rewrite is given, besides the use that it is offered. */
export interface Context {
  readonly names: Names;
  readonly memos: ProbeMemos;
  /** Whether the code runs in a loop of the function that it is emitted in. */
  readonly inLoop: boolean;
  /** A fresh variable, declared ahead of the enclosing statement. */
  temporary(hint: string): TS.Identifier;
  /** Takes one of the function's inlined probes, if any are left. */
  takeProbe(): boolean;
  /** Transforms a part of the user's code. */
  visit<T extends TS.Node>(node: T): T;
  /** Transforms a statement, or an expression as a statement, that is becoming the body of a loop. */
  visitLoopBody(body: TS.Statement | TS.Expression): TS.Statement;
  /** Transforms code with no rewrites: for a copy that runs only when the types have lied. */
  visitPlain<T extends TS.Node>(node: T): T;
}

/** The code for the node that the rewrite replaces, and a few words on what was done; or why it was left alone. */
export type Outcome = { readonly code: TS.Node; readonly made: string } | { readonly declined: string };

export interface Rewrite {
  /** The node that it would replace, if it is for this use. */
  claim(use: Use): TS.Node | undefined;
  apply(use: Use, node: TS.Node, context: Context): Outcome;
}
