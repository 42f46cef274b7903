// One file's module, from TypeScript 5 or 6.
import { type TS, ts } from "../../../compiler.js";
import { statementsFrom } from "../../../emit/synthesize.js";
import { createTransformer } from "../../../emit/transform.js";
import type { Options } from "../../../options.js";
import { placeForImports } from "../../../syntax.js";
import { keepModuleForms } from "./common-js.js";
import { sharing } from "./definitions.js";
import type { Emitted, Output } from "./emit-module.js";

function addImports(imports: readonly string[]): TS.TransformerFactory<TS.SourceFile> {
  return () => (file) => {
    const statements = [...file.statements];
    statements.splice(placeForImports(file), 0, ...imports.flatMap(statementsFrom));
    return ts.factory.updateSourceFile(file, ts.setTextRange(ts.factory.createNodeArray(statements), file.statements));
  };
}

export function emitClassic(program: TS.Program, file: TS.SourceFile, options: Options, output: Output): Emitted {
  const imports: string[] = [];
  const specialize = createTransformer(program, sharing(program, file, options, output, imports));
  const transformers = {
    before: output.commonJs ? [specialize, keepModuleForms] : [specialize],
    after: [addImports(imports)],
  };
  const emitted = { code: "", map: "" };
  const write = (path: string, text: string): void => {
    emitted[path.endsWith(".map") ? "map" : "code"] = text;
  };
  program.emit(file, write, undefined, false, transformers);
  return emitted;
}
