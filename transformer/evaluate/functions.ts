// A function or a method of the kernel, as emitted code has it.
import { plainOf } from "./desugar.js";
import type { Environment, Spread } from "./environment.js";
import { NEW_TARGET } from "./inline.js";
import { Locals } from "./locals.js";
import type { Callable, KernelFunction, Method } from "./source.js";
import { StatementWriter } from "./statements.js";
import { block, type ES, name, namesIn, node, outsideSubset } from "./tree.js";
import { type Code, type Known, NOTHING, type ObjectType, type Scope, type Value } from "./values.js";

/** What an emitted function knows of one of its parameters. */
export type Parameter =
  | Omit<Code, "code">
  /** It has this value, whatever is passed in its place. With `isOmitted` it has no place. */
  | (Known & { readonly isOmitted?: boolean })
  /** It is an array, or an object with these names, that is passed as so many arguments. */
  | { readonly length: number; readonly names?: readonly string[] };

/** The leading parameters, up to the last one that is mentioned. */
export function needed(parameters: readonly string[], mentioned: readonly string[]): string[] {
  return parameters.slice(0, parameters.findLastIndex((text) => mentioned.includes(text)) + 1);
}

/** What the `@param` tags of a method say, by position. */
export function parameterTypes(
  environment: Environment,
  type: ObjectType,
  method: Callable,
): (Omit<Code, "code"> | Known)[] {
  const { parameters } = plainOf(method.node);
  if (method.name === "constructor" && environment.isMadeWithNothing(type)) return parameters.map(() => NOTHING);
  const types = parameters.map((): Omit<Code, "code"> | Known => ({}));
  for (const [text, named] of method.tags.types("param")) {
    if (!parameters.includes(text)) throw outsideSubset(method.node, `@param names no parameter: '${text}'`);
    types[parameters.indexOf(text)] = environment.typeNamed(type.shape, named, method.node);
  }
  return types;
}

/** `outer` has `this` and whatever else the function can see. A closure shares the `locals` of the function around it. */
export function emitFunction<Source extends KernelFunction>(
  environment: Environment,
  source: Source,
  outer: Scope,
  given: readonly (Parameter | undefined)[],
  locals = new Locals(environment),
): Source {
  const { parameters: written, hasRest, body: statements, captured } = plainOf(source);
  const scope = new Map(outer);
  const parameters = written.flatMap((text, index) => {
    const facts = given[index] ?? {};
    const own = "length" in facts ? Array.from({ length: facts.length }, (_, item) => `${text}${item}`) : [text];
    const names = "isOmitted" in facts ? [] : own.map((each) => locals.fresh(each));
    const codes = names.map((each) => ({ code: name(each) }));
    scope.set(
      text,
      "length" in facts
        ? { items: codes, names: facts.names }
        : "known" in facts
          ? { known: facts.known }
          : { ...facts, ...codes[0] },
    );
    return names;
  });
  const body = block(new StatementWriter(environment, locals, captured).body(statements, scope));
  const params = needed(parameters, namesIn(body)).map((text, index) =>
    hasRest && index === parameters.length - 1 ? node("RestElement", { argument: name(text) }) : name(text),
  );
  return { ...source, params, body, expression: false };
}

/** The function of a method, or of its form for a `spread`. */
export function emitMethod(
  environment: Environment,
  type: ObjectType,
  method: Method,
  spread?: Spread,
): ES.FunctionExpression {
  const scope = new Map<string, Value>([
    ["this", { code: node("ThisExpression", {}), ...(method.definition.static ? { constructs: type } : { type }) }],
    ["super", { known: method.owner }],
  ]);
  if (method.name === "constructor") scope.set("new.target", { code: NEW_TARGET });
  if (spread === undefined) scope.set("arguments", { code: name("arguments") });
  const given = parameterTypes(environment, type, method).map((tagged, index): Parameter => {
    const items = spread?.[index];
    return !items ? tagged : typeof items === "number" ? { length: items } : { length: items.length, names: items };
  });
  return emitFunction(environment, method.definition.value, scope, given);
}
