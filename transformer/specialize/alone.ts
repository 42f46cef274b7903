// The statements that define a class which stands alone, and return it.
import { generate } from "astring";
import type { Specialization } from "../containers.js";
import { Evaluator, GLOBALS } from "./evaluator.js";
import { runtimeSource } from "./kernel-source.js";
import { Linker } from "./linker.js";
import { call, type ES, member, name, namesIn, node } from "./tree.js";

interface AloneClasses {
  readonly text: string;
  readonly globals: readonly string[];
}

/** What a `for…of` itself calls. */
const ITERATION = [".Symbol.iterator", ".next", ".value"];

const bodies = new Map<string, AloneClasses>();

/** Those of `members` that start with a dot are the loop's. */
export function aloneClassesOf(specialization: Specialization, members: readonly string[]): AloneClasses {
  const key = `${specialization.registration.family.name} ${specialization.kinds} ${members}`;
  if (!bodies.has(key)) {
    const linker = new Linker(specialization, runtimeSource(), [
      ...members,
      ...(members.includes("$loop") ? ITERATION : []),
    ]);
    const loops = members.some((member) => /^(\$loop|forEach|\$\w+Array)$/.test(member));
    const made = node("NewExpression", { callee: name(linker.shape.Container.name), arguments: [] });
    const evaluator = new Evaluator(linker, name);
    const keep = (anchor: ES.Expression): ES.AnyNode => {
      const scope = new Map([["anchor", { code: anchor }]]);
      return node("ExpressionStatement", {
        expression: evaluator.code(call(name("keepAnchor"), [name("anchor")]), scope),
      });
    };
    const last = [made, ...(loops ? [call(member(made, "$loop"), [])] : [])].map(keep);
    const classes = linker.classes(last);
    const nodes = [...linker.declarations, ...classes, ...last];
    const lines = [...nodes.map((each) => generate(each)), `return ${linker.shape.Container.name};`];
    const globals = [...new Set(nodes.flatMap(namesIn))].filter((text) => GLOBALS.test(text));
    bodies.set(key, { text: lines.join("\n").replace(/^/gm, "  "), globals });
  }
  return bodies.get(key)!;
}
