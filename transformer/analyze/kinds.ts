// From a type argument to the name of its kind.

import type { Descriptor, KindParameter } from "../../runtime/core/descriptor.js";
import { catalog } from "../../runtime/kinds/catalog.js";
import { faultOfName, MOST_FIELDS, quote, structName } from "../../runtime/kinds/field-names.js";
import { isWidth } from "../../runtime/kinds/packed.js";
import { isPart } from "../../runtime/kinds/tuple.js";
import { type TS, ts, unaliased } from "../compiler.js";
import { Code, isProblem, type Problem } from "../diagnostics.js";

/** Members of a union that are not a kind by themselves. */
const NULL = "null";
const UNDEFINED = "undefined";
const REFERENCE = "reference";

/** An enum's computed member can be any number. */
const COMPUTED_ENUM = "computedEnum";

/** What a number literal needs, narrowest first. */
const LITERAL_KINDS = ["int32", "int53", "float64"];

/** A kind's name, or the value of a literal, which any kind that holds it can absorb. */
type Member = string | number | bigint;

/** A type argument's place: one of a container's parameters. */
export interface Place extends KindParameter {
  readonly descriptor: Descriptor;
}

/** Such as `PrimMap<int32, float64>`. */
export function exampleOf({ name, parameters }: Descriptor): string {
  const kinds = parameters.map(({ role }, index) => (role === "width" ? "3" : index === 0 ? "int32" : "float64"));
  return `${name}<${kinds.join(", ")}>`;
}

export function resolveKind(checker: TS.TypeChecker, type: TS.Type, place: Place): string | Problem {
  const { role, descriptor } = place;
  if (role === "width") return resolveWidth(checker, type, place);
  const members = membersOf(checker, type, place);
  if (isProblem(members)) return members;
  const shown = checker.typeToString(type);
  const named = new Set(members.filter((part): part is string => typeof part === "string"));
  const nullable = named.delete(NULL);
  const optional = named.delete(UNDEFINED);
  const literals = members.filter((part) => typeof part !== "string");
  if (
    !literals.every((literal) => [...named].some((kind) => kind !== REFERENCE && catalog.get(kind)?.accepts(literal)))
  ) {
    const fits = (kind: string): boolean => literals.every((literal) => catalog.get(kind)!.accepts(literal));
    const kind = [...LITERAL_KINDS, "int64", "uint64"].find(fits);
    for (const needed of kind === undefined ? ["float64", "int64"] : [kind]) named.add(needed);
  }
  if (named.has(COMPUTED_ENUM)) for (const held of ["int32", "float64"]) named.delete(held);
  const [kind = REFERENCE, other] = named;
  const isTuple = role === "sortable" && kind.startsWith("tuple<");
  const hasOrder = !nullable && !optional && (isTuple || catalog.get(kind)?.greatest !== undefined);
  if ((role === "ordered" || role === "sortable") && other === undefined && !hasOrder) {
    const message = `primmap cannot put '${shown}' in order, as the ${place.option} of a ${descriptor.name}. Write a kind of numbers or bigints with no null, such as float64 or int32${role === "sortable" ? ", or a tuple of numbers" : ""}.`;
    return { code: Code.noOrder, message };
  }
  if (isTuple && other === undefined) return kind;
  if (other !== undefined) {
    const canBeLoose = named.has(REFERENCE) && (role === "key" || role === "value");
    const loosely = canBeLoose ? ` To keep them all as references, write '${role === "key" ? "{}" : "unknown"}'.` : "";
    const message = `primmap cannot store '${shown}', which mixes the kinds ${[...named].join(" and ")}. Pick one kind that holds every value, or use a container for each.${loosely}`;
    return { code: Code.twoKinds, message };
  }
  if (kind === REFERENCE && role === "primitive") {
    const message = `primmap has no ${descriptor.name} of '${shown}', which is not a primitive kind. Use an Array for strings and objects.`;
    return { code: Code.listOfReferences, message };
  }
  if (kind === REFERENCE) return kind;
  const isRecord = /^(struct|tuple)</.test(kind);
  if (isRecord && role !== "key" && (nullable || optional)) {
    const message = `primmap cannot store null or undefined among records, as '${shown}' has. Let a field stand for that.`;
    return { code: Code.badField, message };
  }
  if (!catalog.has(kind) && (role === "key" ? nullable || optional : !isRecord)) {
    const remedies = {
      key: "It cannot be null or undefined; let one key stand for that.",
      value:
        kind === "text"
          ? "For strings as values, write string."
          : "For arrays as values, write a plain array type, such as number[].",
      primitive: "Use an Array.",
    };
    return {
      code: Code.badKey,
      message: `primmap can only have a ${kind} as a key or a set's element. ${remedies[role as keyof typeof remedies]}`,
    };
  }
  if (optional) {
    const message = `primmap cannot store undefined among ${kind} values. Write '${kind} | null' instead of '${shown}'.`;
    return { code: Code.undefinedInUnion, message };
  }
  return nullable ? `${kind} | null` : kind;
}

