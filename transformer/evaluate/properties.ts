// Reads and writes of properties. Only on an object whose type is certain does a name mean anything to the evaluator.
import type { Evaluator } from "./expressions.js";
import { inline } from "./inline.js";
import { type ES, element, node, outsideSubset, propertyOf } from "./tree.js";
import { type Code, isKnown, isKnownObject, isObject, itemOf, type Known, type Scope, type Value } from "./values.js";

function nameOf({ property }: ES.MemberExpression): string {
  return (property as ES.Identifier).name;
}

/** What the `@property` tags of an object's class say of one of its fields. */
function fieldType(evaluator: Evaluator, { type }: Code, source: ES.MemberExpression): Omit<Code, "code"> | Known {
  const { environment } = evaluator;
  const named = type && !source.computed ? environment.source.propertiesOf(type.Class).get(nameOf(source)) : undefined;
  return named === undefined ? {} : environment.typeNamed(type!.shape, named, source);
}

/** Throws unless a value can have the type that a tag gives to its place. */
export function checkType(expected: Omit<Code, "code"> | Known, value: Value, at: ES.Node): void {
  const isOther =
    "known" in expected
      ? !isKnown(value) || value.known !== expected.known
      : expected.type !== undefined && "type" in value && value.type !== undefined && value.type !== expected.type;
  if (isOther) throw outsideSubset(at, "a value that does not have the type in the tag for its place");
}

function evaluateElement(evaluator: Evaluator, object: Value, source: ES.MemberExpression, scope: Scope): Value {
  const index = evaluator.evaluate(source.property, scope);
  const key = isKnown(index) ? index.known : undefined;
  const item = "items" in object && key !== undefined ? itemOf(object, key) : undefined;
  if (item !== undefined) return item;
  if (isKnown(object) && typeof key === "number") return { known: (object.known as unknown[])[key] };
  if (typeof key === "string") {
    if (isKnownObject(object)) return evaluator.environment.read(object.known, key, source);
    return { code: propertyOf(evaluator.codeOf(object, source), key) };
  }
  return { code: element(evaluator.codeOf(object, source), evaluator.codeOf(index, source)) };
}

export function evaluateProperty(evaluator: Evaluator, source: ES.MemberExpression, scope: Scope): Value {
  const { environment } = evaluator;
  const owner = evaluator.evaluate(source.object, scope);
  if (source.computed) return evaluateElement(evaluator, owner, source, scope);
  const property = nameOf(source);
  if (isKnown(owner)) {
    const { known } = owner;
    if (known === undefined || known === null) throw outsideSubset(source, `'${property}' is read from ${known}`);
    return isObject(known) ? environment.read(known, property, source) : { known: Object(known)[property] };
  }
  const item = "items" in owner ? itemOf(owner, property) : undefined;
  if (item !== undefined) return item;

  const object: Code = "code" in owner ? owner : { code: evaluator.codeOf(owner, source) };
  const getter = object.type && environment.source.methodsOf(object.type.Class).get(property);
  if (getter?.definition.kind === "get" && getter.tags.has("shape") && object.type!.shape !== undefined) {
    const shape = object.type!.shape;
    const field = /^\.(\w+)/.exec(getter.tags.word("shape") ?? "")?.[1];
    return evaluator.after(object, field ? environment.read(shape, field, source) : { known: shape }, source);
  }
  if (getter?.definition.kind === "get" && getter.tags.has("inline")) return inline(evaluator, getter, object, []);
  const facts = object.constructs && property === "prototype" ? { type: object.constructs } : {};
  const field = fieldType(evaluator, object, source);
  if ("known" in field) return evaluator.after(object, field, source);
  return { ...facts, ...field, code: environment.member(object, property, source) };
}

function changedObject(evaluator: Evaluator, source: ES.MemberExpression, scope: Scope): Code {
  const object = evaluator.evaluate(source.object, scope);
  if ("code" in object && !object.code.isSplit) return object;
  throw outsideSubset(
    source,
    "a change to an object that is known at build time, or to an array or an object that is split",
  );
}

function targetIn(evaluator: Evaluator, object: Code, source: ES.MemberExpression, scope: Scope): ES.MemberExpression {
  if (!source.computed) return evaluator.environment.member(object, nameOf(source), source);
  const key = evaluator.evaluate(source.property, scope);
  const isNamed = isKnown(key) && typeof key.known === "string";
  return isNamed ? propertyOf(object.code, key.known as string) : element(object.code, evaluator.codeOf(key, source));
}

/** A property that is updated or deleted. */
export function propertyTarget(evaluator: Evaluator, source: ES.MemberExpression, scope: Scope): ES.MemberExpression {
  return targetIn(evaluator, changedObject(evaluator, source, scope), source, scope);
}

/** A field that can have only one value is never stored. */
export function assignProperty(evaluator: Evaluator, source: ES.AssignmentExpression, scope: Scope): Value {
  const target = source.left as ES.MemberExpression;
  const object = changedObject(evaluator, target, scope);
  const field = fieldType(evaluator, object, target);
  const value = evaluator.evaluate(source.right, scope);
  checkType(field, value, source);
  if ("known" in field) return evaluator.after(object, field, source);
  const [left, right] = [targetIn(evaluator, object, target, scope), evaluator.codeOf(value, source)];
  return { code: node("AssignmentExpression", { operator: source.operator, left, right }) };
}
