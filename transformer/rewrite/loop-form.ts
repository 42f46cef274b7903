// What the two forms of a rewritten `for…of` share: the loop over chunks, and the loop over a run.
import { literalOf } from "../analyze/records.js";
import { argumentsOf, type Use } from "../analyze/uses.js";
import { hasTag } from "../containers.js";
import type { Helpers } from "./helpers.js";
import { scratchArguments } from "./record.js";
import type { Edit } from "./rewrite.js";
import { helperForParts, literalParts } from "./tuple-key.js";

/** How the body of a loop can leave it. */
export interface Jumps {
  /** The loop's labels as text. They move to the inner loop, for the sake of `continue`. */
  readonly labels: string;
  /** Whether a `break` ends it. */
  readonly isBroken: boolean;
}

export interface LoopForm {
  /** The call that reads from the current entry with a member such as `key` or `item`, and any more arguments. */
  read(member: string, ...more: string[]): string;
  /** The loops around a block. */
  around(body: Edit["parts"], jumps: Jumps): Edit["parts"];
}

/** What a helper does for a `target` that is not one of our containers. */
export interface Fallback {
  /** For the helper's name. */
  readonly hint: string;
  /** Its result, given the call that the user wrote. */
  readonly foreign: (call: string) => string;
  /** What else makes a target foreign, after `||`. */
  readonly orIf?: string;
}

/**
 * The call of the method `loop` with the arguments of a use, on what `Helpers.receiver` gave. A tuple that is written out
 * as its key goes in parts, and a struct in a scratch object.
 */
export function loopCall(
  use: Use,
  helpers: Helpers,
  loop: string,
  target: Edit["parts"],
  { hint, foreign, orIf = "" }: Fallback,
): Edit["parts"] {
  const args = argumentsOf(use.source);
  const isKeyed = args.length > 0 && hasTag(use.specialization.descriptor, loop, "keyed");
  const parts = isKeyed ? literalParts(use, args[0]) : undefined;
  const operands = parts === undefined ? args : [...parts, ...args.slice(1)];
  const { keyKind } = use.specialization.shape;
  const literals = isKeyed && keyKind.isRecord ? [literalOf(args[0], keyKind)] : [];
  const scratch = scratchArguments(use, helpers, operands, literals) ?? scratchArguments(use, helpers, operands, [])!;
  const passed = scratch.passed.flatMap((operand) => [", ", ...operand]);
  const throughParts = parts && helperForParts(use, helpers, loop, args.length - 1);
  if (helpers.isStandalone(use)) {
    return throughParts
      ? [`${throughParts}(`, ...target, ...passed, ")"]
      : [...target, `.${loop}(`, ...passed.slice(1), ")"];
  }
  const names = operands.map((_, index) => `given${index}`);
  const written = parts
    ? [`[${names.slice(0, parts.length).join(", ")}]`, ...names.slice(parts.length)]
    : scratch.asWritten(names);
  const list = names.join(", ");
  const otherwise = foreign(`target.${use.method}(${written.join(", ")})`);
  const helper = helpers.shared(
    hint,
    `${helpers.classOf(use)} ${otherwise}`,
    (name) => `function ${name}(${["target", ...names].join(", ")}) {
  if (target.${loop} === undefined${orIf}) return ${otherwise};
  return ${throughParts ? `${throughParts}(target, ${list})` : `target.${loop}(${list})`};
}`,
  );
  return [`${helper}(`, ...target, ...passed, ")"];
}
