import { Code, type Problem } from "./diagnostics.js";

/** The plugin's options. */
export interface Options {
  /** `false` turns off the call-site rewrites. Containers are still specialized. */
  readonly inline?: boolean;
}

/** What ts-patch itself reads from a `plugins` entry. */
const HOST_KEYS = [
  "transform",
  "transformProgram",
  "name",
  "import",
  "type",
  "isEsm",
  "tsConfig",
  "resolvePathAliases",
  "beforeEmit",
];

export function checkOptions(config: object): Problem[] {
  return Object.entries(config).flatMap(([name, value]): Problem[] => {
    if (HOST_KEYS.includes(name) || value === undefined) return [];
    if (name === "inline" && typeof value === "boolean") return [];
    if ((name === "after" || name === "afterDeclarations") && value === false) return [];
    const message =
      name === "inline"
        ? `primmap's option "inline" must be true or false, not ${JSON.stringify(value)}.`
        : `primmap has no option "${name}". Its one option is "inline".`;
    return [{ code: Code.badOption, message }];
  });
}
