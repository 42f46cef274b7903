// Loops whose turns are known at build time, such as those over the parts of a kind.
import { bindingOf, namesAssignedIn, statementsOf } from "./desugar.js";
import type { Evaluator } from "./expressions.js";
import { binary, block, type ES, namesIn, node, someChild } from "./tree.js";
import { isKnown, type Scope, type Value } from "./values.js";

/** A loop with more turns stays a loop. */
const MOST_TURNS = 32;

export interface Unrolled {
  readonly variable: string;
  /** What the variable holds in each turn. */
  readonly values: readonly Value[];
  readonly body: readonly ES.Statement[];
}

/** Whether a statement has a `break` or a `continue` for a loop around it. */
function leavesTurn(statement: ES.AnyNode): boolean {
  if (statement.type === "BreakStatement" || statement.type === "ContinueStatement") return true;
  return !/^(For|ForOf|While)Statement$/.test(statement.type) && someChild(statement, leavesTurn);
}

/** For `x = y`, `x += y`, `x++` and their like: the variable, and the expression for its next value. */
export function updateIn(source: ES.Expression | null | undefined): [string, ES.Expression] | undefined {
  if (source?.type === "UpdateExpression" && source.argument.type === "Identifier") {
    // Subtracting converts the variable to a number, as the operator does.
    const step = node("Literal", { value: source.operator === "++" ? -1 : 1 });
    return [source.argument.name, binary(source.argument, "-", step)];
  }
  if (source?.type !== "AssignmentExpression" || source.left.type !== "Identifier") return undefined;
  const operator = source.operator.slice(0, -1) as ES.BinaryOperator;
  return [source.left.name, source.operator === "=" ? source.right : binary(source.left, operator, source.right)];
}

function unrollCounted(evaluator: Evaluator, source: ES.ForStatement, scope: Scope): Unrolled | undefined {
  const { init, test, body } = source;
  const [variable, next] = updateIn(source.update) ?? [];
  if (!next || !test || init?.type !== "VariableDeclaration" || init.kind !== "let") return undefined;
  const [{ id, init: start }, another] = init.declarations;
  if (another || !start || id.type !== "Identifier" || id.name !== variable) return undefined;
  const assigned = [body, test, next].flatMap(namesAssignedIn);
  if ([id, test, next].flatMap(namesIn).some((text) => assigned.includes(text))) return undefined;

  const values: Value[] = [];
  for (let value = evaluator.evaluate(start, scope); isKnown(value) && values.length <= MOST_TURNS; ) {
    const inner = new Map(scope).set(variable, value);
    const goesOn = evaluator.test(test, inner);
    if (!isKnown(goesOn)) break;
    if (!goesOn.known) return { variable, values, body: statementsOf(body) };
    values.push(value);
    value = evaluator.evaluate(next, inner);
  }
  return undefined;
}

/** The variable of a `for…of`, and its body. */
export function turnOf({ left, body }: ES.ForOfStatement): Omit<Unrolled, "values"> | undefined {
  if (left.type !== "VariableDeclaration" || left.kind !== "const") return undefined;
  const [variable, first] = bindingOf(left.declarations[0].id);
  return { variable, body: first.length === 0 ? statementsOf(body) : [...first, block(statementsOf(body))] };
}

/** The turns of a loop that counts between known numbers, or goes through a known or split array. */
export function unroll(evaluator: Evaluator, source: ES.Statement, scope: Scope): Unrolled | undefined {
  if ((source.type !== "ForStatement" && source.type !== "ForOfStatement") || leavesTurn(source.body)) return undefined;
  if (source.type === "ForStatement") return unrollCounted(evaluator, source, scope);
  const [turn, array] = [turnOf(source), evaluator.evaluate(source.right, scope)];
  const known = isKnown(array) && Array.isArray(array.known) ? array.known : undefined;
  const values = "items" in array ? array.items : known?.map((item) => ({ known: item }));
  return turn && values && { ...turn, values };
}
