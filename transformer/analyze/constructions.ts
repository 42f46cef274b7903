// What becomes of each place that makes a container: `new`, a static creator, `extends`, and a class as a value.
import { catalog } from "../../runtime/kinds/catalog.js";
import { type TS, ts } from "../compiler.js";
import { type Specialization, specializationFor } from "../containers.js";
import { Code, createDiagnostic, isProblem } from "../diagnostics.js";
import { isConstructedWithoutKinds } from "./class-values.js";
import { exportsFor, type KindSource, kindSourceAt } from "./kind-source.js";
import { exampleOf, isGeneric, spellsNull } from "./kinds.js";
import {
  awaitsKinds,
  hasLibraryStatic,
  isLibraryClass,
  kindOption,
  kindsOf,
  type Marked,
  marksMadeBy,
  marksOf,
  specializationOf,
} from "./marks.js";
import { underChosenOverload } from "./overloads.js";
import { type Site, siteAt } from "./sites.js";
import { type NotWrittenOut, type WrittenOut, writtenOutAt } from "./written-out.js";

type Verdict =
  /** `anew` if the class has other kinds already, so that the library's class must be taken from it. */
  | { readonly specialization: Specialization; readonly anew?: boolean; readonly kindSource?: KindSource }
  | { readonly diagnostic: TS.Diagnostic }
  /** Why an explicit form is left to run on the kernel as it stands. */
  | { readonly reason: string };

export type Construction = {
  readonly site: TS.Node;
  /** The expression for the library's class, which the specialized class replaces. */
  readonly target: TS.Expression;
  /** For a specialized one: what a class that stands alone would need to take it over, or why none can. */
  readonly written?: WrittenOut | NotWrittenOut;
} & Verdict;

const AT_RUN_TIME: Verdict = { reason: "its kinds are known only at run time" };
const IN_SCRIPT: Verdict = { reason: "one of its kinds must be imported, and its file is not a module" };
const BY_SUBCLASS: Verdict = { reason: "the subclass passes its kinds as options" };

export function constructionAt(checker: TS.TypeChecker, node: TS.Node): Construction | undefined {
  const site = siteAt(checker, node);
  const verdict = site && verdictOn(checker, site);
  if (site === undefined || verdict === undefined) return undefined;
  const written = "specialization" in verdict ? writtenOutAt(checker, site, verdict.specialization) : undefined;
  return { site: site.node, target: site.target, written, ...withKindSource(checker, site, verdict) };
}

function withKindSource(checker: TS.TypeChecker, site: Site, verdict: Verdict): Verdict {
  if (!("specialization" in verdict)) return verdict;
  const names = exportsFor(verdict.specialization).flat();
  if (names.length === 0) return verdict;
  const kindSource = kindSourceAt(checker, site.target, names);
  if (kindSource !== undefined) return { ...verdict, kindSource };
  if (givesKinds(checker, site, verdict.specialization)) return IN_SCRIPT;
  const why = `${names[0]} must be imported, and this file is not a module`;
  return unreachable(site, verdict.specialization, why, "Add export {} to it, or pass the kinds as options");
}

function verdictOn(checker: TS.TypeChecker, site: Site): Verdict | undefined {
  const type = classAt(checker, site).getNonNullableType();
  if (type.isUnion()) return site.form === "value" ? undefined : eitherClass(checker, site, type.types);
  if (site.form === "creator") return creatorCall(checker, site, type);
  if (!isLibraryClass(checker, type) && !awaitsKinds(checker, type)) return undefined;
  if (site.form === "value") {
    return site.node === site.target ? bareClass(checker, site, type) : instantiatedClass(checker, site);
  }
  const made = madeAt(checker, site);
  if (made === undefined) return undefined;
  // A subclass cannot fall back to the kernel if its options turn out to differ from its types, as `new` can.
  const isSubclass = site.form === "extends" || !isLibraryClass(checker, type);
  return isSubclass && givesKinds(checker, site, made) ? BY_SUBCLASS : fromTypes(checker, site, made);
}

/** A static method that is called on `super` runs on the class around it. */
function classAt(checker: TS.TypeChecker, { target }: Site): TS.Type {
  const type = checker.getTypeAtLocation(target);
  if (target.kind !== ts.SyntaxKind.SuperKeyword || type.getConstructSignatures().length === 0) return type;
  const around = checker.getTypeAtLocation(ts.findAncestor(target, ts.isClassLike)!);
  return around.symbol === undefined ? around : checker.getTypeOfSymbol(around.symbol);
}

function madeAt(checker: TS.TypeChecker, site: Site): Marked | undefined {
  const made = marksOf(checker, checker.getTypeAtLocation(site.node).getNonNullableType());
  return made === undefined || site.form === "extends" ? made : underChosenOverload(checker, site, made);
}

function givesKinds(checker: TS.TypeChecker, site: Site, { descriptor }: Pick<Marked, "descriptor">): boolean {
  return site.args().some((argument) => {
    const option = kindOption(checker, argument, descriptor);
    return option !== undefined && !(option.flags & ts.SymbolFlags.Optional);
  });
}

