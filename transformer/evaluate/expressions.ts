// The partial evaluator for expressions: it folds what the kinds decide, and builds code for the rest.
import { bind } from "./binding.js";
import { evaluateCall, evaluateNew } from "./calls.js";
import { GLOBALS, isAtom, isBoolean, isPure } from "./effects.js";
import type { Environment } from "./environment.js";
import { assignProperty, evaluateProperty, propertyTarget } from "./properties.js";
import { binary, choose, type ES, logical, name, node, outsideSubset, sequence } from "./tree.js";
import { FOLDS, isKnown, isObject, NOTHING, PREFIX_FOLDS, pack, type Scope, spell, type Value } from "./values.js";

const CONSTANTS: ReadonlyMap<string, unknown> = new Map([
  ["undefined", undefined],
  ["Infinity", Number.POSITIVE_INFINITY],
  ["NaN", Number.NaN],
]);

/** The function that an expression is being emitted into. */
export interface Frame {
  /** A fresh variable, which is declared ahead of the statement being built. */
  temporary(hint: string): ES.Identifier;
  closure(source: ES.ArrowFunctionExpression | ES.FunctionExpression, scope: Scope): ES.Expression;
}

export class Evaluator {
  /** How many inlined calls the expression being evaluated is inside. */
  depth = 0;

  constructor(
    readonly environment: Environment,
    readonly frame: Frame,
  ) {}

  /** A value as code. `at` is the kernel source to blame if it has no spelling. */
  codeOf(value: Value, at: ES.Node): ES.Expression {
    if ("code" in value) return value.code;
    if ("items" in value) {
      const items = value.items.map((item) => this.codeOf(item, at));
      return pack(items, value.names);
    }
    const code = spell(value.known) ?? (isObject(value.known) ? this.environment.spell(value.known) : undefined);
    if (code === undefined) throw outsideSubset(at, "a value that exists only at build time");
    return code;
  }

  code(source: ES.AnyNode, scope: Scope): ES.Expression {
    return this.codeOf(this.evaluate(source, scope), source);
  }

  /** An argument or an item of an array. */
  item(source: ES.Expression | ES.SpreadElement, scope: Scope): ES.Expression | ES.SpreadElement {
    return source.type === "SpreadElement"
      ? node("SpreadElement", { argument: this.code(source.argument, scope) })
      : this.code(source, scope);
  }

  /** `result`, after the effects of `first`. */
  after(first: Value, result: Value, at: ES.Node): Value {
    if (!("code" in first) || isPure(first.code)) return result;
    return { ...("code" in result ? result : {}), code: sequence(first.code, this.codeOf(result, at)) };
  }

  /** A value that is truthy exactly when the expression is, and has its effects. */
  test(source: ES.Expression, scope: Scope): Value {
    return source.type === "LogicalExpression" ? this.logical(source, scope, true) : this.evaluate(source, scope);
  }

  evaluate(source: ES.AnyNode, scope: Scope): Value {
    switch (source.type) {
      case "Literal":
        return source.regex === undefined ? { known: source.value } : { code: source };
      case "ThisExpression":
        return this.local("this", source, scope);
      case "MetaProperty":
        return this.local(`${source.meta.name}.${source.property.name}`, source, scope);
      case "Identifier":
        return scope.has(source.name) ? this.local(source.name, source, scope) : this.global(source);
      case "MemberExpression":
        return evaluateProperty(this, source, scope);
      case "CallExpression":
        return evaluateCall(this, source, scope);
      case "NewExpression":
        return evaluateNew(this, source, scope);
      case "AssignmentExpression": {
        if (source.left.type === "MemberExpression") return assignProperty(this, source, scope);
        const [left, right] = [this.target(source.left, scope) as ES.Pattern, this.code(source.right, scope)];
        return { code: node("AssignmentExpression", { operator: source.operator, left, right }) };
      }
      case "UpdateExpression":
        return { code: { ...source, argument: this.target(source.argument, scope) } };
      case "UnaryExpression":
        return this.unary(source, scope);
      case "BinaryExpression":
        return this.binary(source, scope);
      case "LogicalExpression":
        return this.logical(source, scope, false);
      case "ConditionalExpression": {
        const test = this.test(source.test, scope);
        if (isKnown(test)) return this.evaluate(test.known ? source.consequent : source.alternate, scope);
        return this.choice(
          test,
          this.evaluate(source.consequent, scope),
          this.evaluate(source.alternate, scope),
          source,
        );
      }
      case "ArrayExpression":
        return {
          code: node("ArrayExpression", { elements: source.elements.map((each) => each && this.item(each, scope)) }),
        };
      case "ObjectExpression":
        return {
          code: node("ObjectExpression", { properties: source.properties.map((each) => this.field(each, scope)) }),
        };
      case "SequenceExpression":
        return source.expressions
          .map((each) => this.evaluate(each, scope))
          .reduceRight((result, first) => this.after(first, result, source));
      case "TemplateLiteral":
        return this.template(source, scope);
      case "ChainExpression":
        return this.chain(source.expression, scope);
      case "ArrowFunctionExpression":
        return { code: this.closure(source, scope) };
      default:
        throw outsideSubset(source, `a ${source.type}`);
    }
  }

