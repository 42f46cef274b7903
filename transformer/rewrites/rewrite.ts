// A rewrite is a few edits, each of which wraps or rearranges the user's own expressions, and hoisted functions for
// them to call. It adds no variable and no statement to the user's code, and copies none of it.
import type { TS } from "../compiler.js";
import type { Use } from "../resolve/uses.js";
import type { Helpers } from "./helpers.js";

/** What takes the place of an expression or a binding. It needs no parentheses for the sake of what is around it. */
export interface Edit {
  readonly node: TS.Node;
  /** Text, and between it the node itself or nodes inside it: each at most once, and in the order of the source. */
  readonly parts: readonly (string | TS.Node)[];
}

/** The edits, and a few words on what they do; or why the use was left alone. */
export type Outcome = { readonly edits: readonly Edit[]; readonly made: string } | { readonly declined: string };

export type Rewrite = (use: Use, helpers: Helpers) => Outcome;
