import { type TS, ts } from "./compiler.js";
import { descendants, member, name } from "./syntax.js";

/** Where emitted code gets its names from. */
export interface Names {
  /** A name that nothing else in scope has. */
  fresh(hint: string): string;
  /** A reference to a global that holds even where the user has declared the same name. */
  global(text: string): TS.Expression;
}

/** Fresh names that are a hint and `suffix`, and are not among `taken`. */
export function freshNames(taken: Iterable<string>, suffix: string): Names["fresh"] {
  const used = new Set(taken);
  return (hint) => {
    const base = hint.replace(/^_|\$/g, "");
    let text = base + suffix;
    for (let number = 2; used.has(text); number++) text = `${base}${number}${suffix}`;
    used.add(text);
    return text;
  };
}

export function identifiersIn(root: TS.Node): TS.Identifier[] {
  return descendants(root).filter(ts.isIdentifier);
}

/**
 * Names for code added to the user's file. The compiler does not see them when it names its own variables, so they
 * have a form that it never makes: no leading underscore, and a trailing `$`.
 */
export function namesIn(file: TS.SourceFile): Names {
  const identifiers = identifiersIn(file);
  const declared = new Set(
    identifiers
      .filter(
        (node) => (node.parent as TS.NamedDeclaration).name === node && !ts.isPropertyAccessExpression(node.parent),
      )
      .map((node) => node.text),
  );
  return {
    fresh: freshNames(
      identifiers.map((node) => node.text),
      "$",
    ),
    global: (text) => (declared.has(text) ? member(name("globalThis"), text) : name(text)),
  };
}
