// The constructions that a class which stands alone can take over: the library's own class, named as such, with
// arguments whose meaning is plain from the text.

import { kindOptions } from "../../runtime/core/descriptor.js";
import { structName } from "../../runtime/kinds/field-names.js";
import { type TS, ts, unaliased } from "../compiler.js";
import type { Specialization } from "../containers.js";
import { bare, descendants, ownerOf } from "../syntax.js";
import { type Load, loadsIn } from "./loads.js";
import { marksOf } from "./marks.js";

export interface PlainNew {
  readonly site: TS.NewExpression;
  readonly items: TS.Expression | undefined;
  readonly expectedSize: TS.Expression | undefined;
  /** Where the file loads the library itself. */
  readonly loads: readonly Load[];
}

/** A word that the declarations of the library's entry point have in a comment, and no other file has. */
const ENTRY_MARK = "__primmapEntry";

/** Where a file loads the library itself, and the folder that has the library's declarations. */
interface Library {
  readonly loads: readonly Load[];
  readonly root: string | undefined;
}

const libraries = new WeakMap<TS.TypeChecker, Map<TS.SourceFile, Library>>();

function libraryIn(checker: TS.TypeChecker, file: TS.SourceFile): Library {
  const known = libraries.get(checker) ?? libraries.set(checker, new Map()).get(checker)!;
  if (!known.has(file)) {
    const moduleAt = (specifier: TS.Expression): TS.SourceFile | undefined =>
      checker.getSymbolAtLocation(specifier)?.declarations?.[0].getSourceFile();
    const loads = loadsIn(file, (specifier) => moduleAt(specifier)?.text.includes(ENTRY_MARK) ?? false);
    known.set(file, { loads, root: loads[0] && moduleAt(loads[0].specifier)!.fileName.replace(/[^/]+$/, "") });
  }
  return known.get(file)!;
}

const NOT_STRAIGHT = "its class or a kind does not come straight from an import or require of primmap";

/** The declaration behind a name, or behind a member of one at the top of the file, such as a namespace. */
function declarationOf(checker: TS.TypeChecker, node: TS.Expression): TS.Declaration | undefined {
  const isMember = ts.isPropertyAccessExpression(node);
  if (isMember ? !ts.isIdentifier(node.expression) : !ts.isIdentifier(node)) return undefined;
  const owner = isMember ? checker.getSymbolAtLocation(node.expression)?.declarations?.[0] : undefined;
  const isAtTop = owner !== undefined && (ts.isNamespaceImport(owner) || ts.isSourceFile(ownerOf(owner)));
  if (isMember && !isAtTop) return undefined;
  return unaliased(checker, checker.getSymbolAtLocation(node))?.valueDeclaration;
}

function nameOf(declaration: TS.Declaration | undefined): string | undefined {
  return ((declaration as TS.NamedDeclaration | undefined)?.name as TS.Identifier | undefined)?.text;
}

/** The name of the kind that an expression spells with the library's own values, which are declared under `root`. */
function kindIn(checker: TS.TypeChecker, node: TS.Expression, root: string): string | undefined {
  const declaration = declarationOf(checker, ts.isCallExpression(node) ? node.expression : node);
  if (ts.isNumericLiteral(node)) return node.text;
  const name = declaration?.getSourceFile().fileName.startsWith(root) ? nameOf(declaration) : undefined;
  if (!ts.isCallExpression(node) || name === undefined) return name === "bool" ? "boolean" : name;
  const [fields] = node.arguments;
  if (name === "struct" && fields !== undefined && ts.isObjectLiteralExpression(fields)) {
    const fieldOf = (field: TS.ObjectLiteralElementLike): [string, string] =>
      ts.isPropertyAssignment(field) && !ts.isComputedPropertyName(field.name)
        ? [field.name.text, `${kindIn(checker, field.initializer, root)}`]
        : ["", ""];
    return structName(fields.properties.map(fieldOf));
  }
  const parts = node.arguments.map((argument) => kindIn(checker, argument, root));
  if (name === "reference" && parts.length === 0) return name;
  return name === "nullable" ? `${parts} | null` : `${name}<${parts.join(", ")}>`;
}

/** Whether a source is sure not to be a container, whose layout the constructor would copy, nor to be options. */
function isPlainSource(checker: TS.TypeChecker, source: TS.Expression): boolean {
  if (ts.isSpreadElement(source)) return false;
  if (ts.isArrayLiteralExpression(source) || /^(undefined|null)$/.test(source.getText())) return true;
  const type = checker.getApparentType(checker.getTypeAtLocation(source).getNonNullableType());
  if (marksOf(checker, type) !== undefined) return false;
  return (type.getProperty("length") ?? type.getProperty("next")) !== undefined;
}

/** Or why a construction is not one. */
export function plainNewAt(
  checker: TS.TypeChecker,
  site: TS.Node,
  { descriptor, kinds }: Specialization,
): PlainNew | string {
  const own = ts.isNewExpression(site) ? declarationOf(checker, site.expression) : undefined;
  if (own === undefined || nameOf(own) !== descriptor.name) return `it is not made by new ${descriptor.name}`;
  const { loads, root } = libraryIn(checker, site.getSourceFile());
  if (root === undefined || !own.getSourceFile().fileName.startsWith(root)) return NOT_STRAIGHT;

  const args = [...((site as TS.NewExpression).arguments ?? [])];
  const last = args.length > 0 ? bare(args.at(-1)!) : undefined;
  const options = last !== undefined && ts.isObjectLiteralExpression(last) ? last.properties : undefined;
  const [items, another] = options === undefined ? args : args.slice(0, -1);
  if (another !== undefined) return "its options are not written out";
  if (items !== undefined && !isPlainSource(checker, items))
    return "it is made from something other than an array or an iterator";

  const values = new Map<string | undefined, TS.Expression>();
  for (const option of options ?? []) {
    const isPlain = ts.isPropertyAssignment(option) || ts.isShorthandPropertyAssignment(option);
    const name = isPlain && ts.isIdentifier(option.name) ? option.name.text : "";
    if (![...kindOptions(descriptor), "expectedSize"].includes(name) || values.has(name)) {
      return "it has an option other than its kinds and expectedSize";
    }
    values.set(name, ts.isPropertyAssignment(option) ? option.initializer : (option.name as TS.Identifier));
  }
  const given = kindOptions(descriptor).map((option) => values.get(option));
  if (
    given.some(Boolean) &&
    !given.every((kind, at) => (kind ? kindIn(checker, kind, root) : descriptor.parameters[at].fallback) === kinds[at])
  ) {
    return "its kinds are not written out with the library's own names";
  }

  // The compiler may drop an import whose last use goes, and another module can have effects.
  const namesIn = (node: TS.Node): TS.Identifier[] => descendants(node).filter(ts.isIdentifier);
  const bound = loads.flatMap(({ names }) => names);
  const erased = [(site as TS.NewExpression).expression, ...given].flatMap((node) => (node ? namesIn(node) : []));
  const isMember = (name: TS.Node): boolean =>
    (ts.isPropertyAccessExpression(name.parent) || ts.isPropertyAssignment(name.parent)) && name.parent.name === name;
  if (!erased.every((name) => isMember(name) || bound.includes(name.text))) return NOT_STRAIGHT;
  return { site: site as TS.NewExpression, items, expectedSize: values.get("expectedSize"), loads };
}
