// Edits of any shape, made on text. Each case would parse in another way if the pieces were only joined.
import assert from "node:assert/strict";
import ts from "typescript";
import { useCompiler } from "../../dist/cjs/transformer/compiler.js";
import { splice } from "../../dist/cjs/transformer/emit/splice.js";
import { descendants } from "../../dist/cjs/transformer/syntax.js";
import { test } from "../support/test.mjs";

/** `edits` maps the text of a node to what replaces it, in which `«text»` is one of the user's nodes. */
function run(body, edits) {
  useCompiler(ts);
  const file = ts.createSourceFile("main.js", `function run() {\n${body}\n}`, ts.ScriptTarget.Latest, true);
  const find = (root, text) => descendants(root).find((node) => node.getText() === text);
  const made = Object.entries(edits).map(([text, template]) => {
    const node = find(file, text);
    return { node, parts: template.split(/«(.*?)»/s).flatMap((part, at) => (at % 2 ? find(node, part) : part || [])) };
  });
  return new Function(`${splice(file, made, "").text}; return run();`)();
}

const LOOP = "for (const x of [1, 2]) n += x";
const NESTED = "let again = 2; while (again--) for (const x of «[1, 2]») { «n += x» n *= 2 }";

const CASES = {
  "an operand of an operator": ["return 2 * f(3) + 0", { "f(3)": "«3» + 1" }, 8],
  "the object of a member": ["return f(1).toFixed(1)", { "f(1)": "«1» ? 2 : 3" }, "2.0"],
  "a number before a member": ["return f().toFixed(1)", { "f()": "2" }, "2.0"],
  "the start of what new constructs": ["return new f[0](3).length", { f: "Array.of(Array)" }, 3],
  "an argument, when it has a comma": ["return Array.of(f(1))", { "f(1)": "0, «1»" }, [1]],
  "the body of an arrow, when it is an object": ["return (() => f(1))()", { "f(1)": "{ a: «1» }" }, { a: 1 }],
  "the start of a line after no semicolon": [
    "let n = 0\nif (!n) n = {}\nf(5).toFixed()\nreturn n",
    { "f(5)": "n ? «5» : 0" },
    {},
  ],
  "one that makes an argument an operand": ["return f(1 + 2)", { "f(1 + 2)": "«1 + 2» * 2" }, 6],
  "one that puts ?? beside ||": ["return f(0 || 4)", { "f(0 || 4)": "null ?? «0 || 4»" }, 4],
  "one that makes a comma an argument": ["return f[1, 2]", { "f[1, 2]": "Array.of(«1, 2»)" }, [2]],
  "one that constructs a call": ["return f(Object(Array))+1", { "f(Object(Array))": "new «Object(Array)»(2)" }, ",1"],
  "one that makes an edited argument an operand": [
    "return f(g(1))+0",
    { "g(1)": "«1» + 2", "f(g(1))": "«g(1)» * 2" },
    6,
  ],
  "one that starts with a node from a later line": ["const a = [1]; return f(\na)+0", { "f(\na)": "«a».length" }, 1],
  "one that counts up a node before a comment": ["let a = 1; f(a // c\n); return a", { "f(a // c\n)": "«a»++" }, 2],
  "several statements in a list": [`let n = 0\n${LOOP};\nreturn n`, { [`${LOOP};`]: NESTED.replace("x»", "x;»") }, 40],
  "several statements under an if": [`let n = 0\nif (n) ${LOOP}\nreturn n`, { [LOOP]: NESTED }, 0],
  "a statement that ends in an if, before an else": [
    `let n = 0\nif (n) ${LOOP}\nelse n = 9\nreturn n`,
    { [LOOP]: "for (const x of «[1, 2]») if (x) «n += x»" },
    9,
  ],
  "a statement that puts the user's if before an else": [
    "let n = 0; for (;;) if (n) n++\nreturn n",
    { "for (;;) if (n) n++": "if (n) «if (n) n++» else n = 4" },
    4,
  ],
  "a labelled loop under an if": [
    "let n = 0; if (!n) outer: for (const x of [1, 2]) { n += x; continue outer; }\nreturn n",
    {
      "for (const x of [1, 2]) { n += x; continue outer; }":
        "for (const x of «[1, 2]») for (;;) «{ n += x; continue outer; }» n *= 2",
    },
    6,
  ],
  "a statement with no semicolon before a bracket": [
    "let n = 0; f(1);\n[2].map(() => n++); return n",
    { "f(1);": "n += «1»" },
    2,
  ],
};

for (const [what, [body, edits, expected]] of Object.entries(CASES)) {
  test(`an edit keeps its meaning as ${what}`, () => assert.deepEqual(run(body, edits), expected));
}