function resolveWidth(checker: TS.TypeChecker, type: TS.Type, { descriptor, option }: Place): string | Problem {
  const width = (isGeneric(type) && checker.getBaseConstraintOfType(type)) || type;
  if (width.isNumberLiteral() && isWidth(width.value)) return String(width.value);
  const remedy = width.isNumberLiteral()
    ? "For wider values use a list of a kind, such as uint32."
    : `Write one, as in new ${exampleOf(descriptor)}(), or pass a width known only at run time as the option { ${option} }.`;
  const message = `primmap needs a width that is one integer from 1 to 31, not '${checker.typeToString(type)}'. ${remedy}`;
  return { code: Code.badWidth, message };
}

/** Whether the kind of this type depends on a type parameter. */
export function isGeneric(type: TS.Type): boolean {
  return type.isUnionOrIntersection()
    ? type.types.some(isGeneric)
    : (type.flags & ts.TypeFlags.InstantiableNonPrimitive) !== 0;
}

function membersOf(checker: TS.TypeChecker, type: TS.Type, place: Place): Member[] | Problem {
  const { role, option, descriptor } = place;
  const { TypeFlags } = ts;
  if (type.flags & TypeFlags.Any) {
    // A name that does not resolve is another `any`, and may have been meant as a kind.
    if (role === "value" && type === checker.getAnyType()) return [REFERENCE];
    const message = "primmap cannot specialize on 'any'. Name a kind, such as int32 or float64.";
    return { code: Code.anyType, message };
  }
  if (type.flags & TypeFlags.Never || (type.flags & TypeFlags.Unknown && role !== "value")) {
    const message = `primmap has no kind to specialize on: the ${option} type is '${checker.typeToString(type)}'. Write the type arguments, as in new ${exampleOf(descriptor)}().`;
    return { code: Code.nothingToInfer, message };
  }
  if (type.isUnion()) {
    const parts = type.types.map((part) => membersOf(checker, part, place));
    return parts.find(isProblem) ?? (parts as Member[][]).flat();
  }
  if (isGeneric(type)) {
    const constraint = checker.getBaseConstraintOfType(type);
    if (constraint !== undefined && !(constraint.flags & TypeFlags.Unknown) && !isGeneric(constraint)) {
      return membersOf(checker, constraint, place);
    }
    if (role === "value") return [REFERENCE];
    const shown = checker.typeToString(type);
    const hasFactory = "factory" in descriptor.Container;
    const recipe = hasFactory
      ? `${descriptor.baseName}Factory`
      : `Kind<${shown}> and pass it as the option { ${option} }`;
    const message = `primmap cannot specialize on type parameter '${shown}'. Constrain it (${shown} extends int32) or take a ${recipe}.`;
    return { code: Code.typeParameter, message };
  }
  const fields = type.getProperty("__struct");
  if (fields !== undefined) {
    const kind = structKindOf(checker, checker.getTypeOfSymbol(fields).getNonNullableType(), place);
    return isProblem(kind) ? kind : [kind];
  }
  for (const sort of ["tuple", "sequence"] as const) {
    const mark = type.getProperty(`__${sort}`);
    if (mark !== undefined)
      return arrayKindOf(checker, sort, place, checker.getTypeOfSymbol(mark).getNonNullableType());
  }
  return leafMembers(type);
}

/** `parts` has the type of each part of a tuple, or of a sequence's items. */
function arrayKindOf(
  checker: TS.TypeChecker,
  sort: "tuple" | "sequence",
  whole: Place,
  parts: TS.Type,
): Member[] | Problem {
  const types = ["0", "1", "2", "3"]
    .flatMap((index) => parts.getProperty(index) ?? [])
    .map((part) => checker.getTypeOfSymbol(part));
  const kinds = types
    .map((type) => resolveKind(checker, type, { ...whole, role: "key" }))
    .map((kind) => (kind === COMPUTED_ENUM ? "float64" : kind));
  const wrong = kinds.find((kind) => isProblem(kind) || !isPart(catalog.get(kind)));
  if (wrong === undefined)
    return kinds.length < (sort === "tuple" ? 2 : 1) ? [REFERENCE] : [`${sort}<${kinds.join(", ")}>`];
  const shown = wrong === REFERENCE ? `'${checker.typeToString(types[kinds.indexOf(wrong)])}'` : wrong;
  const piece = sort === "tuple" ? "a part" : "an item";
  const message = `primmap cannot have ${shown} as ${piece} of a ${sort}. Write a kind of plain numbers, such as int32 or float64.`;
  return isProblem(wrong) ? wrong : { code: Code.badKey, message };
}

