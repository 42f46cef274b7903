// Inlining builds expressions of any size, with commas in them. This lays them out as one would have written them.
import { generate } from "astring";
import { isAtom, isPure } from "./effects.js";
import { assign, block, childrenOf, declare, descendants, type ES, name, node, partsOf, substitute } from "./tree.js";

/** An expression that is longer gives its choices statements of their own. */
const LONGEST = 90;

/** Makes the statement that uses a value. */
export type Finish = (last: ES.Expression) => ES.Statement;

function hasCommas(code: ES.AnyNode): boolean {
  return descendants(code).some(({ type }) => type === "SequenceExpression");
}

function isUnwieldy(code: ES.AnyNode): boolean {
  return hasCommas(code) || generate(code).length > LONGEST;
}

function statementOf(expression: ES.Expression): ES.Statement {
  return node("ExpressionStatement", { expression });
}

function not(argument: ES.Expression): ES.Expression {
  return node("UnaryExpression", { operator: "!", prefix: true, argument });
}

/** What an expression always evaluates, in order, before it does anything itself. A method stays on its object. */
function operandsOf(code: ES.Expression): ES.Expression[] {
  if (code.type === "ArrowFunctionExpression" || code.type === "ChainExpression") return [];
  const held =
    code.type === "CallExpression" ? code.callee : code.type === "AssignmentExpression" ? code.left : undefined;
  const children = code.type === "LogicalExpression" ? [code.left] : childrenOf(code);
  return children.flatMap((child) =>
    child === held || child.type === "Property" || child.type === "SpreadElement" ? childrenOf(child) : [child],
  ) as ES.Expression[];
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

export class Layout {
  /** The inliner's variables that have yet to be declared. Each is assigned once, ahead of all its uses. */
  readonly pending = new Set<string>();

  constructor(private readonly fresh: (hint: string) => string) {}

  /** The statements that compute `code` and then `finish` with it. */
  using(code: ES.Expression, finish: Finish, hint: string): ES.Statement[] {
    const steps: ES.Statement[] = [];
    const last = this.simplify(code, steps, hint);
    return [...steps, finish(last)];
  }

  /** As `using`, where each branch of a choice can `finish` by itself. */
  branching(code: ES.Expression, finish: Finish): ES.Statement[] {
    const last = partsOf(code).at(-1)!;
    const steps = partsOf(code).flatMap((part) => (part === last ? [] : this.effects(part)));
    if (last.type !== "ConditionalExpression" || !isUnwieldy(last))
      return [...steps, ...this.using(last, finish, "value")];
    const [yes, no] = [this.branching(last.consequent, finish), this.branching(last.alternate, finish)];
    return [...steps, ...this.using(last.test, (test) => ifStatement(test, yes, no), "test")];
  }

  declaring(kind: "const" | "let", local: string, code: ES.Expression): ES.Statement[] {
    const last = partsOf(code).at(-1)!;
    if (last.type !== "ConditionalExpression" || !isUnwieldy(last)) {
      return this.using(code, (value) => declare(kind, [local, value]), local);
    }
    return [declare("let", [local]), ...this.branching(code, (value) => statementOf(assign(name(local), value)))];
  }

  /** An expression whose value is unused. */
  effects(code: ES.Expression): ES.Statement[] {
    return partsOf(code).flatMap((part): ES.Statement[] => {
      if (isPure(part)) return [];
      if (part.type === "ConditionalExpression") {
        const [yes, no] = [this.effects(part.consequent), this.effects(part.alternate)];
        return this.using(part.test, (test) => ifStatement(test, yes, no), "test");
      }
      if (part.type === "LogicalExpression" && part.operator === "&&") {
        return this.using(part.left, (test) => ifStatement(test, this.effects(part.right), []), "test");
      }
      if (part.type !== "AssignmentExpression" || part.left.type !== "Identifier")
        return this.using(part, statementOf, "value");
      if (this.pending.delete(part.left.name)) return this.declaring("const", part.left.name, part.right);
      return this.branching(part.right, (right) => statementOf({ ...part, right }));
    });
  }

  private spill(code: ES.Expression, steps: ES.Statement[], hint: string): ES.Identifier {
    const local = this.fresh(hint);
    steps.push(...this.declaring("const", local, code));
    return name(local);
  }

  /** What is left of `code` once its commas and long choices have been added to `steps`. */
  private simplify(code: ES.Expression, steps: ES.Statement[], hint: string): ES.Expression {
    // A long test reads better whole than in variables with no meaning.
    if (!isUnwieldy(code) || (hint === "test" && !hasCommas(code))) return code;
    if (code.type === "ConditionalExpression") return this.spill(code, steps, hint);
    if (code.type === "SequenceExpression") {
      steps.push(...code.expressions.slice(0, -1).flatMap((part) => this.effects(part)));
      return this.simplify(code.expressions.at(-1)!, steps, hint);
    }
    if (code.type === "LogicalExpression" && code.operator !== "??" && hasCommas(code.right)) {
      const local = this.fresh(hint);
      const rest = this.branching(code.right, (value) => statementOf(assign(name(local), value)));
      const test = code.operator === "&&" ? name(local) : not(name(local));
      steps.push(...this.declaring("let", local, code.left), ifStatement(test, rest, []));
      return name(local);
    }
    // An operand is moved ahead with all those before it, which keeps their order.
    const operands = operandsOf(code);
    const isMoved = (operand: ES.Expression): boolean =>
      isUnwieldy(operand) || operand.type === "ConditionalExpression";
    const moved = operands.slice(0, operands.findLastIndex(isMoved) + 1);
    const simpler = moved.map((operand, index): [ES.Expression, ES.Expression] => {
      if (isAtom(operand) || operand.type === "Literal") return [operand, operand];
      const isLast = index === moved.length - 1 && operand.type !== "ConditionalExpression";
      return [operand, isLast ? this.simplify(operand, steps, hint) : this.spill(operand, steps, hint)];
    });
    return substitute(code, new Map(simpler));
  }
}
