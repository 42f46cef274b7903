// The text that defines one specialization: its classes, and the function that yields the container's.
import { generate } from "astring";
import { FINGERPRINT } from "../../runtime/core/fingerprint.js";
import { INTERFACE_VERSION } from "../../runtime/core/specialize.js";
import type { Specialization } from "../containers.js";
import { freshNames, type Names } from "../names.js";
import { aloneClassesOf } from "./alone.js";
import { GLOBALS } from "./evaluator.js";
import { classOf, emitMethod, type NamedClass, needed } from "./functions.js";
import { type Kernel, kernelFor, PARTS } from "./kernel.js";
import { hasTag } from "./kernel-source.js";
import { type ES, namesIn } from "./tree.js";

/** A specialization. If it lists the `members` that the user's code calls, its class stands alone and has only those. */
export interface Definition extends Specialization {
  readonly members?: readonly string[];
}

/** Such as `PrimMap_int32_float64`. */
export function definitionName({ registration, kinds, members }: Definition): string {
  return [registration.family.name, ...kinds, ...(members === undefined ? [] : ["alone"])]
    .join("_")
    .replaceAll(" | null", "OrNull")
    .replace(/\W+/g, "_")
    .replace(/_$|_(?=_)/g, "");
}

/** A class with the `@hot` members of the one that it stands for, and its name. */
function emitClass(kernel: Kernel, Class: NamedClass): ES.AnyNode {
  const hot = [...kernel.source.methodsOf(Class)].filter(([, method]) => hasTag(method, "hot"));
  const body = hot.flatMap(([text, method]) => {
    const [whole, twin] = [emitMethod(kernel, Class, method), kernel.twinOf(Class, text)];
    return twin === undefined ? [whole] : [whole, emitMethod(kernel, Class, method, twin)];
  });
  return classOf(Class, body);
}

interface EmittedClasses {
  readonly text: string;
  readonly parameters: readonly string[];
  readonly globals: readonly string[];
}

const emitted = new WeakMap<Kernel, EmittedClasses>();

export function classesOf(kernel: Kernel): EmittedClasses {
  if (!emitted.has(kernel)) {
    const classes = PARTS.map((part) => emitClass(kernel, kernel.shape[part]));
    const mentioned = [...new Set(classes.flatMap(namesIn))];
    const result = PARTS.map((part) => `${part}: ${kernel.shape[part].name}`).join(", ");
    const lines = [...classes.map((each) => generate(each)), `return { ${result} };`];
    emitted.set(kernel, {
      text: lines.join("\n").replace(/^/gm, "      "),
      parameters: needed(["shape", ...kernel.links], mentioned),
      globals: mentioned.filter((text) => GLOBALS.test(text)),
    });
  }
  return emitted.get(kernel)!;
}

/** The statement that takes the globals which the user's file has names of its own for. */
function unshadowing(globals: readonly string[], names: Names): string {
  const shadowed = globals.filter(names.isDeclared);
  return shadowed.length === 0 ? "" : `\n  const { ${shadowed.join(", ")} } = globalThis;`;
}

/**
 * A function that gives the specialized class. It imports nothing, since the construction site hands it the library's
 * class and any pooled kind, unless it stands alone. All of it is hoisted, so it works from anywhere in an import
 * cycle. The classes are in a function of their own, so that the one which each construction calls is small.
 */
export function definitionText(definition: Definition, functionName: string, names: Names): string {
  const [cache, define] = ["class", "define"].map((part) => names.fresh(`${functionName}_${part}`));
  if (definition.members !== undefined) {
    const { text, globals } = aloneClassesOf(definition, definition.members);
    return `var ${cache};
function ${functionName}() {
  return ${cache} || (${cache} = ${define}());
}
function ${define}() {${unshadowing(globals, names)}
${text}
}
`;
  }
  const kernel = kernelFor(definition);
  const { text, parameters, globals } = classesOf(kernel);
  const { isPooled } = kernel.shape.keyKind;
  const given = isPooled ? "base, key" : "base";
  return `var ${cache};
function ${functionName}(${given}) {
  const known = ${cache};
  return known !== undefined && known.$base === base ? known : ${define}(${given});
}
function ${define}(${given}) {${unshadowing(globals, names)}
  return ${cache} = base.$specialize({
    version: ${INTERFACE_VERSION},
    kernel: "${FINGERPRINT}",
    kinds: ${JSON.stringify(kernel.specialization.kinds)},${isPooled ? "\n    key," : ""}
    classes(${parameters.join(", ")}) {
${text}
    }
  });
}
`;
}

/** The text of an ES module that exports a definition under its `definitionName`, for a bundler to share. */
export function definitionModule(definition: Definition): string {
  const functionName = definitionName(definition);
  const names = { fresh: freshNames([], "$"), isDeclared: () => false };
  return `${definitionText(definition, functionName, names)}export { ${functionName} };\n`;
}
