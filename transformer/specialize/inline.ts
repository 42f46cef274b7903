// Turns a call to a kernel function into one expression.
import { type TS, ts } from "../compiler.js";
import { all, assign, choose, descendants, name, replaceNodes, sequence } from "../syntax.js";
import { comesFirst, isAtom, isPure } from "./effects.js";
import type { Evaluator, Scope } from "./evaluator.js";
import { type KernelFunction, outsideSubset, parameterNames } from "./kernel-source.js";
import { isKnown, type Value } from "./values.js";

const NOTHING: Value = { known: undefined };

export function inline(
  evaluator: Evaluator,
  callee: KernelFunction,
  receiver: Value | undefined,
  args: readonly Value[],
): Value {
  const parameters = parameterNames(callee);
  const bindings = args.map((value, index): [string, Value] => [parameters[index] ?? "unused", value]);
  for (const missing of parameters.slice(args.length)) bindings.push([missing, NOTHING]);
  bindings.push(["arguments", { known: { length: args.length } }]);
  if (receiver !== undefined) bindings.unshift(["this", receiver]);
  const inliner = new Inliner(evaluator, callee);
  return inliner.bindAll(bindings, new Map(), (scope) => inliner.run(callee.body.statements, scope));
}

function canReturn(statement: TS.Statement): boolean {
  return descendants(statement).some(ts.isReturnStatement);
}

class Inliner {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly at: TS.Node,
  ) {}

  bindAll(bindings: readonly [string, Value][], scope: Scope, body: (scope: Scope) => Value): Value {
    if (bindings.length === 0) return body(scope);
    const [[hint, value], ...rest] = bindings;
    return this.bind(hint, value, scope, (inner) => this.bindAll(rest, inner, body));
  }

  /** Evaluates `value` once, ahead of `body`. It gets a variable unless it can be dropped or moved to its one use. */
  private bind(hint: string, value: Value, scope: Scope, body: (scope: Scope) => Value): Value {
    if (!("code" in value)) return body(new Map(scope).set(hint, value));
    if (isAtom(value.code)) return body(new Map(scope).set(hint, { ...value, mutable: false }));
    const placeholder = name(hint);
    const result = body(new Map(scope).set(hint, { code: placeholder, role: value.role }));
    const uses = "code" in result ? descendants(result.code).filter((node) => node === placeholder).length : 0;
    if (uses === 0) return this.after(value, result);

    const code = this.evaluator.codeOf(result, this.at);
    const substitute = (by: TS.Expression): TS.Expression =>
      replaceNodes(code, (node) => (node === placeholder ? by : undefined));
    if (code === placeholder) return value;
    if (uses === 1 && isPure(value.code) && comesFirst(code, placeholder)) return { code: substitute(value.code) };
    const variable = this.evaluator.destination.temporary(hint === "this" ? "self" : hint);
    return { code: sequence(assign(variable, value.code), substitute(variable)) };
  }

  /** `result`, after the effects of `first`. */
  private after(first: Value, result: Value): Value {
    if (!("code" in first) || isPure(first.code)) return result;
    return { code: sequence(first.code, this.evaluator.codeOf(result, this.at)) };
  }

  /** The value that the statements return. */
  run(statements: readonly TS.Statement[], scope: Scope): Value {
    const { evaluator } = this;
    const [statement, ...rest] = statements;
    if (statement === undefined) return NOTHING;
    if (ts.isReturnStatement(statement))
      return statement.expression ? evaluator.evaluate(statement.expression, scope) : NOTHING;
    if (ts.isExpressionStatement(statement))
      return this.step(evaluator.evaluate(statement.expression, scope), rest, scope);
    if (ts.isIfStatement(statement)) return this.branch(statement, rest, scope);
    const list = ts.isVariableStatement(statement) ? statement.declarationList : undefined;
    if (
      list?.declarations.length === 1 &&
      list.flags & ts.NodeFlags.Const &&
      ts.isIdentifier(list.declarations[0].name)
    ) {
      const [{ name: local, initializer }] = list.declarations;
      return this.bind(local.getText(), evaluator.evaluate(initializer!, scope), scope, (inner) =>
        this.run(rest, inner),
      );
    }
    throw outsideSubset(statement, "an inlined function has only const, if, return and expression statements");
  }

  /** Goes on after an effect. Nothing reads the value of statements that do not return, so the effect can be it. */
  private step(effect: Value, rest: readonly TS.Statement[], scope: Scope): Value {
    const result = this.run(rest, scope);
    return isKnown(result) && !rest.some(canReturn) ? effect : this.after(effect, result);
  }

  private branch(statement: TS.IfStatement, rest: readonly TS.Statement[], scope: Scope): Value {
    const { evaluator } = this;
    const [yes, no] = [statement.thenStatement, statement.elseStatement].map((part) =>
      part === undefined ? [] : ts.isBlock(part) ? part.statements : [part],
    );
    const returns = canReturn(statement);
    const arm = (body: readonly TS.Statement[]): Value => this.run(returns ? [...body, ...rest] : body, scope);
    const test = evaluator.evaluate(statement.expression, scope);
    let value: Value;
    if (isKnown(test)) {
      value = arm(test.known ? yes : no);
    } else {
      const condition = evaluator.codeOf(test, statement);
      const [whenTrue, whenFalse] = [arm(yes), arm(no)].map((result) => evaluator.codeOf(result, statement));
      value = { code: !returns && no.length === 0 ? all(condition, whenTrue) : choose(condition, whenTrue, whenFalse) };
    }
    return returns ? value : this.step(value, rest, scope);
  }
}
