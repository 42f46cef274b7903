// The program may replace any global or method, and add to any prototype. So once it has started, the code in this
// folder calls only what was captured at load, and uses no regular expression, iterator or inherited property.

const { call } = Function.prototype;
const { setPrototypeOf } = Object;

/** A method as a function that takes its receiver first. */
export function uncurried<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
): (receiver: This, ...args: Args) => Result {
  return call.bind(method) as never;
}

/** Removes an object's prototype, so that no setter or `toJSON` of the program's applies to it. */
export function bare<T extends object>(object: T): T {
  return setPrototypeOf(object, null);
}
