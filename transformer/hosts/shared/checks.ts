// Set-ups in which the transform cannot give working code.
import { type TS, ts } from "../../compiler.js";
import { Code, createDiagnostic, type Problem } from "../../diagnostics.js";
import { analyze } from "../../resolve/analyze.js";
import { descendants } from "../../syntax.js";

/** All of primmap's errors in a file. */
export function diagnosticsOf(program: TS.Program, file: TS.SourceFile): readonly TS.Diagnostic[] {
  const { constructions, diagnostics } = analyze(program, file);
  if (constructions.length === 0 || file.languageVersion >= ts.ScriptTarget.ES2015) return diagnostics;
  const message = `primmap's classes cannot be compiled to ES5. Set "target" to "ES2020" or later.`;
  return [createDiagnostic({ code: Code.unsupportedTarget, message }, constructions[0].site), ...diagnostics];
}

export function noTypeInformation(remedy: string): Problem {
  const message = `primmap needs type information, but this file is compiled on its own. ${remedy}, or pass the kinds as options.`;
  return { code: Code.noTypeInformation, message };
}

/**
 * For a host with no types: an error at the first `new` of a class imported from "primmap" that has no arguments, and
 * so cannot have been given its kinds. What this misses throws when it runs.
 */
export function untypedDiagnostics(file: TS.SourceFile, remedy: string): TS.Diagnostic[] {
  const imported = file.statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier, importClause }) => {
    const bindings = (moduleSpecifier as TS.StringLiteral).text === "primmap" && importClause?.namedBindings;
    return bindings && ts.isNamedImports(bindings) ? bindings.elements.map(({ name }) => name.text) : [];
  });
  const site = (imported.length === 0 ? [] : descendants(file))
    .filter(ts.isNewExpression)
    .find(
      ({ expression, typeArguments, arguments: args = [] }) =>
        ts.isIdentifier(expression) &&
        imported.includes(expression.text) &&
        typeArguments !== undefined &&
        args.length === 0,
    );
  return site === undefined ? [] : [createDiagnostic(noTypeInformation(remedy), site)];
}
