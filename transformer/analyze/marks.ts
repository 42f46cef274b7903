// The library is recognised by phantom members in its types, never by a name or a path.

import type { Descriptor } from "../../runtime/core/descriptor.js";
import { type TS, ts } from "../compiler.js";
import { DESCRIPTORS, type Specialization, specializationFor } from "../containers.js";
import { isProblem, type Problem } from "../diagnostics.js";
import { resolveKind } from "./kinds.js";

const INSTANCE_MARK = "__primmap";
const CLASS_MARK = "__primmapClass";

export interface Marked {
  readonly descriptor: Descriptor;
  /** One for each of its parameters. */
  readonly typeArguments: readonly TS.Type[];
}

export function propertyType(checker: TS.TypeChecker, owner: TS.Type, property: string): TS.Type | undefined {
  const symbol = checker.getApparentType(owner).getProperty(property);
  return symbol && checker.getTypeOfSymbol(symbol);
}

/** Which container a type is, and its type arguments. Holds for subclasses, read-only types and factories too. */
export function marksOf(checker: TS.TypeChecker, type: TS.Type): Marked | undefined {
  const marks = propertyType(checker, type, INSTANCE_MARK);
  // One of the library's subclasses must keep the mark of its base, and so has a second.
  const name = marks && (propertyType(checker, marks, "subclass") ?? propertyType(checker, marks, "container"));
  if (marks === undefined || !name?.isStringLiteral()) return undefined;
  const descriptor = DESCRIPTORS.find((each) => each.name === name.value);
  if (descriptor === undefined) return undefined;
  const slots = ["first", "second"].slice(0, descriptor.parameters.length);
  return { descriptor, typeArguments: slots.map((slot) => propertyType(checker, marks, slot)!) };
}

/** The marks of what a class, or any other constructor type, makes. */
export function marksMadeBy(checker: TS.TypeChecker, type: TS.Type): Marked | undefined {
  const [signature] = checker.getApparentType(type).getConstructSignatures();
  return signature && marksOf(checker, signature.getReturnType());
}

export function kindsOf(checker: TS.TypeChecker, { descriptor, typeArguments }: Marked): (string | Problem)[] {
  return typeArguments.map((type, index) =>
    resolveKind(checker, type, { descriptor, ...descriptor.parameters[index] }),
  );
}

/** Nothing, unless every type argument has a kind. */
export function specializationOf(checker: TS.TypeChecker, marked: Marked | undefined): Specialization | undefined {
  if (marked === undefined) return undefined;
  const kinds = kindsOf(checker, marked);
  return kinds.some(isProblem) ? undefined : specializationFor(marked.descriptor, kinds as string[]);
}

/** The specialization that an expression's static type claims. Only a check at run time can confirm it. */
export function claimedBy(checker: TS.TypeChecker, node: TS.Expression): Specialization | undefined {
  return specializationOf(checker, marksOf(checker, checker.getTypeAtLocation(node).getNonNullableType()));
}

/** The declaration of the library's class that a class is, or is derived from. */
function libraryClassOf(checker: TS.TypeChecker, type: TS.Type): TS.ClassDeclaration | undefined {
  const instance = type.getProperty(CLASS_MARK) && propertyType(checker, type, "prototype");
  const declarations = instance?.getProperty(INSTANCE_MARK)?.declarations ?? [];
  return declarations.map(({ parent }) => parent).find(ts.isClassDeclaration);
}

/** Whether a type is one of the library's classes itself, with type arguments or without, and not a user's subclass. */
export function isLibraryClass(checker: TS.TypeChecker, type: TS.Type): boolean {
  const library = libraryClassOf(checker, type);
  return library !== undefined && library === propertyType(checker, type, "prototype")!.symbol?.valueDeclaration;
}

/** Whether a class has yet to be given its kinds: the library's with no type arguments, or a mixin over that. */
export function awaitsKinds(checker: TS.TypeChecker, type: TS.Type): boolean {
  const apparent = checker.getApparentType(type);
  return (apparent.isIntersection() ? apparent.types : [apparent]).some(
    (part) => isLibraryClass(checker, part) && part.getConstructSignatures()[0]?.typeParameters !== undefined,
  );
}

/** Whether a class has this static member from the library, and not from a subclass. */
export function hasLibraryStatic(checker: TS.TypeChecker, type: TS.Type, member: string): boolean {
  const name = libraryClassOf(checker, type)?.name;
  const symbol = name && checker.getSymbolAtLocation(name);
  const declared = symbol && checker.getTypeOfSymbol(symbol).getProperty(member)?.declarations?.[0];
  return declared !== undefined && (type.getProperty(member)?.declarations?.includes(declared) ?? false);
}

/** The option that gives a container's first kind, if the type of `argument` has it. */
export function kindOption(
  checker: TS.TypeChecker,
  argument: TS.Expression,
  { parameters }: Descriptor,
): TS.Symbol | undefined {
  const type = checker.getApparentType(checker.getTypeAtLocation(argument).getNonNullableType());
  return type.getProperty(parameters[0]?.option ?? "");
}
