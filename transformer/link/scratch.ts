// The form of a method that returns its record in a scratch object, for a caller that only reads the fields at once.
// An engine allocates a fresh object, and a box for each fraction, unless it inlines the method into its caller.
import type { Shape } from "../../runtime/core/shape.js";
import type { ValueKind } from "../../runtime/kinds/value-kind.js";
import type { Method } from "../evaluate/source.js";
import { call, type ES, mapChildren, member, name, node, propertyOf, sequence } from "../evaluate/tree.js";
import { pack, spell, unpack } from "../evaluate/values.js";

/** Such as `$getToScratch`. */
export function scratchName(method: string): string {
  return `$${method}ToScratch`;
}

/** The kind of record that a method `@gives`, if it gives one. */
export function recordGivenBy(shape: Shape, { tags }: Method): ValueKind | undefined {
  const kind = tags.word("gives") === "key" ? shape.keyKind : shape.valueKind;
  return tags.has("gives") && kind.isRecord ? kind : undefined;
}

/**
 * A prototype of its own gives an object a hidden class of its own, whose fields no other code can make boxed. A literal
 * with `__proto__` will not do: V8 boxes all its fields.
 */
export function createScratch({ names, isArray }: ValueKind): ES.Expression {
  const zeros = names.map(() => spell(0)!);
  if (isArray) return pack(zeros, undefined);
  const empty = call(member(name("Object"), "create"), [pack([], [])]);
  return call(member(name("Object"), "assign"), [empty, pack(zeros, names as string[])]);
}

/** An emitted function in which each record that is returned as a literal is written to `scratch` instead. */
export function returningScratch(emitted: ES.FunctionExpression, scratch: ES.Expression): ES.FunctionExpression {
  const result = (code: ES.Expression): ES.Expression => {
    if (code.type === "ConditionalExpression") {
      return { ...code, consequent: result(code.consequent), alternate: result(code.alternate) };
    }
    const { effects, items, names } = unpack({ code }) ?? {};
    const write = (right: ES.Expression, at: number): ES.Expression =>
      node("AssignmentExpression", { operator: "=", left: propertyOf(scratch, names?.[at] ?? at), right });
    return items === undefined ? code : sequence(...effects!, ...items.map(write), scratch);
  };
  const visit = (each: ES.AnyNode): ES.AnyNode => {
    if (each.type === "ReturnStatement" && each.argument) return { ...each, argument: result(each.argument) };
    return each.type.endsWith("Statement") ? mapChildren(each, visit) : each;
  };
  return { ...emitted, body: visit(emitted.body) as ES.BlockStatement };
}
