// Gives a value a name inside one expression.
import { allocates, canSubstitute, isAtom, isBoolean, isPure } from "./effects.js";
import type { Evaluator } from "./expressions.js";
import { assign, descendants, type ES, name, sequence, substitute } from "./tree.js";
import { isKnown, unpack, type Value } from "./values.js";

/** The most nodes in a value that is written out at each of several uses, instead of getting a variable. */
const LARGEST_REPEAT = 2;

type Body<Bound> = (bound: Bound) => Value;

/**
 * What `body` gives, after `value` has been evaluated once. The value gets a variable, named after `hint`, unless it can
 * be dropped or moved to where it is used.
 */
export function bind(evaluator: Evaluator, hint: string, value: Value, at: ES.Node, body: Body<Value>): Value {
  const array = unpack(value);
  if (array !== undefined) {
    const items = array.items.map((code, index): [string, Value] => [`${hint}${index}`, { code }]);
    const result = bindAll(evaluator, items, at, (bound) => body({ items: bound, names: array.names }));
    return array.effects.reduceRight((rest, code) => evaluator.after({ code }, rest, at), result);
  }
  if (!("code" in value) || isAtom(value.code)) return body(value);

  const placeholder: ES.Identifier = { ...name(hint), isBoolean: isBoolean(value.code) };
  const result = body({ ...value, code: placeholder });
  const code = isKnown(result) ? undefined : evaluator.codeOf(result, at);
  const uses = code === undefined ? 0 : descendants(code).filter((each) => each === placeholder).length;
  if (code === undefined || uses === 0) return evaluator.after(value, result, at);
  if (code === placeholder) return value;

  const facts = "code" in result ? result : {};
  const canRepeat = descendants(value.code).length <= LARGEST_REPEAT && !allocates(value.code);
  if ((uses === 1 || canRepeat) && isPure(value.code) && canSubstitute(code, placeholder, value.code)) {
    return { ...facts, code: substitute(code, placeholder, value.code) };
  }
  const variable = { ...evaluator.frame.temporary(hint), isBoolean: placeholder.isBoolean };
  return { ...facts, code: sequence(assign(variable, value.code), substitute(code, placeholder, variable)) };
}

/** As `bind`, for several values in order. */
export function bindAll(
  evaluator: Evaluator,
  values: readonly (readonly [hint: string, value: Value])[],
  at: ES.Node,
  body: Body<Value[]>,
): Value {
  const bindFrom = (bound: Value[]): Value =>
    bound.length === values.length
      ? body(bound)
      : bind(evaluator, ...values[bound.length], at, (value) => bindFrom([...bound, value]));
  return bindFrom([]);
}
