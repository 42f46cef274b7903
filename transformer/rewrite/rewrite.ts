// A rewrite is a few edits, each of which wraps or rearranges the user's own code, and hoisted functions for them to
// call. It copies none of that code.

import type { Use } from "../analyze/uses.js";
import type { TS } from "../compiler.js";
import type { Helpers } from "./helpers.js";

/** What takes the place of an expression or a statement. It needs no parentheses for the sake of what is around it. */
export interface Edit {
  readonly node: TS.Node;
  /** Text, and between it the node itself or nodes inside it: each at most once. */
  readonly parts: readonly (string | TS.Node)[];
}

export interface Rewritten {
  readonly edits: readonly Edit[];
  /** A few words on what the edits do. */
  readonly made: string;
  /** The site of another use, inside this one, that the edits take in too. */
  readonly absorbed?: TS.CallExpression;
}

/** Or why the use was left alone. */
export type Outcome = Rewritten | { readonly declined: string };

export type Rewrite = (use: Use, helpers: Helpers) => Outcome;

/** Hoisted declarations for the end of the file. */
export interface Appendix {
  readonly text: string;
  /** Where a stack frame inside it should point. */
  readonly site: TS.Node;
}
