// Inlining builds expressions of any size, with commas in them. This turns them into statements, as one would write them.
import { disturbs, isAtom, isPure, targetOf } from "./effects.js";
import {
  assign,
  block,
  contains,
  declare,
  descendants,
  type ES,
  mapChildren,
  name,
  node,
  not,
  statementOf,
  stepsOf,
} from "./tree.js";

/** An expression with more nodes gives its choices statements of their own. */
const LARGEST = 24;

/** Makes the statement that uses a value. */
export type Finish = (last: ES.Expression) => ES.Statement;

function hasCommas(code: ES.AnyNode): boolean {
  return contains(code, ({ type }) => type === "SequenceExpression");
}

function isUnwieldy(code: ES.AnyNode): boolean {
  return code.type !== "ArrowFunctionExpression" && (hasCommas(code) || descendants(code).length > LARGEST);
}

/**
 * A copy of `code` in which `map` has replaced each operand: what it always evaluates, in order, before it does anything
 * itself. A method stays on its object, and a target stays a target.
 */
function mapOperands(code: ES.Expression, map: (operand: ES.Expression) => ES.Expression): ES.Expression {
  if (code.type === "LogicalExpression") return { ...code, left: map(code.left) };
  const held = code.type === "CallExpression" && code.callee.type !== "Identifier" ? code.callee : targetOf(code);
  let isFirst = true;
  return mapChildren(code, (child) => {
    const isHeld = (isFirst && child === held) || child.type === "Property";
    isFirst = false;
    return isHeld ? mapChildren(child, map as (child: ES.AnyNode) => ES.AnyNode) : map(child as ES.Expression);
  });
}

/** Whether something other than an operand happens between two operands, so that none can be moved ahead. */
function isInterleaved(code: ES.Expression): boolean {
  if (code.type === "AssignmentExpression") {
    return code.operator !== "=" && contains(code.right, (each) => disturbs(each, code.left));
  }
  const items = "arguments" in code ? code.arguments : "elements" in code ? code.elements : [];
  return [...items, ...("properties" in code ? code.properties : [])].some((each) => each?.type === "SpreadElement");
}

export function bodyOf(statements: ES.Statement[]): ES.Statement {
  const [{ type = "" } = {}, another] = statements;
  return another === undefined && /^(Expression|Return|Continue|Break)Statement$/.test(type)
    ? statements[0]
    : block(statements);
}

export function ifStatement(test: ES.Expression, yes: ES.Statement[], no: ES.Statement[]): ES.Statement {
  if (no.length === 0) return node("IfStatement", { test, consequent: bodyOf(yes), alternate: null });
  if (yes.length === 0) return ifStatement(not(test), no, yes);
  const alternate = no.length === 1 && no[0].type === "IfStatement" ? no[0] : block(no);
  return node("IfStatement", { test, consequent: block(yes), alternate });
}

export class Flattener {
  /** The inliner's variables that have yet to be declared. Each is assigned once, ahead of all its uses. */
  readonly pending = new Set<string>();

  constructor(private readonly fresh: (hint: string) => string) {}

  /** The statements that compute `code` and then `finish` with it. */
  using(code: ES.Expression, finish: Finish, hint: string): ES.Statement[] {
    const steps: ES.Statement[] = [];
    const last = this.simplify(code, steps, hint);
    return [...steps, finish(last)];
  }

  /** The statements that compute `code` and choose between two others by it. */
  testing(code: ES.Expression, yes: ES.Statement[], no: ES.Statement[]): ES.Statement[] {
    if (yes.length + no.length === 0) return this.effects(code);
    const finish: Finish = (test) => ifStatement(test, yes, no);
    // A long test reads better whole than in variables with no meaning.
    return hasCommas(code) ? this.using(code, finish, "test") : [finish(code)];
  }

  /** As `using`, where each branch of a choice can `finish` by itself. */
  branching(code: ES.Expression, finish: Finish): ES.Statement[] {
    const last = stepsOf(code).at(-1)!;
    const steps = stepsOf(code)
      .slice(0, -1)
      .flatMap((step) => this.effects(step));
    if (last.type === "SequenceExpression") return [...steps, ...this.branching(last, finish)];
    if (last.type !== "ConditionalExpression" || !isUnwieldy(last))
      return [...steps, ...this.using(last, finish, "value")];
    const [yes, no] = [this.branching(last.consequent, finish), this.branching(last.alternate, finish)];
    return [...steps, ...this.testing(last.test, yes, no)];
  }

  declaring(kind: "const" | "let", local: string, code: ES.Expression): ES.Statement[] {
    const last = stepsOf(code).at(-1)!;
    if (last.type !== "ConditionalExpression" || !isUnwieldy(last)) {
      return this.using(code, (value) => declare(kind, [local, value]), local);
    }
    return [declare("let", [local]), ...this.branching(code, (value) => statementOf(assign(name(local), value)))];
  }

  /** An expression whose value is unused. */
  effects(code: ES.Expression): ES.Statement[] {
    if (isPure(code)) return [];
    if (code.type === "SequenceExpression") return code.expressions.flatMap((step) => this.effects(step));
    if (code.type === "ConditionalExpression") {
      return this.testing(code.test, this.effects(code.consequent), this.effects(code.alternate));
    }
    if (code.type === "LogicalExpression" && code.operator === "&&") {
      return this.testing(code.left, this.effects(code.right), []);
    }
    if (code.type !== "AssignmentExpression" || code.left.type !== "Identifier" || isInterleaved(code)) {
      return this.using(code, statementOf, "value");
    }
    if (this.pending.delete(code.left.name)) return this.declaring("const", code.left.name, code.right);
    return this.branching(code.right, (right) => statementOf({ ...code, right }));
  }

  private spill(code: ES.Expression, steps: ES.Statement[], hint: string): ES.Identifier {
    const local = this.fresh(hint);
    steps.push(...this.declaring("const", local, code));
    return name(local);
  }

  /** What is left of `code` once its commas and long choices have been added to `steps`. */
  private simplify(code: ES.Expression, steps: ES.Statement[], hint: string): ES.Expression {
    if (!isUnwieldy(code) || isInterleaved(code)) return code;
    if (code.type === "ConditionalExpression") return this.spill(code, steps, hint);
    if (code.type === "SequenceExpression") {
      steps.push(...code.expressions.slice(0, -1).flatMap((step) => this.effects(step)));
      return this.simplify(code.expressions.at(-1)!, steps, hint);
    }
    if (code.type === "LogicalExpression" && code.operator !== "??" && hasCommas(code.right)) {
      const local = this.fresh(hint);
      steps.push(...this.declaring("let", local, code.left));
      const rest = this.branching(code.right, (value) => statementOf(assign(name(local), value)));
      steps.push(ifStatement(code.operator === "&&" ? name(local) : not(name(local)), rest, []));
      return name(local);
    }

    // An operand is moved ahead with all those before it, which keeps their order.
    const operands: ES.Expression[] = [];
    mapOperands(code, (operand) => operands[operands.push(operand) - 1]);
    const last = operands.findLastIndex((operand) => isUnwieldy(operand) || operand.type === "ConditionalExpression");
    let index = -1;
    return mapOperands(code, (operand) => {
      if (++index > last || isAtom(operand)) return operand;
      if (index === last && operand.type !== "ConditionalExpression") return this.simplify(operand, steps, hint);
      const changes = (later: ES.Expression): boolean => contains(later, (each) => disturbs(each, operand));
      const canStay = operand.type === "Identifier" && !operands.slice(index + 1, last + 1).some(changes);
      return canStay ? operand : this.spill(operand, steps, hint);
    });
  }
}
