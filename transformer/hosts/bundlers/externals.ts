// A shared definition exists only during the build, so output that imports one as an external module cannot run.
import { Code } from "../../diagnostics.js";
import { DEFINITION_PREFIX } from "../shared/emit/definitions.js";
import { type Failure, failure } from "../shared/errors/failure.js";

/** Matches the start of a definition's path, as it is imported and as it is resolved. */
const DEFINITION = new RegExp(`^\\x00?${DEFINITION_PREFIX}`);

/** Finds a definition's path in an import that a bundler wrote, which may have made it relative. */
export const DEFINITION_PATH = new RegExp(`${DEFINITION_PREFIX}[0-9a-f]{8}/[^"'\\s/]+\\.js`);

export const PLUGIN_ORDER = "List primmap() ahead of the plugin that makes it external";

/** `remedy` says how to bundle it with this tool. */
export function externalFailure(path: string, remedy: string): Failure {
  const message = `${path} was made external, but it is code that primmap generates and must be bundled. ${remedy}.`;
  return failure({ code: Code.badOption, message });
}

/** Rollup's `external` option, changed so that it matches what it did except for definitions. */
export function withoutDefinitions(external: unknown): unknown {
  if (Array.isArray(external)) return external.map(withoutDefinitions);
  if (external instanceof RegExp) {
    return new RegExp(`^(?!${DEFINITION.source})[\\s\\S]*?(?:${external.source})`, external.flags);
  }
  if (typeof external !== "function") return external;
  return (id: string, ...rest: unknown[]): unknown => !DEFINITION.test(id) && external(id, ...rest);
}

/** Rollup's output files, by name. */
export type Bundle = Record<string, { readonly imports?: readonly string[] }>;

/** Throws if another plugin has made a definition external. */
export function assertBundled(bundle: Bundle): void {
  const imports = Object.values(bundle).flatMap((file) => file.imports ?? []);
  const path = imports.find((each) => !(each in bundle) && DEFINITION_PATH.test(each));
  if (path !== undefined) throw externalFailure(path, PLUGIN_ORDER);
}