function fromTypes(checker: TS.TypeChecker, site: Site, made: Marked): Verdict {
  const results = kindsOf(checker, made);
  const problem = results.find(isProblem);
  if ((problem !== undefined || made.typeArguments.some(isGeneric)) && givesKinds(checker, site, made)) {
    return AT_RUN_TIME;
  }
  if (problem !== undefined) {
    return { diagnostic: createDiagnostic(problem, site.typeNodes?.[results.indexOf(problem)] ?? site.node) };
  }
  const kinds = (results as string[]).map((kind, index) => {
    const written = site.typeNodes?.[index];
    const lostNull = written !== undefined && catalog.has(`${kind} | null`) && spellsNull(checker, written);
    return lostNull ? `${kind} | null` : kind;
  });
  return { specialization: specializationFor(made.descriptor, kinds) };
}

function unreachable(
  { target }: Site,
  { descriptor }: Pick<Marked, "descriptor">,
  why: string,
  remedy: string,
): Verdict {
  const message = `primmap cannot give ${descriptor.name} its kinds here, because ${why}. ${remedy}.`;
  return { diagnostic: createDiagnostic({ code: Code.unreachableClass, message }, target) };
}

function withTypeArguments({ descriptor }: Marked): string {
  return `Write type arguments where the class is named, as in ${exampleOf(descriptor)}`;
}

/** One of several classes, each of which must have its kinds already. */
function eitherClass(checker: TS.TypeChecker, site: Site, types: readonly TS.Type[]): Verdict | undefined {
  const open = types.find((type) => awaitsKinds(checker, type));
  const marked = open && marksMadeBy(checker, open);
  if (marked === undefined) return undefined;
  if (givesKinds(checker, site, marked)) return AT_RUN_TIME;
  return unreachable(site, marked, "the class is one of several", withTypeArguments(marked));
}

function creatorCall(checker: TS.TypeChecker, site: Site, type: TS.Type): Verdict | undefined {
  const result = hasLibraryStatic(checker, type, site.creator!) ? madeAt(checker, site) : undefined;
  if (result === undefined) return undefined;
  // A read-only type or a factory does not say whether it is ordered. The class does.
  const made = { ...result, descriptor: (marksMadeBy(checker, type) ?? result).descriptor };
  const { target } = site;
  const isSuper = target.kind === ts.SyntaxKind.SuperKeyword;
  const written = checker.getTypeAtLocation(target);
  const canWrap = !isSuper && !ts.isOptionalChain(target) && !written.isUnion();
  if (givesKinds(checker, site, made)) {
    return canWrap && isLibraryClass(checker, type) ? fromTypes(checker, site, made) : AT_RUN_TIME;
  }
  const own = awaitsKinds(checker, type) ? undefined : specializationOf(checker, marksMadeBy(checker, type));
  if (own === undefined) {
    if (canWrap) return fromTypes(checker, site, made);
    const why = isSuper ? "the method is called on super" : "the class may be undefined";
    return unreachable(site, made, why, isSuper ? "Pass the kinds as options" : "Test for that, and call without ?.");
  }
  if (!contradicts(checker, site, made, own)) return canWrap ? { specialization: own } : undefined;
  if (canWrap && isLibraryClass(checker, type)) return { ...fromTypes(checker, site, made), anew: true };
  const { name } = own.descriptor;
  const message = `This class makes ${own.shape.label}, and its ${site.creator} cannot make other kinds. Write those kinds, or call ${name}.${site.creator}.`;
  return { diagnostic: createDiagnostic({ code: Code.otherKinds, message }, site.node) };
}

/** Whether the program can see a creator's result as having other kinds than its class has. */
function contradicts(checker: TS.TypeChecker, site: Site, made: Marked, own: Specialization): boolean {
  const context = site.typeNodes === undefined ? checker.getContextualType(site.node as TS.Expression) : undefined;
  if (context !== undefined && marksOf(checker, context.getNonNullableType()) === undefined) return false;
  return kindsOf(checker, made).some((kind, index) => {
    const type = made.typeArguments[index];
    const saysNothing = isProblem(kind) || isGeneric(type) || type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
    return !saysNothing && kind !== own.kinds[index];
  });
}

/** `PrimMap<int32, int32>` as an expression is the specialized class, wherever it goes from there. */
function instantiatedClass(checker: TS.TypeChecker, site: Site): Verdict | undefined {
  const node = site.node as TS.Expression;
  const made = marksMadeBy(checker, checker.getTypeAtLocation(node));
  if (made === undefined) return undefined;
  const verdict = fromTypes(checker, site, made);
  if (!("diagnostic" in verdict) || ts.isCallExpression(node.parent)) return verdict;
  // While it keeps its type, each construction is judged where it stands, and may pass options.
  return isConstructedWithoutKinds(checker, node, made.descriptor) ? verdict : AT_RUN_TIME;
}

/** `PrimMap` with no type arguments is left as it is, unless it goes to a construction that would then fail. */
function bareClass(checker: TS.TypeChecker, site: Site, type: TS.Type): Verdict | undefined {
  const marked = awaitsKinds(checker, type) ? marksMadeBy(checker, type) : undefined;
  if (marked === undefined || !isConstructedWithoutKinds(checker, site.target, marked.descriptor)) return undefined;
  return unreachable(site, marked, "it is handed to code that constructs it with none", withTypeArguments(marked));
}
