import { Code, type Problem } from "./diagnostics.js";

/** The plugin's options. */
export interface Options {
  /** `false` turns off the call-site rewrites. Containers are still specialized. */
  readonly inline?: boolean | undefined;
  /** `true` compiles every container to a class that imports nothing. What would need the runtime is then an error. */
  readonly standalone?: boolean | undefined;
}

/** The options of a bundler plugin. They outrank those of the tsconfig's plugin entry. */
export interface BundlerOptions extends Options {
  /** The path of the tsconfig to use. By default each file has the nearest tsconfig.json, or one that it references. */
  readonly tsconfig?: string | undefined;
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

const TYPES = { inline: "boolean", standalone: "boolean", tsconfig: "string" };
const EXPECTED = { inline: "true or false", standalone: "true or false", tsconfig: "a path" };

function check(entries: readonly [string, unknown][], known: readonly (keyof BundlerOptions)[]): Problem[] {
  return entries.flatMap(([name, value]): Problem[] => {
    const option = known.find((candidate) => candidate === name);
    if (value === undefined || (option !== undefined && typeof value === TYPES[option])) return [];
    const message =
      option === undefined
        ? `primmap has no option "${name}". It takes "${known.slice(0, -1).join('", "')}" and "${known.at(-1)}".`
        : `primmap's option "${name}" must be ${EXPECTED[option]}, not ${JSON.stringify(value)}.`;
    return [{ code: Code.badOption, message }];
  });
}

/** @internal Checks an entry of the tsconfig's `plugins`. */
export function checkOptions(entry: object): Problem[] {
  const isHosts = ([name, value]: [string, unknown]): boolean =>
    HOST_KEYS.includes(name) || ((name === "after" || name === "afterDeclarations") && value === false);
  return check(
    Object.entries(entry).filter((pair) => !isHosts(pair)),
    ["inline", "standalone"],
  );
}

/** @internal */
export function checkBundlerOptions(options: unknown): Problem[] {
  if (typeof options === "object" && options !== null)
    return check(Object.entries(options), ["inline", "standalone", "tsconfig"]);
  return [{ code: Code.badOption, message: `primmap's options must be an object, not ${JSON.stringify(options)}.` }];
}
