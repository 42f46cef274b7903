// Under the option `standalone`: all that a file does which would need the runtime, each as an error with its remedy.
import * as runtime from "../../runtime/index.js";
import { askEach, type TS, ts } from "../compiler.js";
import { DESCRIPTORS, methodsOf } from "../containers.js";
import { Code, createDiagnostic } from "../diagnostics.js";
import { SNAPSHOT_MEMBERS } from "../link/members.js";
import { descendants, isAmbient, isTransparent } from "../syntax.js";
import type { Construction } from "./constructions.js";
import { bindingOf, exportAt, isLibrary, isOneExport, libraryLoadsIn } from "./library.js";
import type { Load } from "./loads.js";
import { marksOf } from "./marks.js";
import { siteAt } from "./sites.js";
import { keptOf } from "./written-out.js";

export interface RuntimeUses {
  readonly diagnostics: readonly TS.Diagnostic[];
  /** The loads of the library that would be in the output. */
  readonly loads: readonly Load[];
  /** The places that name a number which the library exports, with that number. */
  readonly constants: readonly (readonly [TS.Node, number])[];
}

export function needsRuntime(node: TS.Node, use: string, remedy: string): TS.Diagnostic {
  const message = `${use} needs primmap at run time, which "standalone" rules out. ${remedy}.`;
  return createDiagnostic({ code: Code.needsRuntime, message }, node);
}

const BY_NAME = "Import the class from primmap in this file, and write new or call a static method on it by name";
const BY_FUNCTION = "Hand on a function that constructs the container";

function constructionError(checker: TS.TypeChecker, found: Construction): TS.Diagnostic | undefined {
  const { site, target } = found;
  const { form, creator } = siteAt(checker, site)!;
  const name = target.getText();
  if (form === "extends") return needsRuntime(site, `A subclass of ${name}`, "Keep the container in a field instead");
  if (form === "value") return valueError(site, name);
  if (SNAPSHOT_MEMBERS.includes(creator ?? "")) {
    return needsRuntime(site, `${name}.${creator}`, "Store what toJSON() returns, and read it with fromJSON");
  }
  if ("diagnostic" in found) return undefined;
  const kinds = "Write them as type arguments that are not generic, or have the caller make the container";
  if ("reason" in found) return needsRuntime(site, `${name} with kinds that are known only at run time`, kinds);
  const written = found.written!;
  if (!("fault" in written)) return undefined;
  if (written.fault === "class") return needsRuntime(target, `Making a container through ${name}`, BY_NAME);
  if (written.fault === "kinds") return needsRuntime(site, `${name} with kinds that are not written out`, kinds);
  const remedy = "Write them as an object literal in the call, with no spread, as in { expectedSize: count }";
  return needsRuntime(site, `${name} with options that are not written out`, remedy);
}

/** For one of the library's exports, or its whole module, as a value. */
function valueError(node: TS.Node, name: string, exported = name): TS.Diagnostic {
  const { parent } = node;
  if (isTransparent(parent)) return valueError(parent, name, exported);
  const isContainer = DESCRIPTORS.some((each) => each.name === exported);
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword) {
    const property = exported.endsWith("Error") ? "name" : "[Symbol.toStringTag]";
    return needsRuntime(parent, `instanceof ${name}`, `Test whether its ${property} is "${exported}"`);
  }
  const remedy =
    isContainer || /^[A-Z]/.test(exported)
      ? BY_FUNCTION
      : "Use it in a type, or write it out in the options of a construction";
  return needsRuntime(node, `${name} as a value`, remedy);
}

/** An error for a member such as `toBytes`, where the name is that of one on a container. */
function memberError(checker: TS.TypeChecker, name: TS.Identifier | TS.StringLiteralLike): TS.Diagnostic | undefined {
  const { parent } = name;
  const isAccess = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  const isBound = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name;
  const owner = isAccess && parent.expression !== name ? parent.expression : isBound ? parent.parent : undefined;
  const type = owner && checker.getTypeAtLocation(owner).getNonNullableType();
  const descriptor = (type?.isUnion() ? type.types : [type ?? []].flat())
    .flatMap((part) => marksOf(checker, part)?.descriptor ?? [])
    .find((each) => methodsOf(each).has(name.text));
  return (
    descriptor &&
    needsRuntime(
      name,
      `${descriptor.name}'s ${name.text}`,
      "Copy its contents with toJSON(), and read them with fromJSON",
    )
  );
}

/** The module that a node loads at run time, if it is an export from one, an `import()` or a `require`. */
function loadedBy(node: TS.Node): TS.Expression | undefined {
  if (ts.isExportDeclaration(node)) return node.isTypeOnly ? undefined : node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) {
    return (node.parent as TS.ImportEqualsDeclaration).isTypeOnly ? undefined : node.expression;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  const isLoad = callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === "require");
  return isLoad ? node.arguments[0] : undefined;
}

function loadError(node: TS.Node): TS.Diagnostic {
  return ts.isExportDeclaration(node)
    ? needsRuntime(node, "An export from primmap", "Write export type, and import each class where it is constructed")
    : needsRuntime(
        node,
        "Loading primmap here",
        "Import or require it in a statement of its own at the top of the file",
      );
}

