// Comments and line breaks between the tokens of a generated program.

/** Stands for a line break that ends a statement with no semicolon. */
export const LINE_END = "¶";

const TOKEN = /"[^"]*"|\d+(?:\.\d+|n)?|[#\w$]+|\.\.\.|===|!==|=>|\?\?=?|\?\.|\+\+|--|&&|\|\||[-+*|<>]=|\S/g;

/** A line break after or before these would change the program. */
const HOLDS_NEXT = /^(return|break|continue|yield|throw|async|declare|global)$/;
const HOLDS_PREVIOUS = /^(=>|\+\+|--|!|<|as)$/;

const INLINE = [" /* note */ ", " /** note */ ", " /* a */ /* b */ "];
const TWO_LINES = " /* two\nlines */ ";
const BREAKING = ["\n", "\r\n", " // note\n", "\n// note\n", "\n/* note */\n", TWO_LINES, "\n\n/** note */ "];

/** `source` with trivia in about one of `gap` of the places between two tokens. */
export function withTrivia(source, gap, random) {
  const tokens = source.match(TOKEN);
  let lead;
  const between = (before, after) => {
    if (before !== "(") lead = before;
    if (random(gap) > 0) return /^[;{]$/.test(before) ? "\n" : " ";
    const isHeld = HOLDS_NEXT.test(before) || HOLDS_PREVIOUS.test(after);
    const trivia = random.pick(...INLINE, ...(isHeld ? [] : BREAKING));
    // TypeScript itself can print this comment straight after a `return`, which then returns nothing: when it drops the
    // parentheses of a cast, or gives an arrow a block for an older target.
    return trivia === TWO_LINES && (HOLDS_NEXT.test(lead) || lead === "=>") ? " " : trivia;
  };
  return tokens.map((token, at) => (token === LINE_END ? "\n" : token + between(token, tokens[at + 1]))).join("");
}
