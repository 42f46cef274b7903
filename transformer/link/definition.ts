// The text that defines one specialization: its classes, and the function that yields the container's.
import { createHash } from "node:crypto";
import { FINGERPRINT } from "../../runtime/core/fingerprint.js";
import { INTERFACE_VERSION } from "../../runtime/core/specialize.js";
import { quote } from "../../runtime/kinds/field-names.js";
import { hasRecords, type Specialization } from "../containers.js";
import { runtimeSource } from "../evaluate/source.js";
import { freshNames, type Names } from "../names.js";
import { ESCAPES, STARTERS } from "./members.js";
import { type Linked, linkInheriting, linkStandalone } from "./roots.js";

/** If it lists the `members` that the user's code calls, its class stands alone and has only those. */
export interface Definition {
  readonly specialization: Specialization;
  readonly members?: readonly string[];
}

export function definitionName({ specialization, members }: Definition): string {
  return specialization.name + (members === undefined ? "" : "_alone");
}

const linked = new Map<string, Linked>();

function link(definition: Definition): Linked {
  const { specialization, members } = definition;
  const key = `${definitionName(definition)} ${members}`;
  if (!linked.has(key)) {
    const [source, { shape }] = [runtimeSource(), specialization];
    linked.set(key, members === undefined ? linkInheriting(source, shape) : linkStandalone(source, shape, members));
  }
  return linked.get(key)!;
}

/** The statement that takes the globals which the user's file has names of its own for. */
function unshadowing(globals: readonly string[], names: Names): string {
  const shadowed = globals.filter(names.isDeclared);
  return shadowed.length === 0 ? "" : `\n  const { ${shadowed.join(", ")} } = globalThis;`;
}

/**
 * Files that each hold the same classes all use the first to be defined, so that call sites stay monomorphic, and two
 * containers have one prototype. It is kept under a registered symbol, unless the global object is frozen.
 */
function findingText(name: string, define: string, classes: string, names: Names): string {
  const hash = createHash("sha256").update(classes).digest("hex").slice(0, 16);
  return `function ${name}() {${unshadowing(["Reflect", "Symbol"], names)}
  const key = Symbol.for("primmap ${hash}");
  const value = globalThis[key] || ${define}();
  Reflect.defineProperty(globalThis, key, { value });
  return value;
}
`;
}

/**
 * A function that gives the specialized class. It imports nothing, since the construction site hands it the library's
 * class and any kind that carries code, unless it stands alone. All of it is hoisted, so it works from anywhere in an import
 * cycle. The classes are in a function of their own, so that the one which each construction calls is small.
 * `isShared` says that all of a bundle's files import this one definition.
 */
export function definitionText(definition: Definition, functionName: string, names: Names, isShared = false): string {
  const [cache, define] = ["class", "define"].map((part) => names.fresh(`${functionName}_${part}`));
  const isSought = !isShared && definition.members?.includes(ESCAPES) === true;
  // A class that other files look for must be the same, however each of them constructs it.
  const members = isSought ? [...new Set([...definition.members!, ...STARTERS])].sort() : definition.members;
  const { text, parameters, globals } = link({ ...definition, members });
  if (definition.members !== undefined) {
    const find = isSought ? names.fresh(`${functionName}_find`) : undefined;
    return `var ${cache};
function ${functionName}() {
  return ${cache} || (${cache} = ${find ?? define}());
}
${find === undefined ? "" : findingText(find, define, text, names)}function ${define}() {${unshadowing(globals, names)}
${text.replace(/^/gm, "  ")}
}
`;
  }
  const { shape, kinds } = definition.specialization;
  const { isPooled } = shape.keyKind;
  const handed = [...(isPooled ? ["key"] : []), ...(hasRecords(shape) ? ["struct"] : [])];
  const given = ["base", ...handed].join(", ");
  return `var ${cache};
function ${functionName}(${given}) {
  const known = ${cache};
  return known !== undefined && known.$base === base ? known : ${define}(${given});
}
function ${define}(${given}) {${unshadowing(globals, names)}
  return ${cache} = base.$specialize({
    version: ${INTERFACE_VERSION},
    kernel: "${FINGERPRINT}",
    kinds: [${kinds.map(quote)}],${handed.map((name) => `\n    ${name},`).join("")}
    classes(${parameters.join(", ")}) {
${text.replace(/^/gm, "      ")}
    }
  });
}
`;
}

/** The text of an ES module that exports a definition under its `definitionName`, for a bundler to share. */
export function definitionModule(definition: Definition): string {
  const functionName = definitionName(definition);
  const names = { fresh: freshNames([], "$"), isDeclared: () => false };
  return `${definitionText(definition, functionName, names, true)}export { ${functionName} };\n`;
}
