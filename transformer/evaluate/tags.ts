// The tags in the runtime's doc comments. docs/architecture.md says what each one means.
import { type ES, outsideSubset } from "./tree.js";

/** Each of these tells escape analysis all that a method can do with its container. */
export const EFFECTS = ["reads", "writes", "removes", "reserves", "callsBack", "passesThis", "returnsThis"] as const;

/** These say where a method takes or gives a value that may be a record. */
export const RECORD_TAGS = ["value", "fields", "gives"] as const;

const TAGS = [
  ...EFFECTS,
  ...(["hot", "inline", "pieces", "split", "shape", "param", "property", "returns"] as const),
  ...(["iterates", "loop", "findsRun", "keyed", "spread", "bounded", "requires", "exposed", "internal"] as const),
  ...RECORD_TAGS,
];

export type Tag = (typeof TAGS)[number];

const TAG = /(?<![\w`])@(\w+)(?: \{([^}]*)\})?(?: (\.?[\w$]+))?/g;

export class Tags {
  private readonly found: { readonly tag: string; readonly type?: string; readonly word?: string }[];

  /** `at` is the declaration that `doc` stands before. */
  constructor(doc: string, at: ES.Node) {
    this.found = Array.from(doc.matchAll(TAG), ([, tag, type, word]) => ({ tag, type, word }));
    const unknown = this.found.find(({ tag }) => !TAGS.includes(tag as Tag));
    if (unknown !== undefined) throw outsideSubset(at, `@${unknown.tag} is not a tag`);
  }

  has(tag: Tag): boolean {
    return this.found.some((each) => each.tag === tag);
  }

  /** As `has`, but a tag such as `@hot .name` holds only where that field of the shape is true. */
  holds(tag: Tag, shape: object | undefined): boolean {
    const flag = /^\.(\w+)/.exec(this.word(tag) ?? "")?.[1];
    return flag === undefined ? this.has(tag) : Boolean(Reflect.get(shape!, flag));
  }

  /** The word after a tag, as in `@iterates keys`. */
  word(tag: Tag): string | undefined {
    return this.found.find((each) => each.tag === tag)?.word;
  }

  /** The types in braces after a tag, each with the word that follows it, as in `@param {Store} table`. */
  types(tag: Tag): [word: string, type: string][] {
    return this.found.flatMap((each) => (each.tag === tag && each.type ? [[each.word ?? "", each.type]] : []));
  }
}
