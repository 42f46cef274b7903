// The partial evaluator for expressions: it folds what the kinds decide, and builds code for the rest.
import { Shape } from "../../runtime/core/shape.js";
import { isPure } from "./effects.js";
import { emitFunction } from "./functions.js";
import { inline } from "./inline.js";
import { type Kernel, PARTS } from "./kernel.js";
import { hasTag, outsideSubset } from "./kernel-source.js";
import { call, choose, type ES, member, name, node } from "./tree.js";
import { type Code, FOLDS, isKnown, PREFIX_FOLDS, spell, type Value } from "./values.js";

/** The kernel's local names, and `this`. */
export type Scope = Map<string, Value>;

export const GLOBALS =
  /^(Math|Number|BigInt|Object|Symbol|String|JSON|Map|Set|DataView|(Range|Type)?Error|Array|ArrayBuffer|(Big)?(Int|Uint|Float)\d+Array)$/;

const NOTHING: Value = { known: undefined };

export class Evaluator {
  /** `temporary` gives a fresh variable, declared ahead of the statement being built. */
  constructor(
    readonly kernel: Kernel,
    readonly temporary: (hint: string) => ES.Identifier,
  ) {}

  /** A value as code. `at` is the kernel source to blame if it has no spelling. */
  codeOf(value: Value, at: ES.Node): ES.Expression {
    if ("parts" in value)
      return node("ArrayExpression", { elements: value.parts.map((part) => this.codeOf(part, at)) });
    const code = "code" in value ? value.code : isKnown(value) ? spell(value.known) : undefined;
    if (code === undefined) throw outsideSubset(at, "a value that exists only at build time");
    return code;
  }

  code(source: ES.AnyNode, scope: Scope): ES.Expression {
    return this.codeOf(this.evaluate(source, scope), source);
  }

  evaluate(source: ES.AnyNode, scope: Scope): Value {
    const code = (part: ES.AnyNode | null): ES.Expression => this.code(part!, scope);
    switch (source.type) {
      case "Literal":
        return { known: source.value };
      case "ThisExpression":
        return this.named("this", source, scope);
      case "Identifier":
        return this.named(source.name, source, scope);
      case "MetaProperty":
        return { code: source };
      case "MemberExpression":
        return this.property(source, scope);
      case "CallExpression":
        return this.call(source, scope);
      case "NewExpression":
        return { code: node("NewExpression", { callee: code(source.callee), arguments: source.arguments.map(code) }) };
      case "AssignmentExpression": {
        if (source.left.type === "MemberExpression" && this.constantAt(source.left) !== undefined) return NOTHING;
        const left = this.target(source.left, scope) as ES.Pattern;
        return { code: node("AssignmentExpression", { operator: source.operator, left, right: code(source.right) }) };
      }
      case "UpdateExpression":
        return { code: { ...source, argument: this.target(source.argument, scope) } };
      case "UnaryExpression": {
        const operand = this.evaluate(source.argument, scope);
        if (isKnown(operand)) return { known: PREFIX_FOLDS[source.operator](operand.known as number) };
        return { code: { ...source, argument: this.codeOf(operand, source) } };
      }
      case "BinaryExpression": {
        const [left, right] = [this.evaluate(source.left, scope), this.evaluate(source.right, scope)];
        if (isKnown(left) && isKnown(right) && source.operator in FOLDS) {
          return { known: FOLDS[source.operator](left.known as number, right.known as number) };
        }
        if ("isDefined" in left && isKnown(right) && right.known === undefined) {
          return { known: source.operator === "!==" };
        }
        return { code: { ...source, left: this.codeOf(left, source), right: this.codeOf(right, source) } };
      }
      case "LogicalExpression":
        return this.logical(source, scope);
      case "ConditionalExpression": {
        const test = this.evaluate(source.test, scope);
        if (isKnown(test)) return this.evaluate(test.known ? source.consequent : source.alternate, scope);
        return { code: choose(this.codeOf(test, source), code(source.consequent), code(source.alternate)) };
      }
      case "ArrayExpression":
        return { code: node("ArrayExpression", { elements: source.elements.map(code) }) };
      case "ObjectExpression": {
        const properties = source.properties.map((property) => {
          if (property.type === "SpreadElement") return { ...property, argument: code(property.argument) };
          const value = code(property.value);
          const shorthand = value.type === "Identifier" && value.name === (property.key as ES.Identifier).name;
          return { ...property, value, shorthand };
        });
        return { code: node("ObjectExpression", { properties }) };
      }
      case "SequenceExpression":
        return { code: { ...source, expressions: source.expressions.map(code) } };
      case "TemplateLiteral":
        return this.template(source, scope);
      case "ChainExpression": {
        const value = this.evaluate(source.expression, scope);
        return "code" in value ? { code: { ...source, expression: value.code as ES.MemberExpression } } : value;
      }
      case "ArrowFunctionExpression":
        return { code: emitFunction(this.kernel, source, scope) };
      default:
        throw outsideSubset(source, `a ${source.type}`);
    }
  }

