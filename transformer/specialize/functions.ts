// A function or a method of the kernel, as emitted code has it.

import { plainOf } from "./desugar.js";
import type { Scope } from "./evaluator.js";
import type { Kernel } from "./kernel.js";
import { type KernelFunction, type Method, spreadParameter } from "./kernel-source.js";
import { StatementWriter } from "./statements.js";
import { block, type ES, name, namesIn, node } from "./tree.js";
import { type Value, WORDS } from "./values.js";

export interface NamedClass {
  readonly name: string;
}

/** The leading parameters, up to the last one that is mentioned. */
export function needed(parameters: readonly string[], mentioned: readonly string[]): string[] {
  return parameters.slice(0, parameters.findLastIndex((text) => mentioned.includes(text)) + 1);
}

/**
 * `outer` has `this` and whatever else the function can see. A parameter that is among the `bound` takes that value,
 * and is emitted as the variables that the value has.
 */
export function emitFunction<Source extends KernelFunction>(
  kernel: Kernel,
  source: Source,
  outer: Scope,
  bound: ReadonlyMap<number, readonly [value: Value, variables: readonly string[]]> = new Map(),
): Source {
  const { parameters: written, body: statements } = plainOf(source);
  const scope: Scope = new Map(outer);
  const wordNames = kernel.wordNames();
  const parameters = written.flatMap((text, index) => {
    const words = text === WORDS ? wordNames : undefined;
    const own = words === undefined ? { code: name(text) } : { words: words.map((each) => ({ code: name(each) })) };
    const [value, variables] = bound.get(index) ?? [kernel.constantNamed(text) ?? own, words ?? [text]];
    scope.set(text, value);
    return variables;
  });
  const taken = [...namesIn(source), ...outer.keys(), ...parameters, ...(wordNames ?? []), ...kernel.links];
  const body = block(new StatementWriter(kernel, taken).method(statements, scope));
  return { ...source, params: needed(parameters, namesIn(body)).map(name), body, expression: false };
}

/** A method, or under the name `twin` the one that takes a tuple as its parts. */
export function emitMethod(kernel: Kernel, Class: NamedClass, method: Method, twin?: string): ES.MethodDefinition {
  const { definition } = method;
  const scope: Scope = new Map([["this", { code: node("ThisExpression", {}), of: Class }]]);
  scope.set("arguments", { code: name("arguments") });
  const bound = new Map<number, [Value, string[]]>();
  if (twin !== undefined) {
    const names = kernel.shape.keyKind.parts!.map((_, index) => `part${index}`);
    bound.set(spreadParameter(method), [{ parts: names.map((each) => ({ code: name(each) })) }, names]);
  }
  if (definition.kind === "constructor" && Class === kernel.shape.Container && kernel.standsAlone) {
    for (const index of definition.value.params.keys()) bound.set(index, [{ known: undefined }, []]);
  }
  const value = emitFunction(kernel, definition.value, scope, bound);
  return { ...definition, key: twin === undefined ? definition.key : name(twin), value };
}

/** A class with no base, so that making one runs no other constructor. */
export function classOf({ name: text }: NamedClass, members: readonly ES.MethodDefinition[]): ES.AnyNode {
  const body = members.toSorted((a, b) => Number(b.kind === "constructor") - Number(a.kind === "constructor"));
  return node("ClassDeclaration", { id: name(text), superClass: null, body: node("ClassBody", { body }) });
}