/** Whether the compiler drops a node with all that is in it. */
function isTypeOnly(node: TS.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  if (ts.isExportDeclaration(node) || ts.isExportSpecifier(node) || ts.isImportEqualsDeclaration(node))
    return node.isTypeOnly;
  if (ts.isImportDeclaration(node)) return /^import\s+type\b(?!\s*(,|from\s*["']))/.test(node.getText());
  const isType = ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node);
  return isType || ts.isInterfaceDeclaration(node) || isAmbient(node);
}

/** The class that the metadata of a decorator would make a value of a type for. */
function metadataName(node: TS.Node): TS.Identifier[] {
  const isDecorated = (each: TS.Node): boolean =>
    (each as TS.HasModifiers).modifiers?.some(ts.isDecorator) === true ||
    (ts.isFunctionLike(each) && each.parameters.some(isDecorated)) ||
    (ts.isConstructorDeclaration(each) && isDecorated(each.parent));
  const holder = ts.isParameter(node.parent) ? node.parent.parent : node.parent;
  if (!ts.isTypeNode(node) || (node.parent as TS.ParameterDeclaration).type !== node || !isDecorated(holder)) return [];
  return (ts.isUnionTypeNode(node) ? [...node.types] : [node])
    .filter(ts.isTypeReferenceNode)
    .flatMap(({ typeName }) => {
      const [first, last] = ts.isQualifiedName(typeName) ? [typeName.left, typeName.right] : [typeName, typeName];
      return ts.isIdentifier(first) && /^[A-Z]/.test(last.text) ? first : [];
    });
}

export function runtimeUsesIn(
  program: TS.Program,
  file: TS.SourceFile,
  constructions: readonly Construction[],
): RuntimeUses {
  const checker = program.getTypeChecker();
  const all = libraryLoadsIn(checker, file);
  const loads = all.filter(({ statement }) => !isTypeOnly(statement));
  const nodes = descendants(file, (node) => isTypeOnly(node) || all.some(({ statement }) => statement === node));

  // What a construction names goes with it, or has the construction's error.
  const sites = new Set(constructions.map(({ site }) => site));
  const kept = new Set<TS.Node>(
    constructions.flatMap(({ written }) => (written === undefined || "fault" in written ? [] : keptOf(written))),
  );
  const isTaken = (name: TS.Node): boolean =>
    !kept.has(ts.findAncestor(name, (each) => kept.has(each) || sites.has(each)) ?? file) &&
    ts.findAncestor(name, (each) => sites.has(each)) !== undefined;

  const constants: [TS.Node, number][] = [];
  const nameError = (name: TS.Identifier): TS.Diagnostic | [TS.Node, number] | undefined => {
    const { parent } = name;
    if (!loads.some(({ names }) => names.includes(name.text)) || isTaken(name)) return undefined;
    if (ts.isExportSpecifier(parent)) {
      const isLocal =
        (parent.propertyName ?? parent.name) === name && parent.parent.parent.moduleSpecifier === undefined;
      return isLocal ? needsRuntime(name, `An export of ${name.text}`, "Write export type") : undefined;
    }
    const isDeclared = (parent as TS.NamedDeclaration).name === name && !ts.isShorthandPropertyAssignment(parent);
    const binding = isDeclared ? undefined : bindingOf(checker, name);
    if (binding === undefined) return undefined;
    const node = !isOneExport(binding) && ts.isPropertyAccessExpression(parent) ? parent : name;
    const exported = exportAt(checker, node);
    const value: unknown = Reflect.get(runtime, exported ?? "");
    return typeof value === "number" && !ts.isShorthandPropertyAssignment(parent)
      ? [node, value]
      : valueError(node, node.getText(), exported);
  };
  const errorsAt = (node: TS.Node): (TS.Diagnostic | [TS.Node, number] | undefined)[] => {
    if (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) {
      if (SNAPSHOT_MEMBERS.includes(node.text)) return [memberError(checker, node)];
      return ts.isIdentifier(node) ? [nameError(node)] : [];
    }
    const specifier = loadedBy(node);
    if (specifier !== undefined) return isLibrary(checker, specifier) ? [loadError(node)] : [];
    return (program.getCompilerOptions().emitDecoratorMetadata ? metadataName(node) : [])
      .filter((name) => loads.some(({ names }) => names.includes(name.text)) && bindingOf(checker, name) !== undefined)
      .filter(
        (name) =>
          checker.getTypeAtLocation(name.parent).symbol?.valueDeclaration !== undefined ||
          ts.isQualifiedName(name.parent),
      )
      .map((name) =>
        needsRuntime(name, `The decorator metadata for ${name.parent.getText()}`, "Name the type through an alias"),
      );
  };

  const diagnostics = askEach(checker, constructions, (found) => constructionError(checker, found)).flatMap(
    (each) => each ?? [],
  );
  for (const found of askEach(checker, nodes.slice(1), errorsAt).flat()) {
    if (Array.isArray(found)) constants.push(found);
    else if (found !== undefined) diagnostics.push(found);
  }
  return { diagnostics: diagnostics.sort((a, b) => a.start! - b.start!), loads, constants };
}
