// Random programs that use containers in every way that is rewritten, with operands that misbehave.

export const PRELUDE = `
import { PrimMap, PrimSet, int32, int53, float64, uint8 } from "primmap";
type M = PrimMap<int32, float64>;
type N = PrimMap<int53 | null, uint8 | null>;
type R = PrimMap<string, number>;
type S = PrimSet<int32>;

export let trace: unknown[] = [];
function t<T>(value: T): T { trace.push(typeof value === "object" && value !== null ? "object" : value); return value; }
function boom(): never { throw new Error("boom"); }
const pairs: [number, number][] = [[0, 0], [1, 1], [2, 4], [3, 0], [5, 7]];

class Noisy extends PrimMap<int32, float64> {
  override set(key: number, value: number): this { t("set"); return super.set(key, value + 1); }
  override forEach(callback: any) { t("forEach"); super.forEach(callback); }
  override keys() { t("keys"); return super.keys(); }
}
class Shy extends PrimMap<int32, float64> {
  override get(key: number) { t("get"); return key === 2 ? undefined : super.get(key); }
  override [Symbol.iterator]() { t("iterator"); return super[Symbol.iterator](); }
}
function closing(): any {
  const map = new Map(pairs);
  return Object.assign(map, { *[Symbol.iterator]() { try { yield* map.entries(); } finally { t("closed"); } } });
}

/** What may arrive where the types promise a PrimMap<int32, float64>. */
export const receivers: (() => any)[] = [
  () => new PrimMap<int32, float64>(pairs),
  () => new PrimMap<int32, float64>(pairs, { defaultValue: 3, keysDomain: [0, 30] }),
  () => new PrimMap<int32, float64>(pairs, { keyEquivalence: { hash: (k) => t(k) % 4, equals: (a, b) => a % 4 === b % 4 } }),
  () => PrimMap.updatable<int32, float64>(pairs),
  () => PrimMap.immutable<int32, float64>(pairs),
  () => new PrimMap<uint8, uint8>(pairs),
  () => new Noisy(pairs),
  () => new Shy(pairs),
  () => Object.assign(new PrimMap<int32, float64>(pairs), { has: () => t(true), get: () => t(null) }),
  () => new Map(pairs),
  closing,
  () => new PrimSet<int32>([1, 2]),
  () => undefined,
];

export async function run(program: (...args: any[]) => AsyncGenerator<number, void, number>, first: number, second: number) {
  trace = [];
  const a = receivers[first]();
  const subjects = [a, second < 0 ? a : receivers[second](), new PrimMap<int53 | null, uint8 | null>([[1, null], [null, 2], [3, 3]]), new PrimMap<string, number>(), new PrimSet<int32>([0, 2, 3])];
  const later: (() => unknown)[] = [];
  const steps = program(...subjects, later);
  for (let step = await steps.next(); !step.done; step = await steps.next(step.value + 1)) t("yielded");
  return [trace, later.map((read) => read()), subjects.map((subject) => subject && [...subject.entries()])];
}
`;

