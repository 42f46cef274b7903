// The containers that a generated program makes for itself. Each stands alone, unless the program lets it escape.

/** Each shows whether it was given the whole container: one that stands alone has no iterator and no name. */
const ESCAPES = [
  (map) => `whole(${map}.set(1, 2));`,
  (map) => `whole(${map}.set(1, 2).set(3, 4) || 0);`,
  (map) => `whole((0, ${map}));`,
  (map) => `whole((() => ${map}.set(0, 1))());`,
  (map) => `${map}.forEach((p, q, given) => whole(given));`,
  (map) => `${map}.forEach((...given) => whole(given[2]));`,
  (map) => `${map}.forEach(function () { whole(arguments[2]); });`,
  (map) => `{ const items = ${map}.keys(); t(show([...items])); }`,
  (map) => `{ const [first] = ${map}; t(typeof first); }`,
  (map) => `{ const { other = ${map} } = box as any; whole(other); }`,
  (map) => `try { throw ${map}; } catch (thrown) { whole(thrown); }`,
];

/** Source for the program `id`: declarations, expressions that give each sort of container, and statements. */
export function ownContainers(id, prefix, isWild, pick) {
  // Each specialization is dear to compile, so neighbours agree on one more sort. Few of them use it, so that its
  // class has other members from one module to the next.
  const extra = id % 8 === 0 ? ["int53", "tuple", "sequence", "float64", "none"][Math.floor(id / 50) % 5] : "none";
  const key = /\d/.test(extra) ? extra : "int32";
  const type = `${prefix}PrimMap<${key}, float64>`;
  const sized = () => pick("", "", ", { expectedSize: 600 }");
  const newMap = () => `new ${prefix}PrimMap<${key}, float64>([[0, 1], [2, 0.5], [5, 3]]${sized()})`;
  const whole =
    "const whole = (given: any) => t(show([...given]) + typeof given.entries + given[Symbol.toStringTag].slice(-3));";
  const [map, inModule, start] = pick(
    ["o", "", `const o = ${newMap()};`],
    ["o", "", `let o: ${type} | undefined; o ??= ${newMap()};`],
    // Unset, until a statement sets it.
    ...(isWild ? [["o", "", `${pick("let", "var")} o: ${type} | undefined${pick("", " = undefined")};`]] : []),
    // Shadowed, by a caught value that a `var` then assigns.
    ["o", "", `try { throw 0; } catch (o) { var o: ${type} = ${newMap()}; t(o.set(1, 5).get(1)); } o = ${newMap()};`],
    // Ambient, and so a global.
    [
      `o${id}`,
      `declare global { var o${id}: ${type}; }`,
      `globalThis.o${id} = undefined; o${id} = ${newMap()}; whole(globalThis.o${id});`,
    ],
    // Named like a field.
    ["m", "", `const m = ${newMap()};`],
    [`o${id}`, `let o${id} = ${newMap()};`, `o${id} = ${newMap()};`],
  );
  const field = `const holder = new (class {
    m = ${newMap()};
    take(p: number) { ${map === "m" ? "this.m.set(p, (m.get(p) ?? 0) + 1);" : ""} return this.m.get(p) ?? 0; }
    #seen = new ${prefix}PrimSet<int32>();
    see(p: number) { ${pick("this.#seen.add(p);", "this.#seen.delete(p - 1); this.#seen.add(p);", "whole(this.#seen.add(p));")} return this.#seen.size; }
  })();`;
  const [wideKind, wideKey] =
    { tuple: ["tuple<int32, int32>", "[1, 0]"], sequence: ["sequence<int32>", "[1]"] }[extra] ?? [];
  // The built-ins have no such keys.
  const hasWide = isWild && wideKind !== undefined;
  const wide = `const wide = new ${prefix}PrimMap<${wideKind}, float64>([[${wideKey}, 2]]${sized()});`;
  return {
    inModule,
    atStart: `${whole} ${start} const z = new ${prefix}PrimSet<int32>([1, 4]${sized()}); ${isWild ? `const y = new PrimList<float64>([3, 0.5]${sized()});` : ""} ${field} ${hasWide ? wide : ""}`,
    atEnd: `t(show(new Map(${map}))); t(show([...z])); t(holder.see(2)); ${hasWide ? "t(show([...wide]));" : ""}`,
    maps: [map, map, `${map}!`],
    sets: ["z"],
    lists: isWild ? ["y"] : [],
    grids: hasWide && extra === "tuple" ? ["wide", "wide", "wide"] : [],
    paths: hasWide && extra === "sequence" ? ["wide", "wide"] : [],
    escapes: [
      () => pick(...ESCAPES.map((way) => way(map)), `whole({ ${map} }.${map});`, `whole(eval("${map}"));`),
      "t(holder.see(k % 16 | 0));",
      "t(holder.take(2));",
      `t(show(new Map(${map})));`,
      `{ const ${map} = t(a); whole(${map}); }`,
      start.startsWith("const") ? "k = 2;" : `${map} ${pick("=", "??=")} ${newMap()};`,
    ],
  };
}