  private template(source: ES.TemplateLiteral, scope: Scope): Value {
    const texts = [source.quasis[0].value.cooked!];
    const expressions: ES.Expression[] = [];
    for (const [index, part] of source.expressions.entries()) {
      const value = this.evaluate(part, scope);
      const after = source.quasis[index + 1].value.cooked!;
      if (isKnown(value)) texts[texts.length - 1] += value.known + after;
      else texts[expressions.push(this.codeOf(value, part))] = after;
    }
    if (expressions.length === 0) return { known: texts[0] };
    const quasis = texts.map((raw) => node("TemplateElement", { value: { raw }, tail: false }));
    return { code: node("TemplateLiteral", { quasis, expressions }) };
  }

  private named(text: string, at: ES.Node, scope: Scope): Value {
    const local = scope.get(text);
    if (local !== undefined) return local;
    if (text === "undefined") return { known: undefined };
    if (text === "Infinity") return { known: Number.POSITIVE_INFINITY };
    if (GLOBALS.test(text)) return { code: name(text) };
    const declaration = this.kernel.source.lookup(text);
    const isConstant =
      declaration !== undefined && /^(Literal|Identifier|(Unary|Binary)Expression)$/.test(declaration.type);
    const value = isConstant ? this.evaluate(declaration, new Map()) : this.kernel.link(text);
    if (value !== undefined) return value;
    throw outsideSubset(at, `'${text}' is not a local, a constant, a link or an allowed global`);
  }

  private constantAt({ computed, property }: ES.MemberExpression): Value | undefined {
    return computed ? undefined : this.kernel.constantNamed((property as ES.Identifier).name);
  }

  private property(source: ES.MemberExpression, scope: Scope): Value {
    const { shape } = this.kernel;
    const object = this.evaluate(source.object, scope);
    if (source.computed) {
      const index = this.evaluate(source.property, scope);
      if ("words" in object && isKnown(index)) return object.words[index.known as number];
      if ("parts" in object && isKnown(index)) return object.parts[index.known as number];
      if (isKnown(object) && isKnown(index)) return { known: (object.known as unknown[])[index.known as number] };
      return { code: { ...source, object: this.codeOf(object, source), property: this.codeOf(index, source) } };
    }
    const text = (source.property as ES.Identifier).name;
    const constant = this.constantAt(source);
    if (constant !== undefined) return constant;
    if (text === "$family") return { known: shape.family };
    if ("parts" in object && text === "length") return { known: object.parts.length };
    if (!isKnown(object)) {
      const getter = this.kernel.source.methodsOf(this.classOf(object, text)).get(text);
      if (getter?.definition.kind === "get" && hasTag(getter, "inline"))
        return inline(this, getter.definition.value, object, []);
      return { code: { ...source, object: this.codeOf(object, source) } };
    }
    const part = object.known === shape ? PARTS.find((each) => each === text) : undefined;
    return part === undefined ? { known: Reflect.get(Object(object.known), text) } : { code: name(shape[part].name) };
  }

  private target(source: ES.AnyNode, scope: Scope): ES.Expression {
    const value = this.evaluate(source, scope);
    if (source.type === "Identifier" && !("code" in value && value.mutable)) {
      throw outsideSubset(source, `'${source.name}' is assigned, but is not a 'let'`);
    }
    return this.codeOf(value, source);
  }