/** `fields` is the type argument of a `struct`. */
function structKindOf(checker: TS.TypeChecker, fields: TS.Type, place: Place): string | Problem {
  const refuse = (message: string): Problem => ({ code: Code.badField, message: `primmap cannot ${message}` });
  const shown = checker.typeToString(fields);
  if (isGeneric(fields) || fields.isUnion()) {
    return refuse(`make a struct of '${shown}', whose fields are not fixed. Write one object type.`);
  }
  const properties = fields.getProperties();
  if (properties.length < 1 || properties.length > MOST_FIELDS) {
    return refuse(
      `make a struct of ${properties.length} fields. Give '${shown}' 1 to ${MOST_FIELDS}, each by its name.`,
    );
  }
  const named: [string, string][] = [];
  for (const property of properties) {
    const kind = fieldKindOf(checker, property, place);
    if (typeof kind === "string") named.push([property.name, kind]);
    else return refuse(`have the field ${quote(writtenName(property))} in a struct, because ${kind.why}`);
  }
  return structName(named);
}

/** The checker has names of its own for symbols and private names. */
function writtenName({ name, declarations }: TS.Symbol): string {
  return (/^(__@|__#|\ufffd|#)/.test(name) && (declarations?.[0] as TS.NamedDeclaration)?.name?.getText()) || name;
}

function fieldKindOf(checker: TS.TypeChecker, field: TS.Symbol, place: Place): string | { why: string } {
  const fault =
    writtenName(field) === field.name && field.name[0] !== "#" ? faultOfName(field.name) : "its name is not a string";
  if (fault !== undefined) return { why: `${fault}. Give it another name.` };
  if (field.flags & ts.SymbolFlags.Optional) return { why: "it is optional. Let a value such as -1 stand for none." };
  const type = checker.getTypeOfSymbol(field);
  const shown = checker.typeToString(type);
  // This is asked first, since a struct can contain itself.
  const members = type.isUnion() ? type.types : [type];
  if (members.some((member) => member.getProperty("__struct") ?? member.getProperty("__tuple"))) {
    return { why: "it is a record itself. Write its fields in this one." };
  }
  const resolved = resolveKind(checker, type, { ...place, role: "value" });
  const kind = isProblem(resolved) ? undefined : catalog.get(resolved);
  const written = (field.declarations?.[0] as TS.PropertySignature | undefined)?.type;
  const isUnset = isProblem(resolved) && resolved.code === Code.undefinedInUnion;
  if (isUnset || kind?.nullable || (written !== undefined && spellsNull(checker, written))) {
    return { why: "it can be null or undefined. Let a value such as -1 stand for none." };
  }
  if (kind === undefined || kind.isReference) {
    return {
      why: `its type '${shown}' is not one kind of numbers, bigints or booleans. Write a kind such as int32 or float64.`,
    };
  }
  if (place.role !== "key" || isPart(kind)) return kind.name;
  return {
    why: `the struct is a key, and its type '${shown}' is not a kind of plain numbers. Write one such as int32.`,
  };
}

function leafMembers(type: TS.Type): Member[] {
  const { TypeFlags } = ts;
  const parts = type.isIntersection() ? type.types : [type];
  const has = (flags: TS.TypeFlags): boolean => parts.some((part) => (part.flags & flags) !== 0);
  if (has(TypeFlags.Null)) return [NULL];
  if (has(TypeFlags.Undefined | TypeFlags.Void)) return [UNDEFINED];
  if (has(TypeFlags.BooleanLike)) return ["boolean"];
  if (has(TypeFlags.StringLike) && type.getProperty("__text") !== undefined) return ["text"];
  if (!has(TypeFlags.NumberLike | TypeFlags.BigIntLike)) return [REFERENCE];

  const marked = [...catalog.keys()].filter((kind) => type.getProperty(`__${kind}`) !== undefined);
  if (marked.length > 0) return marked;
  const literal = parts.find((part): part is TS.LiteralType => part.isLiteral())?.value;
  if (typeof literal === "object") return [BigInt(`${literal.negative ? "-" : ""}${literal.base10Value}`)];
  if (literal !== undefined) return [literal];
  return [has(TypeFlags.Enum) ? COMPUTED_ENUM : has(TypeFlags.BigIntLike) ? "int64" : "float64"];
}

/** Whether a type, as written, includes `null`. Without `strictNullChecks` the checker drops it from every union. */
export function spellsNull(checker: TS.TypeChecker, node: TS.TypeNode, depth = 0): boolean {
  if (ts.isLiteralTypeNode(node)) return node.literal.kind === ts.SyntaxKind.NullKeyword;
  if (ts.isParenthesizedTypeNode(node)) return spellsNull(checker, node.type, depth);
  if (ts.isUnionTypeNode(node)) return node.types.some((part) => spellsNull(checker, part, depth));
  if (!ts.isTypeReferenceNode(node) || depth > 16) return false;
  const target = unaliased(checker, checker.getSymbolAtLocation(node.typeName));
  const alias = target?.declarations?.find(ts.isTypeAliasDeclaration);
  return alias !== undefined && spellsNull(checker, alias.type, depth + 1);
}
