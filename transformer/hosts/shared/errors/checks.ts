// Set-ups in which the transform cannot give working code.

import { analyze } from "../../../analyze/analyze.js";
import { declarationErrorsIn } from "../../../analyze/declarations.js";
import { type TS, ts } from "../../../compiler.js";
import { DESCRIPTORS } from "../../../containers.js";
import { Code, createDiagnostic, type Problem } from "../../../diagnostics.js";
import type { Options } from "../../../options.js";
import { descendants } from "../../../syntax.js";

const declared = new WeakMap<object, readonly TS.Diagnostic[]>();

/** Those of the option `standalone`, if `compilerOptions` have the compiler write declarations. */
export function declarationErrors(
  program: TS.Program,
  file: TS.SourceFile,
  options: Options,
  { declaration, composite }: TS.CompilerOptions,
): readonly TS.Diagnostic[] {
  const { runtimeUses } = analyze(program, file, options);
  if (runtimeUses === undefined || !(declaration || composite)) return [];
  if (!declared.has(runtimeUses)) declared.set(runtimeUses, declarationErrorsIn(program, file));
  return declared.get(runtimeUses)!;
}

/** All of primmap's errors in a file. */
export function diagnosticsOf(program: TS.Program, file: TS.SourceFile, options: Options): readonly TS.Diagnostic[] {
  const { constructions, diagnostics: own } = analyze(program, file, options);
  const diagnostics = [...own, ...declarationErrors(program, file, options, program.getCompilerOptions())];
  if (constructions.length === 0 || file.languageVersion >= ts.ScriptTarget.ES2015) return diagnostics;
  const message = `primmap's classes cannot be compiled to ES5. Set "target" to "ES2020" or later.`;
  return [createDiagnostic({ code: Code.unsupportedTarget, message }, constructions[0].site), ...diagnostics];
}

export function noTypeInformation(remedy: string): Problem {
  const message = `primmap needs type information, but this file is compiled on its own. ${remedy}, or pass the kinds as options.`;
  return { code: Code.noTypeInformation, message };
}

/** Statics that read the kinds from what they are given. */
const SELF_DESCRIBING = ["fromBytes", "attach"];

/** The export of "primmap" that an expression such as `Alias.fromJSON` or `lib.PrimMap` starts with. */
function libraryName(imports: readonly TS.ImportDeclaration[], spelling: string): string | undefined {
  const [first, second] = spelling.split(".");
  for (const { moduleSpecifier, importClause } of imports) {
    const bindings = (moduleSpecifier as TS.StringLiteral).text === "primmap" && importClause?.namedBindings;
    if (!bindings) continue;
    if (ts.isNamespaceImport(bindings)) {
      if (bindings.name.text === first) return second;
    } else {
      const binding = bindings.elements.find(({ name }) => name.text === first);
      if (binding !== undefined) return (binding.propertyName ?? binding.name).text;
    }
  }
  return undefined;
}

function mayName(roles: readonly string[], { properties }: TS.ObjectLiteralExpression): boolean {
  return properties.some(({ name }) => name === undefined || !ts.isIdentifier(name) || roles.includes(name.text));
}

/**
 * For a host with no types: an error at the first construction that cannot have been given its kinds. What this misses
 * throws when it runs. `isSelfContained`: options come from a literal in the file or from an import, never a caller.
 */
export function untypedDiagnostics(
  file: TS.SourceFile,
  remedy: string,
  { isSelfContained = false } = {},
): TS.Diagnostic[] {
  const imports = file.statements.filter(ts.isImportDeclaration);
  const nodes = file.text.includes("primmap") ? descendants(file) : [];
  const imported = imports.flatMap((node) => descendants(node).filter(ts.isIdentifier)).map(({ text }) => text);

  const lacksKinds = (node: TS.Node): boolean => {
    const isBase = ts.isExpressionWithTypeArguments(node);
    if (!isBase && !ts.isNewExpression(node) && !ts.isCallExpression(node)) return false;
    if (ts.isCallExpression(node) && node.typeArguments === undefined) return false;
    const callee = /^[\w$.]+$/.exec(node.expression.getText(file))?.[0] ?? "";
    const descriptor = DESCRIPTORS.find(({ name }) => name === libraryName(imports, callee));
    const roles = descriptor?.parameters.map(({ option }) => option) ?? [];
    if (roles.length === 0 || SELF_DESCRIBING.includes(callee.split(".").at(-1)!)) return false;
    const isUnseen = (): boolean =>
      !isSelfContained ||
      node.typeArguments === undefined ||
      nodes.some((each) => ts.isObjectLiteralExpression(each) && mayName(roles, each));
    const mayHoldKinds = (argument: TS.Expression): boolean => {
      if (ts.isObjectLiteralExpression(argument)) return mayName(roles, argument);
      if (ts.isArrayLiteralExpression(argument) || ts.isLiteralExpression(argument)) return false;
      return imported.includes(argument.getText(file).split(/[.(]/)[0]) || isUnseen();
    };
    return isBase ? !isUnseen() : !node.arguments?.some(mayHoldKinds);
  };
  const site = nodes.find(lacksKinds);
  return site === undefined ? [] : [createDiagnostic(noTypeInformation(remedy), site)];
}
