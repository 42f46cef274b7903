// Random programs that use containers in every way that is rewritten, with operands that misbehave.
import { randomFrom } from "../../support/random.mjs";
import { ownContainers } from "./own.mjs";
import { recordsIn } from "./records.mjs";
import { LINE_END, withTrivia } from "./trivia.mjs";

/** Uses the library's own methods too, and keys and values that are refused. */
export const WILD = "wild";
/** Uses only what the built-ins have, so it does the same on them as on the ordered classes. */
export const PORTABLE = "portable";
/** Portable, and cannot tell the order of a pass, so it does the same on the unordered classes too. */
export const ORDERLESS = "orderless";

const HEADER = `// @ts-nocheck
import type { float32, float64, int32, int53, sequence, struct, text, tuple, uint8 } from "primmap";
import { OrderedPrimMap, OrderedPrimSet, PrimList, PrimMap, PrimSet } from "primmap";
import * as self from "./main.js";
`;

/** The source of the program `main<id>`, and of the variables that it exports. */
function generateProgram(id, style, random) {
  const pick = (...choices) => {
    const choice = random.pick(...choices);
    return typeof choice === "function" ? choice() : choice;
  };
  const ifWild = (...choices) => (style === WILD ? choices : []);
  const ifOrdered = (...choices) => (style === ORDERLESS ? [] : choices);
  const prefix = style === PORTABLE || (style === WILD && random(2) === 0) ? "Ordered" : "";
  const [MapType, SetType] = [`${prefix}PrimMap<int32, float64>`, `${prefix}PrimSet<int32>`];
  const [total, last] = [`total${id}`, `last${id}`];

  let names = 0;
  // Some are names that a rewrite would like for itself.
  const fresh = () => pick("v", "key", "item", "entries", "lookup") + (++names + 1) + pick("", "$");
  const own = ownContainers(id, prefix, style === WILD, pick);
  const map = () =>
    pick("a", "a", "a", "b", "t(a)", "box.m", "((flip = !flip) ? a : b)", "a!", `(b as ${MapType})`, ...own.maps);
  const set = () => pick("s", "s", "t(s)", "(s)", ...own.sets);
  const list = () => pick("l", "l", "t(l)", "l!", ...own.lists);
  const deeper = (scope, change) => ({ ...scope, depth: scope.depth + 1, ...change });
  const withNumbers = (scope, ...more) => deeper(scope, { numbers: [...scope.numbers, ...more] });
  const inFunction = (scope, ...more) => ({ ...withNumbers(scope, ...more), labels: [], suspends: false });

  /** What the built-ins would store and a kind would not is left to wild programs. */
  const asKey = (text) => (style === WILD ? text : `${text} % 16 | 0`);
  const asValue = (text) => (style === WILD ? text : `Number(${text})`);

  const key = (scope) =>
    pick(
      () => `${random(7)}`,
      () => asKey(pick(...scope.numbers)),
      () => asKey(pick("t(k)", "k++", "-0")),
      () => asKey(number(deeper(scope))),
      ...ifWild(() => pick("1.5", "(null as any)", "40")),
    );

  const loopBody = (scope, ...bound) => passBody({ ...withNumbers(scope, ...bound), current: bound[0] }, bound);
  const records = recordsIn(prefix, style === WILD, pick, { number, key, asValue, fresh, loopBody });
  const inScope = (writers, scope) => writers.map((write) => () => write(scope));

  const grid = () => pick("g", "g", "t(g)", "g!", ...own.grids);
  const cell = (scope) => `[${key(scope)}, ${pick("0", "1", () => key(scope))}${pick("", ",")}]`;

  const word = (scope) => `${pick('"w"', '""', '"語"')} + (${key(scope)})`;
  const path = (scope) =>
    pick(
      "[]",
      () => `[${key(scope)}]`,
      () => cell(scope),
      () => `Float64Array.of(${key(scope)}, 1)`,
    );
  /** A map with keys of any length, and such a key. */
  const pooled = (scope) =>
    pick(
      () => [pick("words", "t(words)"), word(scope)],
      () => [pick("paths", "t(paths)", ...own.paths), path(scope)],
    );

  /** Something to go through, and how many numbers each of its items has. */
  const source = () =>
    pick(
      () => [`${map()}${pick("", ".entries()")}`, 2],
      () => [`${map()}${pick("", ".entries()")}`, 2],
      () => [`${map()}.${pick("keys", "values")}()`, 1],
      () => [`(${map()}.keys())`, 1],
      () => [`${pick(set, list)}${pick("", "", ".keys()", ".values()")}`, 1],
      () => [`${pick(set, list)}.entries()`, 2],
      () => [pick("n", "r", `new ${MapType}(a)`), 2],
      () => [`new ${SetType}(s)`, 1],
    );

  function collected(scope) {
    const [items, width] = source();
    return pick(
      `[...${items}]`,
      `[...${items}].concat(1)`,
      () => `[${style === ORDERLESS ? 1 : number(deeper(scope))}, ...${items}, ...${source()[0]}]`,
      `Array.of(...${items})`,
      `new Array(0, 0, ...${items})`,
      `Array.from(${items})`,
      `Array.from(${items}, String)`,
      `new Set(${items})`,
      `new Set<unknown>(${items}).add(9)`,
      ...(width === 2 || style === WILD ? Array(3).fill(`new Map(${items})`) : []),
    );
  }

  function number(scope) {
    if (scope.depth > 3) return pick("1", "0.5", ...scope.numbers);
    const inner = deeper(scope);
    const callback = inFunction(scope, "p", "q");
    const change = () =>
      pick(
        "a.delete(k)",
        "a.set(k, 9)",
        "a.clear()",
        "k = 3",
        "[a, b] = [b, a]",
        "s.add(k)",
        ...ifWild("a.ensureCapacity(99)", "a.shrink()"),
      );
    return pick(
      () => pick("2", "t(1)", ...scope.numbers),
      () => `(${map()}.get(${key(inner)}) ?? ${number(inner)})`,
      () =>
        `(${map()}.get(${key(inner)}) ?? ${pick("0", "-1", "Infinity", "Number.NaN", "a.get(1) ?? 4", "step", ...scope.numbers)})`,
      () => `((${pick("a", "r", "n")}.get(k)) ?? ${number(inner)})`,
      () => `${map()}.get(${key(inner)})!`,
      () => `(${number(inner)} ${pick("+", "-", "*", "||")} ${number(inner)})`,
      () => `(a?.get(${key(inner)}) ?? 0)`,
      () => `(${change()}, 1)`,
      ...inScope(records.numbers, inner),
      () => `(${grid()}.get(${cell(inner)}) ?? ${pick("0", () => number(inner))})`,
      () => `(${pooled(inner).join(".get(")}) ?? ${pick("0", () => number(inner))})`,
      () => `+${pooled(inner).join(`.${pick("has", "delete")}(`)})`,
      () => `+${pick(grid, "h")}.${pick("has", "has", "delete")}(${cell(inner)})`,
      () => `((p: number, q = a.get(p) ?? 1) => ${arrowBody(callback)})(${number(inner)})`,
      () => `t(show(${collected(scope)})).length`,
      () => `(fuel-- > 150 ? ${pick("recur", "recurArrow")}(${key(inner)}) : 0)`,
      () => (scope.suspends ? pick("(await t(2))", "(yield 1)", "(yield a.get(k) ?? 1)", "(await a.get(k)!)") : "3"),
      () => pick("1", "1", `self.${total}`, "boom()", ...ifWild('("x" as any)')),
      ...ifWild(
        () => `${map()}.${pick("addValue", "put", "getOrInsert", "getOrDefault")}(${key(inner)}, ${number(inner)})`,
        () => `${grid()}.${pick("addValue", "put", "putIfAbsent", "getOrDefault")}(${cell(inner)}, ${number(inner)})`,
        () =>
          `${pooled(inner).join(".getOrInsertComputed(")}, (p) => (p = p.length, ${number(inFunction(scope, "p"))}))`,
        () =>
          `${map()}.merge(${key(inner)}, ${number(inner)}, (p, q) => ${pick("undefined", () => arrowBody(callback))})`,
      ),
    );
  }

  /** The rewritten expression comes first, where a comment before it could part it from a `return`. */
  function arrowBody(scope) {
    const body = pick(
      () => number(scope),
      () => `${map()}.get(${key(scope)}) ?? ${pick("0", () => number(scope))}`,
      () => `${map()}.get(${key(scope)})! - ${number(scope)}`,
      () => `${collected(scope)}.constructor.name.length`,
    );
    return pick(body, body, `(${body})`, `{ return ${body}; }`, `{ return (${body}); }`);
  }

  /** The statements of a pass. In an orderless program they only add up integers. */
  function passBody(scope, bound) {
    const sum = `${total} += ${bound.map((name) => `(${name} * 7 | 0) % 99 + ((a.get(${name}) ?? 1) | 0) % 99`).join(" + ")};`;
    return style === ORDERLESS ? sum : `{ if (fuel-- < 0) boom(); ${pick("", sum)} ${statements(scope)} }`;
  }

  function loop(scope) {
    const [x, y, label] = [fresh(), fresh(), `l${names}`];
    const [items, width] = source();
    const declare = pick("const", "const", "let", "var");
    const [head, ...bound] =
      width === 1
        ? pick([`${declare} ${x}`, x], [`${declare} ${x}`, x], ...ifOrdered([last, last]))
        : pick(
            [`${declare} [${x}, ${y}]`, x, y],
            [`${declare} [${x}, ${y},]`, x, y],
            [`${declare} [, ${y}]`, y],
            [`${declare} [${x}]`, x],
            [`${declare} [${x} = 1, ...${y}]`, x],
            [`${declare} ${x}`, `${x}[1]`],
          );
    const inner = { ...withNumbers(scope, ...bound), labels: [...scope.labels, label], current: bound[0] };
    return `${label}: for ${scope.suspends && random(9) === 0 ? "await" : ""} (${head} of ${items}) ${passBody(inner, bound)}`;
  }

  function tupleLoop(scope) {
    const [x, y, z] = [fresh(), fresh(), fresh()];
    const [head, ...bound] = pick(
      [`[[${x}, ${y}], ${z}] of ${grid()}`, x, y, z],
      [`[[, ${y}]] of g.entries()`, y],
      [`[${x}, ${y}] of ${pick("h", "g.keys()", "t(h).values()")}`, x, y],
      [`[${x}] of h`, x],
      [`[${x}, ${y}] of ${pick("words", "paths", "t(paths).entries()")}`, `${x}.length`, y],
      [`[[${x} = 0], ${y}] of paths`, x, y],
    );
    return `for (${pick("const", "let")} ${head}) ${passBody({ ...withNumbers(scope, ...bound), current: bound[0] }, bound)}`;
  }

  function forEach(scope) {
    const [x, y] = [fresh(), fresh()];
    const inner = { ...inFunction(scope, x, y), returns: true, current: y };
    const body = () => `{ ${passBody(inner, [x, y])} }`;
    const callback = pick(
      () => `(${x}, ${y}) => ${body()}`,
      () => `((${x}, ${y}) => ${body()})`,
      () =>
        `function (${x}, ${y}, given) { ${total} += +(given === a) + arguments.length + +(this === undefined); ${body()} }`,
      ...ifOrdered(() => `(${x}, ${y}) => fuel-- < 0 ? boom() : t(${number(inner)})`),
    );
    const call = `${pick(map, map, set, list)}.forEach(${callback}${pick("", "", "", ",", ", box")})`;
    return pick(`${call};`, `t(${call});`, `(() => ${call})();`);
  }

  /** A `set` around a `get`, mostly with operands that can share a probe. The two keys may turn out to differ. */
  function update(scope, receiver, subject) {
    const operand = () => pick("0", "1", "2.5", "-1", "step", ...scope.numbers, ...ifWild("odd", "1n"));
    const get = `${receiver}.get(${subject})`;
    const old = pick(`(${get} ?? ${operand()})`, `(${get} ?? ${operand()})`, `(${get} || ${operand()})`, `${get}!`);
    const sum = pick(`${old} + ${operand()}`, `${old} - ${operand()}`, `${pick(operand, "t(1)")} + ${old}`);
    const call = `${receiver}.set(${subject}, ${sum})`;
    return pick(`${call};`, `${call};`, `t(${call}.size);`);
  }

  function statement(scope) {
    const value = () => number(deeper(scope));
    const [m, same, pair] = [map(), key(deeper(scope)), cell(deeper(scope))];
    const simple = [
      () => `t(${value()});`,
      ...Array(3).fill(() => `t(show(${collected(scope)}));`),
      () => `${m}.set(${same}, ${asValue(`(${m}.get(${same}) ?? ${value()}) + ${value()}`)});`,
      ...Array(3).fill(() => update(scope, pick(m, m, "r", ...ifWild("n")), same)),
      () => update(scope, grid(), pair),
      () => update(scope, ...pooled(deeper(scope))),
      () => `${pooled(deeper(scope)).join(".set(")}, ${asValue(value())});`,
      () => `if (!s.has(${same})) s.add(${same}); else s.delete(${same});`,
      () => `r.set(${same}, ${asValue(`(r.get(${same}) ?? 0) + ${value()}`)});`,
      () => `${grid()}.set(${pair}, ${asValue(`(g.get(${pair}) ?? ${value()}) + ${value()}`)});`,
      () => `if (!${pick("h", "g")}.has(${pair})) h.add(${pair});`,
      () => pick(`l.push(${asValue(value())});`, "if (l.length > 0) l.pop();"),
      () => `t(${pick(m, "s")}.delete(${scope.current}));`,
      () => `${last} = ${value()}; t(self.${last});`,
      () =>
        `flip = !flip ${LINE_END} ${pick("a.get(k) ?? t(2)", "a.get(k)!", "Array.from(s).length", "new Set(s).size")};`,
      ...own.escapes,
      ...inScope(records.statements, deeper(scope)),
      () => `later.push(() => [${scope.numbers}, r.get(1) ?? 0]);`,
      () => `t(new (class { #own = a.get(k) ?? k; static all = [...l]; read = () => this.#own })().read());`,
      ...Array(scope.labels.length > 0 ? 2 : 0).fill(() => `if (${value()} > 1) break;`),
      () =>
        scope.labels.length > 0
          ? `if (${value()} > 1) ${pick("break", "continue")} ${pick("", ...scope.labels)};`
          : "k = 1;",
      () =>
        scope.returns
          ? `if (${value()} > 1) ${pick("return", "return", "throw")} ${pick("t(0)", "a.get(k) ?? k", "a.get(k)!", "[...s].length")};`
          : "k = 2;",
    ];
    const nested = [
      ...Array(9).fill(() => loop(scope)),
      ...Array(4).fill(() => forEach(scope)),
      ...Array(2).fill(() => tupleLoop(scope)),
      ...inScope(records.loops, scope),
      () => `switch (${value()}) { case 1: ${statement(deeper(scope))} default: ${statement(deeper(scope))} }`,
    ];
    const text = pick(...simple, ...(scope.depth < 2 ? nested : []));
    return scope.depth === 0 || random(3) === 0 ? `try { ${text} } catch (error) { caught(error); }` : text;
  }

  const statements = (scope) => Array.from({ length: 1 + random(2) }, () => statement(scope)).join(" ");
  const scope = { depth: 0, numbers: ["k"], labels: [], suspends: true, returns: false, current: "k" };
  const recursive = inFunction(scope, "p");
  return `${pick(`let ${total} = 0, ${last} = 0; export { ${total}, ${last} };`, `export let ${total} = 0, ${last} = 0;`)}
${own.inModule}
export async function* main${id}(
  { t, show, boom, caught, later }: any,
  a: ${MapType}, b: ${MapType}, s: ${SetType}, l: PrimList<float64>,
  n: ${prefix}PrimMap<int53 | null, uint8 | null>, r: ${prefix}PrimMap<object, number>,
  g: ${prefix}PrimMap<tuple<int32, int32>, float64>, h: ${prefix}PrimSet<tuple<float32, int32>>,
  words: ${prefix}PrimMap<text, float64>, paths: ${prefix}PrimMap<sequence<int32>, float64>,
) {
  let k: number = 1, flip = false, fuel = 160;
  const step = 0.25, odd: any = ${pick('"x"', "null", "{ valueOf: () => (a.clear(), r.delete(k), t(1)) }")};
  ${total} = ${last} = 0;
  ${own.atStart}
  ${records.atStart}
  const box = { get m() { return t(a); } };
  const recurArrow = (p: number): number => ${arrowBody(deeper(recursive))};
  function recur(p: number): number { ${statement({ ...recursive, returns: true })} return fuel-- > 150 ? recur(p + 1) : p; }
  ${statements(scope)} ${statement(scope)}
  t(self.${total}); t(${total});
  ${own.atEnd}
  ${records.atEnd}
}`;
}

/**
 * A module, to be saved as main.ts, that exports a program for each of `count` seeds from `firstSeed` on. Each of
 * `programs` has its `seed`, `style`, exported `name` and `source`.
 */
export function generateModule(firstSeed, count) {
  const programs = Array.from({ length: count }, (_, index) => {
    const seed = firstSeed + index;
    const random = randomFrom(seed);
    const style = random.pick(WILD, WILD, PORTABLE, PORTABLE, ORDERLESS);
    const source = withTrivia(generateProgram(seed, style, random), random.pick(1, 3, 10, 30), random);
    return { seed, style, name: `main${seed}`, source };
  });
  return { programs, source: HEADER + programs.map(({ source }) => source).join("\n") };
}
