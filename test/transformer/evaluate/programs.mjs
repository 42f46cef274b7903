// Random kernel code, within the subset that the evaluator takes.

/** They are few, so that they often hide one another. Some are names that the evaluator's own output has. */
const NAMES = ["i", "j", "value", "test", "table", "words", "shape", "settings", "self", "word0"];

/** The arguments of `kernelWith`. */
export function generateKernel(random) {
  const pick = (...choices) => {
    const choice = random.pick(...choices);
    return typeof choice === "function" ? choice() : choice;
  };
  const only = (condition, ...choices) => (condition ? choices : []);
  /** How each function so far is called, given its two own arguments. */
  const calls = [];
  const splits = [];

  /** A scope has the names that can be read, those that can be assigned, and what its function may do. */
  function expression(scope, depth) {
    const leaf = () =>
      pick(
        () => pick("0", "1", "16", "-2", "0.5", "true", "false", "undefined", "null", '"s"', "-0", "x"),
        () => pick("K.count", "K.yes", "K.no", "K.sizes[1]", "LIMIT"),
        () => pick("o.k", "o.shape", "o.settings", "a[1]", "a.length", ...only(scope.hasThis, "this.field")),
        ...Array(4).fill(() => pick("x", ...scope.reads, ...scope.reads)),
      );
    if (depth <= 0) return leaf();
    const e = () => expression(scope, depth - 1 - random(2));
    const callable = calls.filter(({ needsThis }) => scope.hasThis || !needsThis);
    return pick(
      leaf,
      () =>
        `(${e()} ${pick("+", "-", "*", "|", "^", "<<", "<", "===", "!==", "**")} ${e()})`.replace(
          /\((-[\d.]+) \*\*/,
          "(($1) **",
        ),
      ...Array(2).fill(() => `(${e()} ${pick("&&", "||", "??")} ${e()})`),
      () => `(${e()} ? ${e()} : ${e()})`,
      () => `(${pick("!", "- ", "+", "~", "typeof ", "void ")}${e()})`,
      () => `(${e()}, ${e()})`,
      ...Array(2).fill(() => `t(${e()})`),
      () =>
        pick(`(o.k ${pick("=", "-=")} ${e()})`, "o.k++", `(a[${e()} & 3] = ${e()})`, `a[${e()} & 3]--`, "(delete o.k)"),
      () => pick(`o.append(${e()})`, `Math.max(${e()}, ${e()})`, `a[${e()} & 3]`, `t([${e()}, ${e()}]).length`),
      () =>
        pick(
          `(${e()} ? o : null)?.inner.k`,
          `(K.no ? o : undefined)?.append(${e()})`,
          `t({ k: ${e()}, [${e()}]: 1 }).k`,
        ),
      () => `\`\\\\n\${${e()}}\\\`\\\${}"\\n\${${e()}}\``,
      ...Array(scope.mayAssign && scope.lets.length > 0 ? 3 : 0).fill(() => `(${assignment(scope, e)})`),
      ...Array(callable.length > 0 ? 5 : 0).fill(() => random.pick(...callable).call(e(), e())),
      ...only(scope.hasThis, () => `(this.field -= ${e()})`),
    );
  }

  function assignment({ lets }, e) {
    const name = pick(...lets);
    return pick(`${name}++`, `--${name}`, () => `${name} ${pick("=", "+=", "^=")} ${e()}`);
  }

  const without = (scope, names) => ({
    ...scope,
    reads: scope.reads.filter((each) => !names.includes(each.split("[")[0])),
    lets: scope.lets.filter((each) => !names.includes(each)),
  });
  const adding = (scope, name) => ({ ...without(scope, [name]), reads: [...without(scope, [name]).reads, name] });

  /** The names that a block declares cannot be read in it before their declarations. */
  function block(outer, depth, taken = []) {
    const names = [...new Set([pick(...NAMES), pick(...NAMES)].slice(random(3)))].filter(
      (name) => !taken.includes(name),
    );
    let scope = without(outer, names);
    const e = () => expression(scope, 2);
    const lines = names.map((name) => {
      const before = random(3) === 0 ? statement(scope, depth) : "";
      const sort = pick(
        "const",
        "const",
        "pattern",
        ...only(scope.hasLet, "let", "let"),
        ...only(splits.length > 0, "split"),
      );
      const line = {
        const: () => `const ${name} = ${e()};`,
        let: () => `let ${name} = ${e()};`,
        pattern: () => pick(`const { k: ${name} = ${e()} } = o;`, `const [, ${name}] = a;`),
        split: () => `const ${name} = ${random.pick(...splits)(e(), e())};`,
      }[sort]();
      const reads = sort === "split" ? [`${name}[0]`, `${name}[2]`, `${name}["length"]`] : [name];
      scope = { ...scope, reads: [...scope.reads, ...reads], lets: [...scope.lets, ...only(sort === "let", name)] };
      return `${before} ${line}`;
    });
    const last = () => (taken.length > 0 || random(5) === 0 ? `return ${expression(scope, 3)};` : "");
    return `${lines.join(" ")} ${statement(scope, depth)} ${random(2) ? statement(scope, depth) : ""} ${last()}`;
  }

  function statement(scope, depth) {
    const e = () => expression(scope, 2);
    // A loop is unrolled only if nothing inside it assigns a variable with the name of its counter.
    const counter = scope.mayAssign ? pick(...NAMES) : "turn";
    const inner = (more) => `{ ${block({ ...adding(scope, counter), ...more }, depth - 1)} }`;
    const nested = [
      () => `if (${e()}) { ${block(scope, depth - 1)} }`,
      () => `if (${e()}) { ${block(scope, depth - 1)} } else { ${block(scope, depth - 1)} }`,
      () => `{ ${block(scope, depth - 1)} }`,
      ...only(
        scope.hasLet,
        () => `for (let ${counter} = 1; ${counter} < K.count; ${counter}++) ${inner({ inLoop: false })}`,
        () => `for (const ${counter} of K.sizes.length > 0 ? K.sizes : a) ${inner({ inLoop: false })}`,
      ),
      ...only(
        scope.mayAssign,
        () =>
          `for (let ${counter} = 0; ${counter} < 2 && (${expression(adding(scope, counter), 2)} || 1); ${counter}++) ${inner({ inLoop: true })}`,
        () => `try { { ${block(scope, depth - 1)} } if (${e()}) throw ${e()}; } catch (error) { t(typeof error); }`,
        () =>
          `{ const later = (${counter}) => { ${block({ ...adding(scope, counter), inLoop: false }, 0, [counter])} }; t(${e()} + later(${e()})); }`,
      ),
    ];
    return pick(
      () => `t(${e()});`,
      () => `${e()};`,
      ...only(scope.lets.length > 0, ...Array(2).fill(() => `${assignment(scope, e)};`)),
      ...only(scope.inLoop, () => `if (${e()}) ${pick("break", "continue")};`),
      ...only(depth > 0, ...nested),
    );
  }

  const parts = { top: "const LIMIT = 2 ** 4;\n", kind: "", members: "" };
  for (let id = 0; id < 4; id++) {
    const [first, second] = [pick(...NAMES.slice(0, 5)), pick(...NAMES.slice(5))];
    const sort = pick("straight", "straight", "inline", "outlined", "kind", "member", "hot", "split");
    const scope = {
      reads: [first, second],
      lets: [],
      hasLet: sort !== "straight",
      mayAssign: sort === "outlined" || sort === "hot",
      hasThis: sort === "member" || sort === "hot",
    };
    const parameters = `t, o, a, x, ${first}, ${second}${pick("", " = 5")}`;
    const body = () => block(scope, 1, [first, second]);
    const given = (p, q) => `t, o, a, x, ${p}, ${q}`;
    if (sort === "split") {
      const item = () => expression(scope, 2);
      const made = pick(
        `return [${item()}, ${item()}, ${item()}];`,
        `const made = new Array(K.count); for (let at = 0; at < K.count; at++) made[at] = at + ${item()}; return made;`,
      );
      parts.top += `/** @split */\nfunction f${id}(K, ${parameters}) { ${made} }\n`;
      parts.members += `/** @hot */\n$sum${id}(items, last) { return items[0] + items[2] + last; }\n`;
      splits.push((p, q) => `f${id}(K, ${given(p, q)})`);
      calls.push({ needsThis: true, call: (p, q) => `this.$sum${id}(f${id}(K, ${given(p, 1)}), ${q})` });
    } else if (sort === "kind") {
      parts.kind += `/** @inline */\nf${id}(${parameters}) { const K = this; ${body()} }\n`;
      calls.push({ call: (p, q) => `K.f${id}(${given(p, q)})` });
    } else if (scope.hasThis) {
      parts.members += `/** @${sort === "hot" ? "hot" : "inline"} */\n$f${id}(${parameters}) { const K = this.$shape.valueKind; ${body()} }\n`;
      calls.push({ needsThis: true, call: (p, q) => `this.$f${id}(${given(p, q)})` });
    } else {
      const start = sort === "outlined" ? "let unused;" : "";
      parts.top += `${sort === "inline" ? "/** @inline */\n" : ""}function f${id}(K, ${parameters}) { ${start} ${body()} }\n`;
      calls.push({ call: (p, q) => `f${id}(K, ${given(p, q)})` });
    }
  }
  return [block({ reads: [], lets: [], hasLet: true, mayAssign: true, hasThis: true }, 2, ["x"]), parts];
}