  /** One of two values, by a test that is made at run time. */
  choice(test: Value, yes: Value, no: Value, at: ES.Node): Value {
    const code = this.codeOf(test, at);
    // This is what `if (!check) return false` becomes, once for each turn of an unrolled loop.
    if (isKnown(yes) && yes.known === false && code.type === "UnaryExpression" && code.operator === "!") {
      const isLast = isKnown(no) && no.known === true;
      if (isBoolean(code.argument))
        return { code: isLast ? code.argument : logical(code.argument, "&&", this.codeOf(no, at)) };
    }
    const chosen = choose(code, this.codeOf(yes, at), this.codeOf(no, at));
    if (!("type" in yes && "type" in no && yes.type === no.type)) return { code: chosen };
    return { code: chosen, type: yes.type, isOptional: yes.isOptional || no.isOptional };
  }

  private local(text: string, at: ES.Node, scope: Scope): Value {
    const value = scope.get(text);
    if (value === undefined) throw outsideSubset(at, `'${text}' has no value here`);
    if ("isOpen" in value) throw outsideSubset(at, `'${text}' is read before it is returned`);
    return value;
  }

  private global(source: ES.Identifier): Value {
    const declaration = this.environment.source.resolve(source);
    if (declaration === undefined) {
      if (CONSTANTS.has(source.name)) return { known: CONSTANTS.get(source.name) };
      if (GLOBALS.test(source.name)) return { code: name(source.name) };
      throw outsideSubset(source, `'${source.name}' is not a local, a top-level constant or an allowed global`);
    }
    const canFold = /^((Template)?Literal|Identifier|(Unary|Binary)Expression)$/.test(declaration.node.type);
    const value = canFold ? this.evaluate(declaration.node, new Map()) : undefined;
    return value !== undefined && isKnown(value) ? value : this.environment.link(declaration, source);
  }

  private target(source: ES.AnyNode, scope: Scope): ES.Expression {
    if (source.type === "MemberExpression") return propertyTarget(this, source, scope);
    const value = source.type === "Identifier" ? scope.get(source.name) : undefined;
    if (value !== undefined && "code" in value && value.code.isMutable) return value.code;
    const rule =
      this.depth > 0 ? "an inlined function assigns a let only in a statement of its own" : "it is not a let";
    throw outsideSubset(source, `this cannot be assigned: ${rule}`);
  }

  private unary(source: ES.UnaryExpression, scope: Scope): Value {
    const { operator, argument } = source;
    if (operator === "delete") return { code: { ...source, argument: this.target(argument, scope) } };
    const operand = operator === "!" ? this.test(argument, scope) : this.evaluate(argument, scope);
    if (isKnown(operand)) return { known: PREFIX_FOLDS[operator]!(operand.known as number) };
    if (operator === "typeof" && "items" in operand) return { known: "object" };
    return { code: { ...source, argument: this.codeOf(operand, source) } };
  }

  private binary(source: ES.BinaryExpression, scope: Scope): Value {
    const { operator } = source;
    const test = operator === "instanceof" ? this.instanceTest(source, scope) : undefined;
    if (test !== undefined) return test;
    const [left, right] = [this.evaluate(source.left, scope), this.evaluate(source.right, scope)];
    const fold = FOLDS[operator];
    if (fold && isKnown(left) && isKnown(right)) return { known: fold(left.known as number, right.known as number) };
    const isTyped = "code" in left && left.type !== undefined && !left.isOptional && isAtom(left.code);
    const isPresent = isTyped || "items" in left;
    if (isPresent && isKnown(right) && !isObject(right.known) && /^[=!]==$/.test(operator)) {
      return { known: operator === "!==" };
    }
    return { code: binary(this.codeOf(left, source), operator, this.codeOf(right, source)) };
  }

