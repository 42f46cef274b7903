// Definitions that a bundle holds once, each as a module that the host serves.
import { FINGERPRINT } from "../../../../runtime/core/fingerprint.js";
import type { TS } from "../../../compiler.js";
import type { Specialization } from "../../../containers.js";
import type { Options } from "../../../options.js";
import type { PlanOptions } from "../../../plan.js";
import { definitionModule, definitionName } from "../../../specialize/definition.js";
import { kernelFor } from "../../../specialize/kernel.js";
import { isCommonJs } from "../../../syntax.js";
import type { Output } from "./emit-module.js";

/** How a shared definition is imported. It looks like an absolute path so that rules for packages leave it alone. */
export const DEFINITION_PREFIX = "/@primmap/";

/** The text of each shared definition, by its import path. */
export const definitions = new Map<string, string>();

function importOf(specialization: Specialization, localName: string): string {
  const name = definitionName(specialization);
  const path = `${DEFINITION_PREFIX}${FINGERPRINT}/${name}.js`;
  if (!definitions.has(path)) definitions.set(path, definitionModule(kernelFor(specialization)));
  return `import { ${name} as ${localName} } from "${path}";`;
}

/** Options under which a plan adds to `imports` in place of defining, if the host and the file can share. */
export function sharing(file: TS.SourceFile, options: Options, output: Output, imports: string[]): PlanOptions {
  if (!output.shareDefinitions || isCommonJs(file)) return options;
  return { ...options, onDefinition: (...args) => void imports.push(importOf(...args)) };
}
