// The partial evaluator for expressions: it folds what the kinds decide, and builds code for the rest.
import { ValueKind } from "../../runtime/kinds/value-kind.js";
import { type TS, ts } from "../compiler.js";
import type { Names } from "../names.js";
import { bare, binary, call, choose, member } from "../syntax.js";
import { isAssignment, isIncrement, isPure } from "./effects.js";
import { inline } from "./inline.js";
import type { Kernel } from "./kernel.js";
import { hasTag, type KernelFunction, outsideSubset } from "./kernel-source.js";
import { FOLDS, isKnown, PREFIX_FOLDS, spell, type Value } from "./values.js";

/** The kernel's local names, and `this`. */
export type Scope = Map<string, Value>;

/** Where the code is going. */
export interface Destination extends Names {
  /** A fresh variable, declared ahead of the statement being built. */
  temporary(hint: string): TS.Identifier;
  /** The container's store, at a call site that has proved its class. `@site` methods are inlined there. */
  readonly store?: Value;
  /** A call site's say in each `find`. `lookup` builds the plain form, inlined or not. */
  find?(lookup: (inlined: boolean) => TS.Expression): TS.Expression;
}

const GLOBALS = /^(Math|Number|BigInt|Map|Array|(Big)?(Int|Uint|Float)\d+Array)$/;

export class Evaluator {
  constructor(
    readonly kernel: Kernel,
    readonly destination: Destination,
  ) {}

  /** A value as code. `at` is the kernel source to blame if it has no spelling. */
  codeOf(value: Value, at: TS.Node): TS.Expression {
    const code = "code" in value ? value.code : isKnown(value) ? spell(value.known, this.destination) : undefined;
    if (code === undefined) throw outsideSubset(at, `'${at.getText()}' exists only at build time`);
    return code;
  }

  code(node: TS.Expression, scope: Scope): TS.Expression {
    return this.codeOf(this.evaluate(node, scope), node);
  }

  evaluate(wrapped: TS.Expression, scope: Scope): Value {
    const { factory, SyntaxKind } = ts;
    const node = bare(wrapped);
    if (ts.isNumericLiteral(node)) return { known: Number(node.text) };
    if (ts.isStringLiteral(node)) return { known: node.text };
    if (node.kind === SyntaxKind.TrueKeyword) return { known: true };
    if (node.kind === SyntaxKind.FalseKeyword) return { known: false };
    if (node.kind === SyntaxKind.NullKeyword) return { known: null };
    if (node.kind === SyntaxKind.SuperKeyword) return { code: factory.createSuper() };
    if (node.kind === SyntaxKind.ThisKeyword || ts.isIdentifier(node)) return this.named(node, scope);
    if (ts.isOptionalChain(node)) throw outsideSubset(node, "an optional chain");
    if (ts.isPropertyAccessExpression(node)) return this.property(this.evaluate(node.expression, scope), node);
    if (ts.isElementAccessExpression(node)) {
      const object = this.code(node.expression, scope);
      return { code: factory.createElementAccessExpression(object, this.code(node.argumentExpression, scope)) };
    }
    if (ts.isCallExpression(node)) return this.call(node, scope);
    if (ts.isNewExpression(node)) {
      const args = (node.arguments ?? []).map((argument) => this.code(argument, scope));
      return { code: factory.createNewExpression(this.code(node.expression, scope), undefined, args) };
    }
    if (ts.isBinaryExpression(node)) return this.binary(node, scope);
    if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return this.unary(node, scope);
    if (ts.isTypeOfExpression(node)) {
      const operand = this.evaluate(node.expression, scope);
      if ("code" in operand) return { code: factory.createTypeOfExpression(operand.code) };
      return { known: isKnown(operand) ? typeof operand.known : "function" };
    }
    if (ts.isConditionalExpression(node)) {
      const test = this.evaluate(node.condition, scope);
      if (isKnown(test)) return this.evaluate(test.known ? node.whenTrue : node.whenFalse, scope);
      return {
        code: choose(this.codeOf(test, node), this.code(node.whenTrue, scope), this.code(node.whenFalse, scope)),
      };
    }
    if (ts.isArrayLiteralExpression(node)) {
      return { code: factory.createArrayLiteralExpression(node.elements.map((item) => this.code(item, scope))) };
    }
    if (ts.isObjectLiteralExpression(node) && node.properties.every(ts.isPropertyAssignment)) {
      const properties = node.properties
        .filter(ts.isPropertyAssignment)
        .map(({ name, initializer }) =>
          factory.createPropertyAssignment(name.getText(), this.code(initializer, scope)),
        );
      return { code: factory.createObjectLiteralExpression(properties) };
    }
    throw outsideSubset(node, `the expression '${node.getText()}'`);
  }

  private named(node: TS.Expression, scope: Scope): Value {
    const text = ts.isIdentifier(node) ? node.text : "this";
    const local = scope.get(text);
    if (local !== undefined) return local;
    if (text === "undefined") return { known: undefined };
    if (GLOBALS.test(text)) return { code: this.destination.global(text) };
    const declaration = this.kernel.source.lookup(text);
    const constant = declaration !== undefined && ts.isExpression(declaration) && this.evaluate(declaration, new Map());
    if (constant && isKnown(constant)) return constant;
    throw outsideSubset(node, `'${text}' is not a local, a constant or an allowed global`);
  }

