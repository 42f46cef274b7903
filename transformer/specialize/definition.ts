// The text that defines one specialization: its classes, and the function that yields the container's.
import { generate } from "astring";
import { FINGERPRINT } from "../../runtime/core/fingerprint.js";
import { INTERFACE_VERSION } from "../../runtime/core/specialize.js";
import type { Specialization } from "../containers.js";
import { freshNames, type Names } from "../names.js";
import { GLOBALS, type Scope } from "./evaluator.js";
import { type Kernel, PARTS } from "./kernel.js";
import { hasTag, type Method, parameterNames, spreadParameter } from "./kernel-source.js";
import { StatementWriter } from "./statements.js";
import { block, type ES, name, namesIn, node } from "./tree.js";
import { type Value, WORDS } from "./values.js";

/** Such as `PrimMap_int32_float64`. */
export function definitionName({ registration, kinds }: Specialization): string {
  return [registration.family.name, ...kinds]
    .join("_")
    .replaceAll(" | null", "OrNull")
    .replace(/\W+/g, "_")
    .replace(/_$|_(?=_)/g, "");
}

/** The leading parameters, up to the last one that is mentioned. */
function needed(parameters: readonly string[], mentioned: readonly string[]): string[] {
  return parameters.slice(0, parameters.findLastIndex((text) => mentioned.includes(text)) + 1);
}

/** A method, or under the name `twin` the one that takes a tuple as its parts. */
function emitMethod(
  kernel: Kernel,
  Class: { readonly name: string },
  method: Method,
  twin?: string,
): ES.MethodDefinition {
  const { definition } = method;
  const source = definition.value;
  const scope: Scope = new Map([["this", { code: node("ThisExpression", {}), of: Class }]]);
  scope.set("arguments", { code: name("arguments") });
  const wordNames = kernel.wordNames();
  const partNames = twin === undefined ? [] : kernel.shape.keyKind.parts!.map((_, index) => `part${index}`);
  const variables = (names: readonly string[]): Value[] => names.map((each) => ({ code: name(each) }));
  const parameters = parameterNames(source).flatMap((text, index) => {
    if (twin !== undefined && index === spreadParameter(method)) {
      scope.set(text, { parts: variables(partNames) });
      return partNames;
    }
    const words = text === WORDS ? wordNames : undefined;
    scope.set(text, words === undefined ? { code: name(text) } : { words: variables(words) });
    return words ?? [text];
  });
  const taken = [...namesIn(source), ...(wordNames ?? []), ...partNames, ...kernel.links];
  const body = block(new StatementWriter(kernel, taken).method(source.body.body, scope));
  const value = { ...source, params: needed(parameters, namesIn(body)).map(name), body };
  return { ...definition, key: twin === undefined ? definition.key : name(twin), value };
}

/** A class with the `@hot` members of the one that it stands for, and its name. */
function emitClass(kernel: Kernel, Class: { readonly name: string }): ES.AnyNode {
  const hot = [...kernel.source.methodsOf(Class)].filter(([, method]) => hasTag(method, "hot"));
  const body = hot.flatMap(([text, method]) => {
    const [whole, twin] = [emitMethod(kernel, Class, method), kernel.twinOf(Class, text)];
    return twin === undefined ? [whole] : [whole, emitMethod(kernel, Class, method, twin)];
  });
  body.sort((a, b) => Number(b.kind === "constructor") - Number(a.kind === "constructor"));
  return node("ClassDeclaration", { id: name(Class.name), superClass: null, body: node("ClassBody", { body }) });
}

interface EmittedClasses {
  readonly text: string;
  readonly parameters: readonly string[];
  readonly globals: readonly string[];
}

const emitted = new WeakMap<Kernel, EmittedClasses>();

function classesOf(kernel: Kernel): EmittedClasses {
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

/**
 * A function from the library's class to the specialized one. It imports nothing, since the construction site hands
 * it the class and any pooled kind, and all of it is hoisted, so it works from anywhere in an import cycle. The classes are in a function
 * of their own, so that the one which each construction calls is small.
 */
export function definitionText(kernel: Kernel, functionName: string, names: Names): string {
  const { text, parameters, globals } = classesOf(kernel);
  const [cache, define] = ["class", "define"].map((part) => names.fresh(`${functionName}_${part}`));
  const shadowed = globals.filter(names.isDeclared);
  const { isPooled } = kernel.shape.keyKind;
  const given = isPooled ? "base, key" : "base";
  return `var ${cache};
function ${functionName}(${given}) {
  const known = ${cache};
  return known !== undefined && known.$base === base ? known : ${define}(${given});
}
function ${define}(${given}) {${shadowed.length === 0 ? "" : `\n  const { ${shadowed.join(", ")} } = globalThis;`}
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
export function definitionModule(kernel: Kernel): string {
  const functionName = definitionName(kernel.specialization);
  const names = { fresh: freshNames([], "$"), isDeclared: () => false };
  return `${definitionText(kernel, functionName, names)}export { ${functionName} };\n`;
}
