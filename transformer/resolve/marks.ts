// The library is recognised by phantom members in its types, never by a name or a path.
import { type TS, ts } from "../compiler.js";
import { type Registration, registrationOf, type Specialization } from "../containers.js";
import { isProblem } from "../diagnostics.js";
import { resolveKind } from "./kinds.js";

const INSTANCE_MARK = "__primmap";
const CLASS_MARK = "__primmapClass";

export interface Marked {
  readonly registration: Registration;
  /** One for each role. */
  readonly typeArguments: readonly TS.Type[];
}

/** Which container a type is, and its type arguments. Holds for subclasses, read-only types and factories too. */
export function marksOf(checker: TS.TypeChecker, type: TS.Type): Marked | undefined {
  const typeOf = (owner: TS.Type, property: string): TS.Type | undefined => {
    const symbol = owner.getProperty(property);
    return symbol && checker.getTypeOfSymbol(symbol);
  };
  const marks = typeOf(checker.getApparentType(type), INSTANCE_MARK);
  const container = marks && typeOf(marks, "container");
  const registration = container?.isStringLiteral() ? registrationOf(container.value) : undefined;
  if (marks === undefined || registration === undefined) return undefined;
  const typeArguments = ["first", "second"].slice(0, registration.roles.length).map((slot) => typeOf(marks, slot)!);
  return { registration, typeArguments };
}

/** Whether a value is one of the library's container classes itself, not a user's subclass. */
export function isLibraryClass(checker: TS.TypeChecker, node: TS.Expression): boolean {
  const type = checker.getTypeAtLocation(node);
  const prototype = type.getProperty(CLASS_MARK) && type.getProperty("prototype");
  if (prototype === undefined) return false;
  const instance = checker.getTypeOfSymbol(prototype);
  const declarations = instance.getProperty(INSTANCE_MARK)?.declarations ?? [];
  return declarations.some(
    ({ parent }) => ts.isClassDeclaration(parent) && parent === instance.symbol?.valueDeclaration,
  );
}

/** The specialization that an expression's static type claims. Only a check at run time can confirm it. */
export function claimedBy(checker: TS.TypeChecker, node: TS.Expression): Specialization | undefined {
  const marked = marksOf(checker, checker.getTypeAtLocation(node).getNonNullableType());
  if (marked === undefined) return undefined;
  const { registration, typeArguments } = marked;
  const kinds = typeArguments.map((type, index) => resolveKind(checker, type, registration.roles[index]));
  return kinds.some(isProblem) ? undefined : { registration, kinds: kinds as string[] };
}