  private property(object: Value, node: TS.PropertyAccessExpression): Value {
    const { text } = node.name;
    if (isKnown(object)) return { known: Reflect.get(Object(object.known), text) };
    if (text === "keyKind" || text === "valueKind") return { known: this.kernel.shape[text] };
    const code = member(this.codeOf(object, node), text);
    return text === "$store" ? (this.destination.store ?? { code, role: "store" }) : { code };
  }

  private checkAssignable(target: TS.Expression, scope: Scope): void {
    const local = ts.isIdentifier(target) ? scope.get(target.text) : undefined;
    if (local !== undefined && !("code" in local && local.mutable)) {
      throw outsideSubset(target, `'${target.getText()}' is assigned, but is not a 'let'`);
    }
  }

  private unary(node: TS.PrefixUnaryExpression | TS.PostfixUnaryExpression, scope: Scope): Value {
    const operand = this.evaluate(node.operand, scope);
    if (isIncrement(node as TS.Node)) this.checkAssignable(node.operand, scope);
    else if (isKnown(operand))
      return { known: PREFIX_FOLDS[ts.tokenToString(node.operator)!](operand.known as number) };
    const code = this.codeOf(operand, node.operand);
    return {
      code: ts.isPrefixUnaryExpression(node)
        ? ts.factory.createPrefixUnaryExpression(node.operator, code)
        : ts.factory.createPostfixUnaryExpression(code, node.operator),
    };
  }

  private binary(node: TS.BinaryExpression, scope: Scope): Value {
    const operator = ts.tokenToString(node.operatorToken.kind)!;
    const left = this.evaluate(node.left, scope);
    if (isAssignment(node as TS.Node)) this.checkAssignable(node.left, scope);
    if (isKnown(left)) {
      if (operator === "&&") return left.known ? this.evaluate(node.right, scope) : left;
      if (operator === "||") return left.known ? left : this.evaluate(node.right, scope);
      if (operator === "??") return (left.known ?? null) === null ? this.evaluate(node.right, scope) : left;
    }
    const right = this.evaluate(node.right, scope);
    if (isKnown(left) && isKnown(right) && operator in FOLDS) {
      return { known: FOLDS[operator](left.known as number, right.known as number) };
    }
    // The kernel joins only booleans with these two.
    if (isKnown(right) && typeof right.known === "boolean" && (operator === "&&" || operator === "||")) {
      if (right.known === (operator === "&&")) return left;
      if (isPure(this.codeOf(left, node.left))) return right;
    }
    return { code: binary(this.codeOf(left, node.left), node.operatorToken.kind, this.codeOf(right, node.right)) };
  }

  private call(node: TS.CallExpression, scope: Scope): Value {
    const callee = bare(node.expression);
    const args = (): Value[] => node.arguments.map((argument) => this.evaluate(argument, scope));
    if (ts.isPropertyAccessExpression(callee)) {
      return this.callMethod(this.evaluate(callee.expression, scope), callee.name.text, args(), node);
    }
    const helper = ts.isIdentifier(callee) && !scope.has(callee.text) && this.kernel.source.lookup(callee.text);
    if (helper && ts.isFunctionDeclaration(helper)) return inline(this, helper as KernelFunction, undefined, args());
    const target = this.evaluate(callee, scope);
    const codes = args().map((value) => this.codeOf(value, node));
    const expand = "callback" in target ? target.callback.expand : undefined;
    return { code: expand?.(codes) ?? call(this.codeOf(target, callee), codes) };
  }

  /** Calls a method of a kind, a store or a container, inline where the kernel asks for that. */
  callMethod(receiver: Value, name: string, args: Value[], at: TS.Node): Value {
    if (isKnown(receiver)) {
      const { known } = receiver;
      const method = known instanceof ValueKind ? this.kernel.methodsOf(known.constructor).get(name) : undefined;
      if (method === undefined) throw outsideSubset(at, `'${name}' is not a method of a kind`);
      return inline(this, method, receiver, args);
    }
    const role = "code" in receiver ? receiver.role : undefined;
    const method = role && this.kernel.methodsFor(role).get(name);
    const { destination } = this;
    const plain = (atSite: boolean): Value => {
      if (method && (hasTag(method, "inline") || (hasTag(method, "site") && atSite))) {
        return inline(this, method, receiver, args);
      }
      const count = args.findLastIndex((value) => !isKnown(value) || value.known !== undefined) + 1;
      const codes = args.slice(0, method ? count : undefined).map((value) => this.codeOf(value, at));
      return { code: call(member(this.codeOf(receiver, at), name), codes) };
    };
    if (role !== "store" || name !== "find" || destination.find === undefined)
      return plain(destination.store !== undefined);
    return { code: destination.find((inlined) => this.codeOf(plain(inlined), at)) };
  }
}
