// `compile` on TypeScript 7: the steps of `primmap build`, in this process, which saves starting one for each program.
import { useCompiler } from "../../dist/cjs/transformer/compiler.js";
import { compilerDiagnostics } from "../../dist/cjs/transformer/hosts/cli/native/check.js";
import { Specialized } from "../../dist/cjs/transformer/hosts/cli/native/specialized.js";
import { parseConfig } from "../../dist/cjs/transformer/hosts/shared/config/tsconfig.js";
import { loadNativeCompiler, nativeConnection } from "../../dist/cjs/transformer/native/compiler.js";
import { NativeProgram } from "../../dist/cjs/transformer/native/program.js";
import { ENTRY } from "./app.mjs";
import { linkedProject } from "./linked.mjs";

/** The compiler keeps the parsed libraries only while a program has them. */
let last;

export function compileNatively(manifest, files, compilerOptions, options) {
  const ts = loadNativeCompiler(manifest);
  useCompiler(ts);
  const plugins = [{ ...ENTRY, ...options }];
  const folder = linkedProject({ ...files, "package.json": {} });
  folder.write({ "tsconfig.json": { compilerOptions: { ...compilerOptions, plugins }, files: Object.keys(files) } });
  const config = parseConfig(`${folder.path}/tsconfig.json`);
  const program = NativeProgram.create(nativeConnection(), config.fileNames, config.options);
  last?.dispose();
  last = program;

  const specialized = new Specialized(config, program, new Set(options === null ? config.fileNames : []));
  const plain = [...program.remote.emitToString().outputFiles].map(([path, { text }]) => [
    path.slice(folder.path.length + 1),
    text,
  ]);
  folder.write(Object.fromEntries(plain));
  specialized.emit();
  specialized.write(false);
  const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: () => folder.path, getNewLine: () => "\n" };
  return {
    outputs: Object.fromEntries(plain.map(([name]) => [name, folder.read(name)])),
    diagnostics: ts.formatDiagnostics([...compilerDiagnostics(specialized), ...specialized.diagnostics], host),
  };
}
