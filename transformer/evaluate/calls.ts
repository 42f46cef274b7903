// Calls and constructions: which are inlined, which get a copy of their callee, and which are left as they are.
import { calleeName, isAtom } from "./effects.js";
import type { Evaluator } from "./expressions.js";
import { parameterTypes } from "./functions.js";
import { inline, shouldInline } from "./inline.js";
import { checkType } from "./properties.js";
import type { Callable, TopLevel } from "./source.js";
import { assign, call, type ES, name, node, outsideSubset, sequence } from "./tree.js";
import {
  argumentsFrom,
  type Code,
  isKnown,
  isKnownObject,
  type Known,
  NOTHING,
  type ObjectType,
  type Scope,
  unpack,
  type Value,
} from "./values.js";

type Call = ES.CallExpression | ES.NewExpression;

/** The arguments of a call whose callee the evaluator follows. */
function argumentsOf(evaluator: Evaluator, source: Call, scope: Scope): Value[] {
  return source.arguments.map((argument) => evaluator.evaluate(argument, scope));
}

/** Those of any other call. */
function plainArguments(evaluator: Evaluator, source: Call, scope: Scope): ES.CallExpression["arguments"] {
  return source.arguments.map((argument) => evaluator.item(argument, scope));
}

/** Those of a method or a constructor that is emitted. It is not passed what it knows already. */
function typedArguments(evaluator: Evaluator, type: ObjectType, callee: Callable, source: Call, scope: Scope): Code[] {
  const { environment } = evaluator;
  const types = parameterTypes(environment, type, callee);
  return argumentsOf(evaluator, source, scope).map((value, index) => {
    const expected = types[index] ?? {};
    // A container that is made with its own shape or its default settings is one that is made with nothing.
    const isOwn = callee.name === "constructor" && isKnownObject(value) && !("known" in expected && expected.known);
    if (
      isOwn &&
      environment.isContainer(type) &&
      environment.shapeOf(value) === type.shape &&
      !environment.canChangeShape
    ) {
      return { code: name("undefined") };
    }
    checkType(expected, value, source);
    return { code: "known" in expected ? name("undefined") : evaluator.codeOf(value, source) };
  });
}

/** The call of a top-level function, or of a method of a known object. A copy is made for the objects that are known. */
function invoke(evaluator: Evaluator, callee: Callable, self: Known | undefined, args: Value[], at: ES.Node): Value {
  const { environment } = evaluator;
  const shape = args.map((value) => environment.shapeOf(value)).find(Boolean);
  if (callee.tags.has("shape")) {
    if (shape === undefined) throw outsideSubset(at, `'${callee.name}' is given an object of no certain type`);
    return { known: shape };
  }
  if (shouldInline(callee)) return inline(evaluator, callee, self, args);
  const passed = args.filter((value) => !isKnownObject(value)).map((value) => evaluator.codeOf(value, at));
  return { ...resultOf(evaluator, callee, shape, at), code: call(environment.outline(callee, self, args), passed) };
}

/** What the `@returns` tag of a callee says of its result, among the classes of `shape`. */
function resultOf(
  { environment }: Evaluator,
  callee: Callable,
  shape: object | undefined,
  at: ES.Node,
): Omit<Code, "code"> {
  const [[, returned] = []] = callee.tags.types("returns");
  const facts = returned === undefined ? {} : environment.typeNamed(shape, returned, at);
  return "known" in facts ? {} : facts;
}

/** The source of a known object's method, which may be a function that one of its fields holds. */
function methodOfKnown({ environment: { source } }: Evaluator, known: object, text: string): Callable | undefined {
  if (Object.hasOwn(known, text)) return source.declarationOf(Reflect.get(known, text)) as Callable | undefined;
  const Class = source.declarationOf(known.constructor);
  return Class && source.methodsOf(Class).get(text);
}

function callTyped(evaluator: Evaluator, object: Code, text: string, source: ES.CallExpression, scope: Scope): Value {
  const { environment } = evaluator;
  const type = object.type!;
  const method = environment.source.methodsOf(type.Class).get(text);
  if (method?.definition.kind !== "method") throw outsideSubset(source, `${type.Class.name} has no method '${text}'`);
  if (method.tags.has("shape") && !environment.canChangeShape) return { known: type.shape };
  if (method.tags.holds("inline", type.shape))
    return inline(evaluator, method, object, argumentsOf(evaluator, source, scope));

  const args = typedArguments(evaluator, type, method, source, scope);
  const items = args.map((value) => (environment.canSpread(type, method) ? argumentsFrom(value) : undefined));
  const spread = items.some(Boolean)
    ? items.map((each, index) => (each ? (unpack(args[index])!.names ?? each.length) : 0))
    : undefined;
  const passed = args.flatMap(({ code }, index) => items[index] ?? code);
  const code = call(environment.member(object, text, source, spread), passed);
  return { ...resultOf(evaluator, method, type.shape, source), code };
}