  /** An emitted class has no base, so a test for one of the runtime's classes is one for each class that derives from it. */
  private instanceTest(source: ES.BinaryExpression, scope: Scope): Value | undefined {
    const { left, right } = source;
    const declaration = right.type === "Identifier" && !scope.has(right.name) && this.environment.source.resolve(right);
    const classes = declaration ? this.environment.classesUnder(declaration) : undefined;
    if (classes === undefined) return undefined;
    return bind(this, "object", this.evaluate(left, scope), source, (object) => {
      const tests = classes.map(({ code }) => binary(this.codeOf(object, source), "instanceof", code));
      return tests.length === 0 ? { known: false } : { code: tests.reduce((any, next) => logical(any, "||", next)) };
    });
  }

  /** With `isTest`, only the truth of the result matters. */
  private logical(source: ES.LogicalExpression, scope: Scope, isTest: boolean): Value {
    const { operator } = source;
    const left = isTest && operator !== "??" ? this.test(source.left, scope) : this.evaluate(source.left, scope);
    const second = (): Value => (isTest ? this.test(source.right, scope) : this.evaluate(source.right, scope));
    const decides = (value: unknown): boolean =>
      operator === "??" ? value !== undefined && value !== null : Boolean(value) === (operator === "||");
    if (isKnown(left)) return decides(left.known) ? left : second();
    const [code, right] = [this.codeOf(left, source), second()];
    if (operator !== "??" && isKnown(right) && (isTest || (typeof right.known === "boolean" && isBoolean(code)))) {
      if (!decides(right.known)) return { code };
      if (isPure(code)) return right;
    }
    return { code: logical(code, operator, this.codeOf(right, source)) };
  }

  private field(source: ES.Property | ES.SpreadElement, scope: Scope): ES.Property | ES.SpreadElement {
    if (source.type === "SpreadElement") return this.item(source, scope) as ES.SpreadElement;
    const key = source.computed ? this.code(source.key, scope) : source.key;
    if (!source.method) return { ...source, key, value: this.code(source.value, scope), shorthand: false };
    const inner = new Map(scope).set("this", { code: node("ThisExpression", {}) }).set("arguments", undefined);
    return { ...source, key, value: this.closure(source.value as ES.FunctionExpression, inner) };
  }

  private closure(source: ES.ArrowFunctionExpression | ES.FunctionExpression, scope: Scope): ES.Expression {
    if (this.depth > 0) throw outsideSubset(source, "a closure in a function that is inlined");
    return this.frame.closure(source, scope);
  }

  private template(source: ES.TemplateLiteral, scope: Scope): Value {
    const texts = [source.quasis[0].value.cooked!];
    const expressions: ES.Expression[] = [];
    for (const [index, part] of source.expressions.entries()) {
      const value = this.evaluate(part, scope);
      const after = source.quasis[index + 1].value.cooked!;
      if (isKnown(value)) texts[texts.length - 1] += `${value.known}${after}`;
      else texts[expressions.push(this.codeOf(value, part))] = after;
    }
    if (expressions.length === 0) return { known: texts[0] };
    const rawOf = (text: string): string =>
      JSON.stringify(text)
        .slice(1, -1)
        .replace(/\\.|`|\$\{/g, (found) => (found === '\\"' ? '"' : found[0] === "\\" ? found : `\\${found}`));
    const quasis = texts.map((text) => node("TemplateElement", { value: { raw: rawOf(text) }, tail: false }));
    return { code: node("TemplateLiteral", { quasis, expressions }) };
  }

  /** Restates the first `?.` in a chain as a test, and then the others. */
  private chain(source: ES.AnyNode, scope: Scope): Value {
    const links: (ES.MemberExpression | ES.CallExpression)[] = [];
    for (let link = source; link.type === "MemberExpression" || link.type === "CallExpression"; ) {
      links.push(link);
      link = link.type === "MemberExpression" ? link.object : link.callee;
    }
    const at = links.findLastIndex(({ optional }) => optional);
    if (at < 0) return this.evaluate(source, scope);
    const first = links[at];
    if (first.type === "CallExpression") throw outsideSubset(first, "an optional call");
    const head = name(`head ${first.start}`);
    const rest = links
      .slice(0, at)
      .reduceRight<ES.Expression>(
        (inner, link) => (link.type === "MemberExpression" ? { ...link, object: inner } : { ...link, callee: inner }),
        { ...first, object: head, optional: false },
      );
    return bind(this, head.name, this.evaluate(first.object, scope), source, (object) => {
      const present = (): Value => this.chain(rest, new Map(scope).set(head.name, object));
      if (isKnown(object)) return object.known === undefined || object.known === null ? NOTHING : present();
      const isAbsent = (absent: unknown): ES.Expression => binary(this.codeOf(object, source), "===", spell(absent)!);
      return this.choice({ code: logical(isAbsent(undefined), "||", isAbsent(null)) }, NOTHING, present(), source);
    });
  }
}
