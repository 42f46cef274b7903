// Turns a call to a kernel function into one expression.
import { plainOf, statementsOf } from "./desugar.js";
import { isAtom, isPure, readsOf } from "./effects.js";
import type { Evaluator, Scope } from "./evaluator.js";
import { type KernelFunction, outsideSubset } from "./kernel-source.js";
import { assign, choose, descendants, type ES, name, node, sequence, substitute } from "./tree.js";
import { isKnown, type Value, WORDS, wordsIn } from "./values.js";

const NOTHING: Value = { known: undefined };

/** The most nodes in a value that is written out in each of several branches, instead of getting a variable. */
const LARGEST_REPEAT = 2;

export function inline(
  evaluator: Evaluator,
  callee: KernelFunction,
  receiver: Value | undefined,
  args: readonly Value[],
): Value {
  const { parameters, body } = plainOf(callee);
  const bindings = args.map((value, index): [string, Value] => [parameters[index] ?? "unused", value]);
  for (const missing of parameters.slice(args.length)) bindings.push([missing, NOTHING]);
  if (receiver !== undefined) bindings.unshift(["this", receiver]);
  const inliner = new Inliner(evaluator, callee);
  return inliner.bindAll(bindings, new Map(), (scope) => inliner.run(body, scope));
}

/** Whether a function has only what `inline` takes, and does not call itself. */
export function canInline(callee: KernelFunction): boolean {
  return descendants(callee.body).every((each) => {
    if (each.type === "VariableDeclaration") return each.kind === "const";
    if (each.type === "Identifier") return each.name !== callee.id?.name;
    return !/^(For|ForOf|While|Throw|Try)Statement$|^ArrowFunction/.test(each.type);
  });
}

function canReturn(statement: ES.Statement): boolean {
  return descendants(statement).some(({ type }) => type === "ReturnStatement");
}

class Inliner {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly at: ES.Node,
  ) {}

  bindAll(bindings: readonly [string, Value][], scope: Scope, body: (scope: Scope) => Value): Value {
    if (bindings.length === 0) return body(scope);
    const [[hint, value], ...rest] = bindings;
    return this.bind(hint, value, scope, (inner) => this.bindAll(rest, inner, body));
  }

  /** Evaluates `value` once, ahead of `body`. It gets a variable unless it can be dropped or moved to its use. */
  private bind(hint: string, value: Value, scope: Scope, body: (scope: Scope) => Value): Value {
    const words = hint === WORDS ? wordsIn(value) : undefined;
    if (words !== undefined) {
      const names = words.map((_, index) => `word${index}`);
      const bindings = names.map((each, index): [string, Value] => [each, words[index]]);
      return this.bindAll(bindings, scope, (inner) =>
        body(new Map(inner).set(hint, { words: names.map((each) => inner.get(each)!) })),
      );
    }
    if (!("code" in value)) return body(new Map(scope).set(hint, value));
    if (isAtom(value.code)) return body(new Map(scope).set(hint, { ...value, mutable: false }));
    const placeholder = name(hint);
    const result = body(new Map(scope).set(hint, { code: placeholder }));
    const uses = "code" in result ? descendants(result.code).filter((each) => each === placeholder).length : 0;
    if (uses === 0) return this.after(value, result);

    const code = this.evaluator.codeOf(result, this.at);
    if (code === placeholder) return value;
    const reads = readsOf(code, placeholder);
    const isShort = descendants(value.code).length <= LARGEST_REPEAT;
    if (isPure(value.code) && reads < Infinity && (uses === 1 || isShort)) {
      return { code: substitute(code, new Map([[placeholder, value.code]])) };
    }
    const variable = this.evaluator.temporary(hint === "this" ? "self" : hint);
    return { code: sequence(assign(variable, value.code), substitute(code, new Map([[placeholder, variable]]))) };
  }

  /** `result`, after the effects of `first`. */
  private after(first: Value, result: Value): Value {
    if (!("code" in first) || isPure(first.code)) return result;
    return { code: sequence(first.code, this.evaluator.codeOf(result, this.at)) };
  }

  /** The value that the statements return. */
  run(statements: readonly ES.Statement[], scope: Scope): Value {
    const { evaluator } = this;
    const [statement, ...rest] = statements;
    if (statement === undefined) return NOTHING;
    if (statement.type === "ReturnStatement") {
      return statement.argument ? evaluator.evaluate(statement.argument, scope) : NOTHING;
    }
    if (statement.type === "ExpressionStatement") {
      return this.step(evaluator.evaluate(statement.expression, scope), rest, scope);
    }
    if (statement.type === "IfStatement") return this.branch(statement, rest, scope);
    if (statement.type === "VariableDeclaration" && statement.kind === "const") {
      const [{ id, init }] = statement.declarations;
      const value = evaluator.evaluate(init!, scope);
      return this.bind((id as ES.Identifier).name, value, scope, (inner) => this.run(rest, inner));
    }
    throw outsideSubset(statement, "an inlined function has only const, if, return and expression statements");
  }

  /** Goes on after an effect. Nothing reads the value of statements that do not return, so the effect can be it. */
  private step(effect: Value, rest: readonly ES.Statement[], scope: Scope): Value {
    const result = this.run(rest, scope);
    return isKnown(result) && !rest.some(canReturn) ? effect : this.after(effect, result);
  }

  private branch(statement: ES.IfStatement, rest: readonly ES.Statement[], scope: Scope): Value {
    const { evaluator } = this;
    const [yes, no] = [statement.consequent, statement.alternate].map(statementsOf);
    const returns = canReturn(statement);
    const arm = (body: readonly ES.Statement[]): Value => this.run(returns ? [...body, ...rest] : body, scope);
    const test = evaluator.evaluate(statement.test, scope);
    let value: Value;
    if (isKnown(test)) {
      value = arm(test.known ? yes : no);
    } else {
      const left = evaluator.codeOf(test, statement);
      const [right, otherwise] = [arm(yes), arm(no)].map((result) => evaluator.codeOf(result, statement));
      const isGuard = !returns && no.length === 0;
      value = {
        code: isGuard ? node("LogicalExpression", { left, operator: "&&", right }) : choose(left, right, otherwise),
      };
    }
    return returns ? value : this.step(value, rest, scope);
  }
}
