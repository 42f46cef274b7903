// Turns a call of a kernel function into one expression.
import { bind, bindAll } from "./binding.js";
import { declaredBy, namesDeclaredIn, plainOf, statementsOf } from "./desugar.js";
import { isPure, targetOf } from "./effects.js";
import type { Evaluator } from "./expressions.js";
import type { Callable } from "./source.js";
import { choose, contains, type ES, logical, node, outsideSubset, sequence, stepsOf } from "./tree.js";
import { type Unrolled, unroll, updateIn } from "./unroll.js";
import { isKnown, NOTHING, type Scope, type Split, type Value } from "./values.js";

/** Inlined calls that nest deeper are taken for a recursion that does not end. */
const DEEPEST = 60;

/** Gives the value that the function returns, once some of its statements have run and left this scope. */
type Rest = (scope: Scope) => Value;

const verdicts = new WeakMap<object, boolean>();

/**
 * Whether a top-level function or a method of a known object is inlined. One with no tag is if it is straight-line code
 * that does not call itself. A template is for a message, which is long and seldom needed, so it rules that out.
 */
export function shouldInline({ node: callee, tags }: Callable): boolean {
  if (!verdicts.has(callee)) {
    const isObstacle = (each: ES.AnyNode): boolean => {
      if (each.type === "VariableDeclaration") return each.kind !== "const";
      if (each.type === "RestElement") return true;
      if (each.type === "Identifier") return each.name === callee.id?.name;
      return /^(For|ForOf|While|Throw|Try)Statement$|^ArrowFunction|^TemplateLiteral/.test(each.type);
    };
    verdicts.set(callee, tags.has("inline") || tags.has("split") || !contains(callee, isObstacle));
  }
  return verdicts.get(callee)!;
}

export function inline(evaluator: Evaluator, callee: Callable, self: Value | undefined, args: readonly Value[]): Value {
  const { parameters, hasRest, body } = plainOf(callee.node);
  if (hasRest) throw outsideSubset(callee.node, "a rest parameter of a function that is inlined");
  if (evaluator.depth === DEEPEST)
    throw outsideSubset(callee.node, `'${callee.name}' is inlined into itself without end`);
  const given = args.map((value, index) => [parameters[index] ?? "unused", value] as const);
  evaluator.depth++;
  const result = bindAll(evaluator, [["self", self ?? NOTHING], ...given], callee.node, ([receiver, ...bound]) => {
    const scope = new Map(parameters.map((text, index) => [text, bound[index] ?? NOTHING]));
    if (self !== undefined) scope.set("this", receiver).set("super", { known: callee.owner });
    if (callee.name === "constructor") scope.set("new.target", { code: NEW_TARGET });
    return new Inliner(evaluator, callee).block(body, scope, () => NOTHING);
  });
  evaluator.depth--;
  return result;
}

export const NEW_TARGET: ES.Expression = node("MetaProperty", {
  meta: node("Identifier", { name: "new" }),
  property: node("Identifier", { name: "target" }),
});

/** What a value does, where nothing reads it. */
function effectsOf(value: Value): ES.Expression | undefined {
  const steps = "code" in value ? stepsOf(value.code).filter((step) => !isPure(step)) : [];
  return steps.length === 0 ? undefined : sequence(...steps);
}

