// Definitions that a bundle holds once, each as a module that the host serves.
import { createHash } from "node:crypto";
import { FINGERPRINT } from "../../../../runtime/core/fingerprint.js";
import { analyze, filesToAnalyze } from "../../../analyze/analyze.js";
import type { TS } from "../../../compiler.js";
import { DESCRIPTORS } from "../../../containers.js";
import { type PlanOptions, planFile } from "../../../emit/plan.js";
import { type Definition, definitionModule, definitionName } from "../../../link/definition.js";
import type { Options } from "../../../options.js";
import { isCommonJs } from "../../../syntax.js";
import type { Output } from "./emit-module.js";

/** How a shared definition is imported. It looks like an absolute path so that rules for packages leave it alone. */
export const DEFINITION_PREFIX = "/@primmap/";

/** The text of each shared definition, by its import path. */
export const definitions = new Map<string, string>();

/** Files that are unlikely to be in a bundle with the others. */
const TESTS = /[./](tests?|__tests__|spec|bench)[./]/;

const aloneByProgram = new WeakMap<TS.Program, readonly Definition[]>();

/**
 * A class that stands alone, with the members that the program's other files need at the same kinds. One class with all
 * of them is smaller than two. If those files change, it is still right for this one.
 */
function widened(definition: Definition, program: TS.Program, options: Options): Definition {
  if (definition.members === undefined) return definition;
  if (!aloneByProgram.has(program)) {
    const files = filesToAnalyze(program).filter(
      ({ fileName, text }) =>
        DESCRIPTORS.some(({ name }) => text.includes(name)) &&
        !TESTS.test(`/${fileName.split("/").slice(-2).join("/")}`),
    );
    aloneByProgram.set(
      program,
      files.flatMap(
        (file) => planFile(file, analyze(program, file, options), { ...options, onDefinition() {} }).definitions,
      ),
    );
  }
  const alike = aloneByProgram.get(program)!.filter((other) => definitionName(other) === definitionName(definition));
  return { ...definition, members: [...new Set([definition, ...alike].flatMap(({ members }) => members!))].sort() };
}

function importOf(definition: Definition, localName: string): string {
  const name = definitionName(definition);
  const variant =
    definition.members && `-${createHash("sha256").update(`${definition.members}`).digest("hex").slice(0, 8)}`;
  const path = `${DEFINITION_PREFIX}${FINGERPRINT}/${name}${variant ?? ""}.js`;
  if (!definitions.has(path)) definitions.set(path, definitionModule(definition));
  return `import { ${name} as ${localName} } from "${path}";`;
}

/** Options under which a plan adds to `imports` in place of defining, if the host and the file can share. */
export function sharing(
  program: TS.Program,
  file: TS.SourceFile,
  options: Options,
  output: Output,
  imports: string[],
): PlanOptions {
  if (!output.shareDefinitions || isCommonJs(file)) return options;
  const onDefinition = (definition: Definition, localName: string): void =>
    void imports.push(importOf(widened(definition, program, options), localName));
  return { ...options, onDefinition };
}
