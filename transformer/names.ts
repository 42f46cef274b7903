import { type TS, ts } from "./compiler.js";
import { descendants } from "./syntax.js";

/** Where emitted code gets its names from. */
export interface Names {
  /** A name that nothing else in scope has. */
  fresh(hint: string): string;
  /** Whether the user's file declares this name anywhere, so that it may not mean the global. */
  isDeclared(text: string): boolean;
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

/**
 * Names for code added to the user's file. The compiler does not see them when it names its own variables, so they
 * have a form that it never makes: no leading underscore, and a trailing `$`.
 */
export function namesIn(file: TS.SourceFile): Names {
  const identifiers = descendants(file).filter(ts.isIdentifier);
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
    isDeclared: (text) => declared.has(text),
  };
}