/** The source of one program, drawn with `random(n)`, which gives an integer below n. */
export function generateProgram(random) {
  const pick = (...choices) => {
    const choice = choices[random(choices.length)];
    return typeof choice === "function" ? choice() : choice;
  };
  let names = 0;
  const fresh = () => pick("v", "key", "slot") + ++names + pick("", "$");
  const map = () => pick("a", "a", "a", "b", "t(a)", "box.m", "(flip = !flip) ? a : b").replace(/^\(.*/, "($&)");
  const deeper = (scope, change) => ({ ...scope, depth: scope.depth + 1, ...change });

  const key = (scope) =>
    pick(
      () => `${random(7)}`,
      () => pick(...scope.numbers),
      () => pick(...scope.numbers),
      "t(k)",
      "k++",
      () => pick("1.5", "-0", "(null as any)", "40"),
      () => number(deeper(scope)),
    );

  function number(scope) {
    if (scope.depth > 4) return pick("1", "0.5", ...scope.numbers);
    const inner = deeper(scope);
    const callback = deeper(scope, { numbers: [...scope.numbers, "p", "q"], suspends: false });
    return pick(
      () => pick("2", "t(1)", ...scope.numbers),
      () => `(${map()}.get(${key(inner)}) ?? ${number(inner)})`,
      () => `(a.get(k) ?? ${number(inner)})`,
      () => `${map()}.get(${key(inner)})!`,
      () => `(n.get(${key(inner)}) ?? ${number(inner)})`,
      () => `${map()}.getOrDefault(${key(inner)}${pick("", () => `, ${number(inner)}`)})`,
      () => `${map()}.addValue(${key(inner)}, ${number(inner)}${pick("", ", 5")})`,
      () => `${map()}.${pick("put", "getOrInsert")}(${key(inner)}, ${number(inner)})`,
      () =>
        `${map()}.merge(${key(inner)}, ${number(inner)}, (p, q) => ${pick("undefined", () => `p + ${number(callback)}`)})`,
      () =>
        `${map()}.compute(${key(inner)}, ${pick(() => `(p, q) => ${number(callback)}`, "() => 1", "(k) => k++ + k", "function (p) { return { p: p }.p; }")})`,
      () => `(${number(inner)} + ${number(inner)})`,
      () => `(a?.get(${key(inner)}) ?? 0)`,
      () =>
        `(${pick("a.delete(k)", "a.set(k, 9)", "a.clear()", "a.ensureCapacity(99)", "a.set(k + 1, 1)", "k = 3", "[a, b] = [b, a]")}, 1)`,
      () => (scope.suspends ? pick(`(await t(2))`, `(yield 1)`) : "3"),
      () => pick("1", "1", "boom()", '("x" as any)'),
    );
  }

  function loop(scope) {
    const [x, y, label] = [fresh(), fresh(), `l${names}`];
    const [head, ...bound] = pick(
      [`const [${x}, ${y}] of ${map()}`, x, y],
      [`let [, ${y}] of ${map()}.entries()`, y],
      [`const [${x} = t(1)] of ${map()}`, x],
      [`var ${x} of ${map()}.keys()`, x],
      [`const ${x} of ${map()}.values()`, x],
      [`const ${x} of s`, x],
      [`const [${x}, ${y}] of n as Iterable<[number, number]> & N`, x, y],
      [`let ${x} = 0; ${x} < 3 && !s.has(${x} + 50); ${x}++`, x],
    );
    const inner = deeper(scope, {
      numbers: [...scope.numbers, ...bound],
      labels: [...scope.labels, label],
      current: bound[0],
    });
    return `${label}: for (${head}) { if (fuel-- < 0) boom(); ${statements(inner)} }`;
  }

  function forEach(scope) {
    const [x, y] = [fresh(), fresh()];
    const inner = deeper(scope, {
      numbers: [...scope.numbers, x, y],
      labels: [],
      suspends: false,
      returns: true,
      current: y,
    });
    const body = () => `{ if (fuel-- < 0) boom(); ${statements(inner)} }`;
    const callback = pick(
      () => `(${x}, ${y}) => ${body()}`,
      () => `function (${x}, ${y}, self) { t(self === a); ${body()} }`,
      () => `(${x}, ${y}) => fuel-- < 0 ? boom() : t(${number(inner)})`,
    );
    return `${pick(map, "s")}.forEach(${callback});`;
  }

  function statement(scope) {
    const same = pick("k", "k", "2", "t(k)", "k++", () => pick(...scope.numbers));
    const m = map();
    const value = () => number(deeper(scope));
    const simple = [
      () => `t(${value()});`,
      () => `${m}.set(${same}, (${m}.get(${same}) ?? ${value()}) + ${value()});`,
      () => `t(${m}.set(${same}, ${m}.has(${same}) ? ${m}.get(${same})! + ${value()} : 1) === a);`,
      () =>
        `{ const old = ${m}.get(${same}); t(${value()}); ${m}.set(${same}, (old ?? 0) + 1); t(${m}.get(${same})); }`,
      () =>
        `if (!s.has(${same})) { t(${pick("s.add(k + 9).size", "s.delete(0)", "s.tryAdd(k)", value)}); s.add(${same}); }`,
      () => `n.set(${same}, (n.get(${same}) ?? 250) + ${pick("1", "3", value)});`,
      () => `r.set("k" + ${same}, (r.get("k" + ${same}) ?? 0) + ${value()});`,
      () => `t(${m}.delete(${scope.current}));`,
      () =>
        `${pick("for (const _ of s)", "if (flip)", "for (let i = 0; i < 2; i++)")} t(${m}.has(${same})); ${m}.set(${same}, 1);`,
      () => `later.push(() => [${scope.numbers}, r.get("k1") ?? 0]);`,
      () =>
        scope.labels.length > 0
          ? `if (${value()} > 1) ${pick("break", "continue")} ${pick("", ...scope.labels)};`
          : "k = 1;",
      () => (scope.returns ? `if (${value()} > 1) return ${pick("", "t(0)")};` : "k = 2;"),
    ];
    const nested = [
      () => loop(scope),
      () => loop(scope),
      () => loop(scope),
      () => forEach(scope),
      () => forEach(scope),
      () => `switch (${value()}) { case 1: ${statement(deeper(scope))} default: ${statement(deeper(scope))} }`,
    ];
    const text = pick(...simple, ...(scope.depth < 3 ? nested : []));
    return scope.depth === 0 || random(2) === 0 ? `try { ${text} } catch (error) { t(describe(error)); }` : `;${text}`;
  }

  const statements = (scope) => Array.from({ length: 1 + random(3) }, () => statement(scope)).join("\n");
  const scope = { depth: 0, numbers: ["k"], labels: [], suspends: true, returns: false, current: "k" };
  return `async function* (a: M, b: M, n: N, r: R, s: S, later: (() => unknown)[]): AsyncGenerator<number, void, number> {
  let k: number = 1, flip = false, fuel = 200;
  const box = { get m() { return t(a); } };
  ${statements(scope)}\n${statements(scope)}
}`;
}