  /** The kernel joins only booleans with `&&` and `||`. */
  private logical(source: ES.LogicalExpression, scope: Scope): Value {
    if (source.operator === "??") {
      const first = this.evaluate(source.left, scope);
      if (isKnown(first)) return (first.known ?? undefined) === undefined ? this.evaluate(source.right, scope) : first;
      return { code: { ...source, left: this.codeOf(first, source), right: this.code(source.right, scope) } };
    }
    const decisive = source.operator === "||";
    const left = this.evaluate(source.left, scope);
    if (isKnown(left)) return Boolean(left.known) === decisive ? left : this.evaluate(source.right, scope);
    const right = this.evaluate(source.right, scope);
    if (isKnown(right) && right.known !== decisive) return left;
    if (isKnown(right) && isPure(this.codeOf(left, source))) return right;
    return { code: { ...source, left: this.codeOf(left, source), right: this.codeOf(right, source) } };
  }

  private call(source: ES.CallExpression, scope: Scope): Value {
    const { callee } = source;
    const { kernel } = this;
    // An emitted class has no base, so that making one runs no other constructor.
    if (callee.type === "Super") return NOTHING;
    const args = (): Value[] => source.arguments.map((argument) => this.evaluate(argument, scope));
    if (callee.type === "MemberExpression" && !callee.computed) {
      const text = (callee.property as ES.Identifier).name;
      if (callee.object.type !== "Super")
        return this.callMethod(this.evaluate(callee.object, scope), text, args(), source);
      const self = scope.get("this") as Code;
      const inherited = kernel.source.methodsOf(kernel.source.baseAround(self.of!, source)).get(text)!;
      return inline(this, inherited.definition.value, self, args());
    }
    const isGlobal = callee.type === "Identifier" && !scope.has(callee.name) && !kernel.links.includes(callee.name);
    const helper = isGlobal ? kernel.source.lookup(callee.name) : undefined;
    if (helper?.type === "FunctionDeclaration") return kernel.invoke(this, helper.id.name, helper, undefined, args());
    return { code: call(this.code(callee, scope), this.argumentsOf(args(), source)) };
  }

  argumentsOf(args: readonly Value[], at: ES.Node): ES.Expression[] {
    return args.flatMap((value) => ("words" in value ? value.words : [value])).map((value) => this.codeOf(value, at));
  }

  /** Only containers have methods that start with `$`, and no `@inline` method of a store shares its name. */
  private classOf(receiver: Value, method: string): { readonly name: string } {
    const { Container, Store } = this.kernel.shape;
    if (isKnown(receiver)) return receiver.known instanceof Shape ? Shape : Object(receiver.known).constructor;
    return ("of" in receiver && receiver.of) || (method.startsWith("$") ? Container : Store);
  }

  /** Calls a method, inline if it is a kind's or asks for that. */
  private callMethod(receiver: Value, text: string, args: Value[], at: ES.Node): Value {
    const Class = this.classOf(receiver, text);
    const method = this.kernel.source.methodsOf(Class).get(text);
    if (method !== undefined && hasTag(method, "inline")) return inline(this, method.definition.value, receiver, args);
    if (method !== undefined && this.kernel.takesOver(receiver)) {
      return this.kernel.invoke(this, text, method.definition.value, receiver, args);
    }
    const isMath = "code" in receiver && (receiver.code as ES.Identifier).name === "Math" && text !== "random";
    if (isMath && args.every(isKnown)) return { known: Reflect.get(Math, text)(...args.map(({ known }) => known)) };
    const hasParts = args.some((value) => "parts" in value);
    // `Array.isArray` is the one test of a whole tuple.
    if (hasParts && text === "isArray") return { known: true };
    const twin = hasParts ? this.kernel.twinOf(Class, text) : undefined;
    const passed = twin === undefined ? args : args.flatMap((value) => ("parts" in value ? value.parts : [value]));
    return { code: call(member(this.codeOf(receiver, at), twin ?? text), this.argumentsOf(passed, at)) };
  }
}