class Inliner {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly callee: Callable,
  ) {}

  /** Runs statements in a scope of their own, with `bound` in it. What they assign to outer variables stays. */
  block(statements: readonly ES.Statement[], outer: Scope, rest: Rest, bound?: [string, Value]): Value {
    const own = [...(bound ? [bound[0]] : []), ...namesDeclaredIn(statements)];
    const scope = new Map(outer);
    for (const text of own) scope.set(text, undefined);
    if (bound !== undefined && own.lastIndexOf(bound[0]) === 0) scope.set(...bound);
    return this.run(statements, scope, (inner) => {
      const left = new Map(inner);
      for (const text of own) outer.has(text) ? left.set(text, outer.get(text)) : left.delete(text);
      return rest(left);
    });
  }

  private run([statement, ...others]: readonly ES.Statement[], scope: Scope, last: Rest): Value {
    if (statement === undefined) return last(scope);
    const rest: Rest = (next) => this.run(others, next, last);
    switch (statement.type) {
      case "ReturnStatement":
        return statement.argument ? this.returned(statement.argument, scope) : NOTHING;
      case "ExpressionStatement":
        return this.step(statement.expression, scope, rest);
      case "IfStatement":
        return this.branch(statement, scope, rest);
      case "BlockStatement":
        return this.block(statementsOf(statement), scope, rest);
      case "VariableDeclaration": {
        const [text, init] = declaredBy(statement);
        const open = this.callee.tags.has("split") && init ? this.opened(init, scope) : undefined;
        if (open !== undefined) return rest(new Map(scope).set(text, open));
        return this.define(text, init ? this.evaluator.evaluate(init, scope) : NOTHING, scope, rest);
      }
      default: {
        const unrolled = unroll(this.evaluator, statement, scope);
        if (unrolled !== undefined) return this.turn(unrolled, 0, scope, rest);
        throw outsideSubset(statement, `an inlined function has a ${statement.type} that cannot be unrolled`);
      }
    }
  }

  private define(text: string, value: Value, scope: Scope, rest: Rest): Value {
    return bind(this.evaluator, text, value, this.callee.node, (bound) => rest(new Map(scope).set(text, bound)));
  }

  private turn(loop: Unrolled, index: number, scope: Scope, rest: Rest): Value {
    if (index === loop.values.length) return rest(scope);
    const next: Rest = (left) => this.turn(loop, index + 1, left, rest);
    return this.block(loop.body, scope, next, [loop.variable, loop.values[index]]);
  }

  /** The `new Array(length)` or the `{}` of a `@split` function, which goes on to assign each item and return it. */
  private opened(init: ES.Expression, scope: Scope): Split | undefined {
    if (init.type === "ObjectExpression" && init.properties.length === 0) return { items: [], names: [], isOpen: true };
    if (init.type === "ConditionalExpression") {
      const test = this.evaluator.test(init.test, scope);
      return isKnown(test) ? this.opened(test.known ? init.consequent : init.alternate, scope) : undefined;
    }
    if (init.type !== "NewExpression" || init.arguments.length !== 1) return undefined;
    if ((init.callee as ES.Identifier).name !== "Array" || scope.has("Array")) return undefined;
    const length = this.evaluator.evaluate(init.arguments[0], scope);
    const isCount = isKnown(length) && typeof length.known === "number";
    return isCount ? { items: new Array(length.known), isOpen: true } : undefined;
  }

  private returned(source: ES.Expression, scope: Scope): Value {
    const open = source.type === "Identifier" ? scope.get(source.name) : undefined;
    if (open !== undefined && "isOpen" in open) {
      if (open.items.includes(undefined!)) throw outsideSubset(source, "an array with an item that was not assigned");
      return { items: open.items, names: open.names };
    }
    const value = this.evaluator.evaluate(source, scope);
    const isPlain = (each: ES.Node | null): boolean => each !== null && each.type !== "SpreadElement";
    const isSplit =
      this.callee.tags.has("split") && source.type === "ArrayExpression" && source.elements.every(isPlain);
    return isSplit ? { code: { ...this.evaluator.codeOf(value, source), isSplit } } : value;
  }

  /** A statement that assigns a variable gives its name a new value for the statements that follow. */
  private step(source: ES.Expression, scope: Scope, rest: Rest): Value {
    const { evaluator } = this;
    const [variable, next] = updateIn(source) ?? [];
    if (variable !== undefined && scope.get(variable) !== undefined) {
      return this.define(variable, evaluator.evaluate(next!, scope), scope, rest);
    }
    const text = this.openNameIn(source, scope);
    if (text === undefined) return evaluator.after(evaluator.evaluate(source, scope), rest(scope), source);

    const { left, right, operator } = source as ES.AssignmentExpression & { left: ES.MemberExpression };
    const { items, names } = scope.get(text) as Split;
    const index = left.computed && operator === "=" ? evaluator.evaluate(left.property, scope) : NOTHING;
    const key = isKnown(index) ? index.known : undefined;
    const isNewName = typeof key === "string" && key !== "__proto__" && names?.includes(key) === false;
    const at = isNewName ? items.length : names ? -1 : Array.from(items.keys()).indexOf(key as number);
    if (at < 0) throw outsideSubset(source, "a change to what is split, other than assigning a known item");
    return bind(evaluator, `${text}${at}`, evaluator.evaluate(right, scope), source, (item) => {
      const next = isNewName ? { items: [...items, item], names: [...names!, key] } : { items: items.with(at, item) };
      return rest(new Map(scope).set(text, { ...next, isOpen: true }));
    });
  }

  /** The name of the open array or object whose item a node assigns. */
  private openNameIn(source: ES.AnyNode, scope: Scope): string | undefined {
    const target = targetOf(source);
    if (target?.type !== "MemberExpression" || target.object.type !== "Identifier") return undefined;
    return "isOpen" in (scope.get(target.object.name) ?? NOTHING) ? target.object.name : undefined;
  }

  private branch(statement: ES.IfStatement, scope: Scope, rest: Rest): Value {
    const { evaluator } = this;
    const arms = [statement.consequent, statement.alternate].map(statementsOf);
    const test = evaluator.test(statement.test, scope);
    if (isKnown(test)) return this.block(arms[test.known ? 0 : 1], scope, rest);

    // If an arm can return or assign a variable, what follows depends on the test, and is evaluated once for each arm.
    const matters = (each: ES.AnyNode): boolean =>
      each.type === "ReturnStatement" || targetOf(each)?.type === "Identifier" || !!this.openNameIn(each, scope);
    if (contains(statement, matters)) {
      const [yes, no] = arms.map((arm) => this.block(arm, scope, rest));
      return evaluator.choice(test, yes, no, statement);
    }
    const [yes, no] = arms.map((arm) => effectsOf(this.block(arm, scope, () => NOTHING)));
    const code = evaluator.codeOf(test, statement);
    const both = no && choose(code, yes ?? evaluator.codeOf(NOTHING, statement), no);
    return evaluator.after({ code: both ?? (yes ? logical(code, "&&", yes) : code) }, rest(scope), statement);
  }
}
