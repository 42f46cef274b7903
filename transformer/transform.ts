// The transform itself, which every host runs.
import { type TS, ts } from "./compiler.js";
import { type Specialization, shapeFor } from "./containers.js";
import { namesIn } from "./names.js";
import type { Options } from "./options.js";
import { analyze } from "./resolve/analyze.js";
import type { Use } from "./resolve/uses.js";
import type { Outcome } from "./rewrites/context.js";
import { Rewriter } from "./rewrites/rewriter.js";
import { definitionName, emitDefinition } from "./specialize/definition.js";
import { kernelFor } from "./specialize/kernel.js";
import { call, name } from "./syntax.js";

export interface TransformOptions extends Options {
  /** Takes over from emitting definitions into the file: the host must bind `localName` to the definition's function. */
  onDefinition?(specialization: Specialization, localName: string): void;
  /** Told of each rewrite made or declined. */
  onRewrite?(use: Use, outcome: Outcome): void;
}

/** A `before` transformer. It leaves the reporting of `analyze`'s diagnostics to the host. */
export function createTransformer(
  program: TS.Program,
  options: TransformOptions,
): TS.TransformerFactory<TS.SourceFile> {
  return (context) => (file) => {
    const original = ts.getOriginalNode(file, ts.isSourceFile);
    const analysis = analyze(program, original);
    // In a script, the variables of a rewrite would be globals.
    const uses = options.inline === false || !ts.isExternalModule(original) ? [] : analysis.uses;
    const constructions = analysis.constructions.flatMap((found) => ("specialization" in found ? [found] : []));
    if (constructions.length === 0 && uses.length === 0) return file;

    const names = namesIn(original);
    const localNames = new Map<string, string>();
    const definitions: TS.Statement[] = [];
    const wraps = new Map<TS.Node, (visited: TS.Expression) => TS.Expression>();
    for (const { site, target, specialization } of constructions) {
      const { label } = shapeFor(specialization);
      if (!localNames.has(label)) {
        const localName = names.fresh(definitionName(specialization));
        localNames.set(label, localName);
        if (options.onDefinition !== undefined) options.onDefinition(specialization, localName);
        else
          definitions.push(
            ...emitDefinition(kernelFor(specialization), localName, names).map((statement) =>
              ts.setSourceMapRange(statement, site),
            ),
          );
      }
      wraps.set(target, (visited) =>
        ts.factory.createParenthesizedExpression(call(name(localNames.get(label)!), [visited])),
      );
    }

    const report = options.onRewrite ?? ((): void => {});
    const visited = new Rewriter(context, { uses, names, wraps, report }).visit(file);
    if (definitions.length === 0) return visited;
    const statements = ts.factory.createNodeArray([...visited.statements, ...definitions]);
    return ts.factory.updateSourceFile(visited, ts.setTextRange(statements, visited.statements));
  };
}
