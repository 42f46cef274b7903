// Kernel code is evaluated to what it does as it stands, or fails the build.
import assert from "node:assert/strict";
import { test } from "../../support/test.mjs";
import { kernelWith, traceOf } from "./kernel.mjs";

const top = `function sub(p, q) { return p - q; }
function same(p) { return p; }
function twice(p) { return p === p; }
function call(f) { return f(); }
function note(t, p) { t(p); }
function hides(p) { if (p) { const p = 0; if (p) return 1; } return p; }
function forever(p) { return again(p); }
function again(p) { return forever(p); }
/** @split */
function pair(p) { return [p, p + 1]; }
/** @split */
function fields(from) { const made = {}; made["k"] = from.k; made["next"] = from.k + 1; return made; }
function lessTwo(t, p) { p = sub(p, 2); t(p); return p; }
/** @inline */
function counts(p) { let sum = 0; for (let at = 0; at < p; at++) sum += at; return sum; }
let counter = 0;`;

const RIGHT = {
  "|| keeps an operand that is not a boolean": "return x || 16;",
  "&& does too": "return x && 5;",
  "a boolean that is known does not stand in for another value":
    "return [x || false, x && true, x && false, x || true];",
  "a call of the engine's own is kept for its effect": "Object.freeze(o);",
  "delete is kept": "delete o.k;",
  "an argument is read before the next one changes it": "let i = 3; return sub(i, ++i);",
  "an operand is read before the next one changes it": "let i = 3; return i + (t(i++), t(i));",
  "a compound assignment reads its target first": "o.k += (t(o.k = 9), t(1)); return o.k;",
  "a method of the store is not inlined on another object": "return o.append(x);",
  "only the kernel's own objects have a constant shape or settings":
    "o.shape = o.settings; return [o.shape, o.$family];",
  "a local can have any name":
    "const shape = x, words = [x], table = o.$table, settings = 1, Math = 2; return [shape, words, table, settings, Math];",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the text of a template
  "a template keeps its backslashes and backticks": "return `\\\\n${x}\\`\\${x}\\n${K.count}`;",
  "an array that is passed is one array": "return twice([]);",
  "a function that is passed gets no this": "return [call(o.isSelf), same(o.isSelf)(), (K.yes ? o.isSelf : t)()];",
  "a function that returns nothing gives undefined": "return note(t, 5);",
  "an inner constant hides an outer one only in its block": "return hides(x);",
  "an optional chain stops at nothing": "return [o.absent?.append(t(1)), o?.append(x), K.absent?.count];",
  "a computed key is evaluated": "return { [K.count]: x, [same(x)]: 1 };",
  "a typed object is compared only with === and !==":
    "const me = this; return [me === undefined, me !== 1, typeof me];",
  "a large bigint keeps its digits": "return 9007199254740993n;",
  "an object that is split keeps the values that it was made with":
    "const made = fields(o); o.k = 50; t(made.next); return [made.k, made];",
  "a parameter that is assigned first has its new value": "return [lessTwo(t, x), x];",
  "a closure sees and changes its variables": "let i = 1; const add = () => ++i; return sub(i, add());",
};

for (const [behaviour, body] of Object.entries(RIGHT)) {
  test(behaviour, () => {
    const kernel = kernelWith(body, { top });
    for (const x of [0, 7]) {
      assert.deepEqual(traceOf(kernel.standalone(["run"]), x), traceOf(kernel.plain(), x));
      assert.deepEqual(traceOf(kernel.inheriting(), x), traceOf(kernel.plain(), x));
    }
  });
}

const FILLER = "t(o.k * 3 + x * 5 - a.length);".repeat(3);

for (const [behaviour, body] of Object.entries({
  "a constant keeps its value when its operand changes": `let i = x; const sum = i + x; i = 9; ${FILLER} return sum;`,
  "a loop is left where it says": `for (let i = 0; i < 9; i++) { if (i > x) { ${FILLER} break; } if (i === 2) { t(o.k * 3 + i); continue; } t(i); }`,
})) {
  test(`in a method that is cut into pieces, ${behaviour}`, () => {
    const kernel = kernelWith(body, { tags: "@pieces" });
    for (const x of [0, 7]) assert.deepEqual(traceOf(kernel.standalone(["run"]), x), traceOf(kernel.plain(), x));
  });
}

const REFUSED = {
  "try {} finally {}": "a finally",
  "return function () {};": "FunctionExpression",
  "return { get k() { return 1; } };": "FunctionExpression",
  "return outside;": "'outside' is not a local",
  "return counter;": "'counter' is not a local",
  "return K;": "only at build time",
  "return K.sizes[x];": "only at build time",
  "K.count = 4;": "known at build time",
  "const p = pair(x); p[0] = 5;": "an array or an object that is split",
  "const made = fields(o); made.k = 5;": "an array or an object that is split",
  "t(x); x = sub(x, 2);": "it is not a let",
  "let [p] = a;": "a pattern that is not a const",
  "const { k, ...rest } = o;": "does not name its properties",
  "var p = 1;": "a var",
  "x = 1;": "it is not a let",
  "switch (x) {}": "SwitchStatement",
  "const f = () => later; const later = 1; return f();": "'later' has no value here",
  "return counts(x);": "cannot be unrolled",
  "return forever(x);": "without end",
  "return this.absent();": "Subject has no method 'absent'",
  "return this.$shape.id;": "a shape's number",
  "return t?.(1);": "an optional call",
};

for (const [body, why] of Object.entries(REFUSED)) {
  test(`the build fails, with the file and the line, for: ${body}`, () => {
    const pattern = new RegExp(`subject\\.js:\\d+ is outside the kernel subset: .*${why}`);
    assert.throws(() => kernelWith(body, { top }).textOf(), pattern);
    assert.throws(() => kernelWith(body, { top }).textOf(["run"]), pattern);
  });
}

test("a tag that does not exist, or that names no parameter, fails the build", () => {
  assert.throws(() => kernelWith("", { members: "/** @hto */ other() {}" }).textOf(), /@hto is not a tag/);
  const members = "/** @hot @param {Store} box */ other(renamed) {}";
  assert.throws(() => kernelWith("", { members }).textOf(), /@param names no parameter: 'box'/);
});

test("the build fails if emitted code calls a member that its class lacks", () => {
  assert.throws(() => kernelWith("").textOf(["run", "get"]), /calls get, which Subject\d+ does not have/);
  assert.throws(() => kernelWith("").textOf(["Loop.after"]), /calls Loop\.after, which Subject\d+ does not have/);
});

test("a loop over what a kind has is unrolled, and an array that is split is never made", () => {
  const body =
    "let sum = counts(K.count); for (const size of K.sizes) sum += a[size] ?? 0; const p = pair(x); return sum + p[1];";
  const kernel = kernelWith(body, { top });
  assert.deepEqual(traceOf(kernel.inheriting(), 2), traceOf(kernel.plain(), 2));
  assert.doesNotMatch(kernel.textOf().split("return [")[0], /\bfor\b|[ (]\[/);
});