/** What a call of one of the engine's functions gives, if that is certain. */
function foldBuiltIn(callee: string, args: readonly Value[]): Value | undefined {
  if (callee === "Array.isArray" && args.length === 1 && "items" in args[0]) return { known: !args[0].names };
  const [, math] = /^Math\.(?!random)(\w+)$/.exec(callee) ?? [];
  if (math === undefined || !args.every(isKnown)) return undefined;
  return { known: Reflect.get(Math, math)(...args.map(({ known }) => known)) };
}

function callMethod(evaluator: Evaluator, callee: ES.MemberExpression, source: ES.CallExpression, scope: Scope): Value {
  const { environment } = evaluator;
  const text = (callee.property as ES.Identifier).name;
  const receiver = evaluator.evaluate(callee.object, scope);
  if ("type" in receiver && receiver.type !== undefined) return callTyped(evaluator, receiver, text, source, scope);
  if (isKnownObject(receiver)) {
    const method = methodOfKnown(evaluator, receiver.known, text);
    if (method !== undefined && (method.tags.has("inline") || !environment.spell(receiver.known))) {
      return invoke(evaluator, method, receiver, argumentsOf(evaluator, source, scope), source);
    }
  }
  const object = "code" in receiver ? receiver : { code: evaluator.codeOf(receiver, source) };
  const method = environment.member(object, text, source);
  if (source.arguments.some(({ type }) => type === "SpreadElement")) {
    return { code: call(method, plainArguments(evaluator, source, scope)) };
  }
  const args = argumentsOf(evaluator, source, scope);
  const folded = foldBuiltIn(calleeName({ ...source, callee: method }), args);
  if (folded !== undefined) return folded;
  const passed = args.map((value) => evaluator.codeOf(value, source));
  return { code: call(method, passed) };
}

/** An emitted class holds all that it has of its bases, so what `super` names is inlined. */
function callSuper(evaluator: Evaluator, text: string, source: ES.CallExpression, scope: Scope): Value {
  const runtime = evaluator.environment.source;
  const owner = (scope.get("super") as Known).known as TopLevel;
  const base = runtime.baseOf(owner);
  const method = base && runtime.methodsOf(base).get(text);
  if (method !== undefined) return inline(evaluator, method, scope.get("this"), argumentsOf(evaluator, source, scope));
  if (text !== "constructor") throw outsideSubset(source, `no base of ${owner.name} has the method '${text}'`);
  const args = plainArguments(evaluator, source, scope);
  if (runtime.builtInBaseOf(owner) !== undefined) return { code: call(source.callee, args) };
  // This is how the compiler starts a constructor that it adds for the sake of fields.
  if (args.every((each) => each.type === "SpreadElement" && isAtom(each.argument))) return NOTHING;
  throw outsideSubset(source, `no base of ${owner.name} has a constructor to take these arguments`);
}

export function evaluateCall(evaluator: Evaluator, source: ES.CallExpression, scope: Scope): Value {
  const { environment } = evaluator;
  const { callee } = source;
  if (callee.type === "Super") return callSuper(evaluator, "constructor", source, scope);
  if (callee.type === "ChainExpression") throw outsideSubset(source, "a call of an optional chain in parentheses");
  if (callee.type === "MemberExpression" && !callee.computed) {
    return callee.object.type === "Super"
      ? callSuper(evaluator, (callee.property as ES.Identifier).name, source, scope)
      : callMethod(evaluator, callee, source, scope);
  }
  const declaration = callee.type === "Identifier" && !scope.has(callee.name) && environment.source.resolve(callee);
  if (declaration && declaration.node.type === "FunctionDeclaration" && !environment.isHandedIn(declaration)) {
    return invoke(evaluator, declaration as Callable, undefined, argumentsOf(evaluator, source, scope), source);
  }
  const code = evaluator.code(callee, scope);
  const args = plainArguments(evaluator, source, scope);
  if (callee.type === "MemberExpression" && code.type !== "MemberExpression") {
    throw outsideSubset(source, "a call of an item of an array that is known or split");
  }
  if (callee.type === "MemberExpression" || code.type === "Identifier") return { code: call(code, args) };
  // Whatever the callee has become, it must not get an object for its `this`.
  const variable = evaluator.frame.temporary("callee");
  return { code: sequence(assign(variable, code), call(variable, args)) };
}

export function evaluateNew(evaluator: Evaluator, source: ES.NewExpression, scope: Scope): Value {
  const Class = evaluator.evaluate(source.callee, scope);
  const type = "constructs" in Class ? Class.constructs : undefined;
  const callee = type && evaluator.environment.source.methodsOf(type.Class).get("constructor");
  const args = callee
    ? typedArguments(evaluator, type, callee, source, scope).map(({ code }) => code)
    : plainArguments(evaluator, source, scope);
  return { code: node("NewExpression", { callee: evaluator.codeOf(Class, source), arguments: args }), type };
}
