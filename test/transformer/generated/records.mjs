// The structs of a generated program: a map and a list of them, which the built-ins hold as plain objects.

/** `tools` write the program's numbers, keys and values, and the bodies of its loops. */
export function recordsIn(prefix, isWild, pick, { number, key, asValue, fresh, loopBody }) {
  const type = "struct<{ to: int32; weight: float64 }>";
  // A program whose containers are only ever named directly has them stand alone.
  const escapes = pick(false, true, true);
  const named = (name) => () => (escapes ? pick(name, name, `t(${name})`) : pick(name, `${name}!`));
  const [map, list] = [named("edges"), named("stack")];
  const literal = (scope) => {
    const [to, weight] = [key(scope), asValue(number(scope))];
    return pick(
      `{ to: ${to}, weight: ${weight} }`,
      `{ weight: ${weight}, "to": ${to}, }`,
      `({ to: ${to}, weight: 0.5 } as any)`,
      `{ to: 1, weight: ${weight}, more: t(2) }`,
      ...(isWild ? [`{ to: ${to}, get weight() { return t(${asValue("k")}); } }`, `{ to: k, weight: odd }`] : []),
    );
  };
  const record = (scope) => pick(`${map()}.get(${key(scope)})`, `${list()}.at(${pick("0", "-1")})`, `${list()}.pop()`);
  const pattern = (x, y) =>
    pick(`{ to: ${x}, weight: ${y} }`, `{ weight: ${y}, to: ${x} }`, `{ to: ${x} = 1, weight: ${y} }`);
  const binding = (write) => (scope) => write(scope, fresh(), fresh());
  return {
    atStart: `const edges = new ${prefix}PrimMap<int32, ${type}>([[1, { to: 2, weight: 0.5 }]]), stack = new PrimList<${type}>();`,
    atEnd: "for (const { to, weight } of stack) t(to), t(weight); t(edges.size);",
    numbers: [
      (scope) => `(${record(scope)}?.${pick("to", "weight")} ?? 0)`,
      (scope) => `(${record(scope)} ?? { weight: 1 }).weight`,
      (scope) => `${list()}.push(${literal(scope)})`,
    ],
    statements: [
      (scope) => `${map()}.set(${key(scope)}, ${literal(scope)});`,
      (scope) => `${list()}.push(${literal(scope)});`,
      binding((scope, x, y) => `{ const ${pattern(x, y)} = ${record(scope)} ?? ${literal(scope)}; t(${x}); t(${y}); }`),
      ...(isWild ? [(scope) => `${map()}.assign(${key(scope)}, { weight: ${number(scope)} });`] : []),
    ],
    loops: [
      binding((scope, x, y) => `for (const [, ${pattern(x, y)}] of ${map()}) ${loopBody(scope, x, y)}`),
      binding(
        (scope, x, y) => `for (let ${pattern(x, y)} of ${pick(list, `${map()}.values()`)}) ${loopBody(scope, x, y)}`,
      ),
    ],
  };
}
