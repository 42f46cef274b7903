import { isPlainName, quote, structName } from "./field-names.js";
import type { PrimitiveKind } from "./primitive-kind.js";
import { type Fields, TupleKind } from "./tuple.js";

/**
 * A struct, or a tuple that is a value. The user's object may have getters, so an operation starts by capturing it: it
 * reads each field once, and goes on with the copy. Emitted code keeps that in variables.
 */
export class RecordKind extends TupleKind {
  override readonly isRecord = true;
  /** For each field, its name as source code has it. */
  readonly labels: readonly string[];

  /** A struct's `names` are in order. A tuple has none. */
  constructor(parts: readonly PrimitiveKind[], names?: readonly string[]) {
    super(parts, names, names && structName(names.map((text, index) => [text, parts[index].name])));
    this.labels = (names ?? []).map((text) => (isPlainName(text) ? text : quote(text)));
  }

  /** @split It never throws: a copy of what has no fields is one that `accepts` refuses. */
  override detach(given: unknown): Fields {
    const source = (this.hasShape(given) ? given : this.standInFor(given)) as Fields;
    const record = (this.isArray ? new Array(this.count) : {}) as Fields;
    for (const name of this.names) record[name] = source[name];
    return record;
  }

  /** Carries what was given to `refusal`, in the first field. */
  standInFor(given: unknown): unknown {
    return { [this.names[0]]: { $given: given } };
  }

  /** @inline Whether two values have the same fields, by SameValueZero. */
  equals(a: Fields, b: Fields): boolean {
    if (!(this.hasShape(a) && this.hasShape(b))) return false;
    for (const name of this.names) if (!(a[name] === b[name] || Object.is(a[name], b[name]))) return false;
    return true;
  }

  /** The fields between braces, each written by `format`. */
  print(record: Fields, format: (value: unknown) => string): string {
    const texts: string[] = [];
    for (let index = 0; index < this.count; index++) {
      texts.push(`${this.labels[index]}: ${format(record[this.names[index]])}`);
    }
    return `{ ${texts.join(", ")} }`;
  }

  override refusal(subject: string, record: Fields): Error {
    const first: unknown = this.hasShape(record) ? record[this.names[0]] : undefined;
    const isStandIn = typeof first === "object" && first !== null && "$given" in first;
    return super.refusal(subject, isStandIn ? first.$given : record);
  }
}
