// Which emitted expressions can be moved or dropped. The kernel has no getters on its hot paths, so reads are pure.
import { childrenOf, descendants, type ES } from "./tree.js";

const PURE_GLOBALS = ["Math", "Number", "BigInt", "Object", "Array"];

/** Whether the node itself, apart from its operands, changes something or makes an object. */
function isEffect(node: ES.AnyNode): boolean {
  if (node.type !== "CallExpression") return /^(Assignment|Update|New)Expression$/.test(node.type);
  const owner = node.callee.type === "MemberExpression" ? node.callee.object : node.callee;
  if (node.callee.type === "MemberExpression" && (node.callee.property as ES.Identifier).name === "assign") return true;
  return owner.type !== "Identifier" || !PURE_GLOBALS.includes(owner.name);
}

export function isPure(node: ES.Expression): boolean {
  return !descendants(node).some(isEffect);
}

/** Whether it costs nothing to repeat, and no inlined callee can change it. */
export function isAtom(node: ES.Expression): boolean {
  return node.type === "Identifier" || node.type === "ThisExpression";
}

/**
 * The most times that one run of `root` evaluates `target`, or `Infinity` if it may do so after it has changed
 * something.
 */
export function readsOf(root: ES.Expression, target: ES.Identifier): number {
  interface State {
    readonly reads: number;
    readonly changed: boolean;
  }
  const scan = (before: State, node: ES.AnyNode): State => {
    if (node === target) return { ...before, reads: before.changed ? Infinity : before.reads + 1 };
    if (node.type === "ConditionalExpression") {
      const tested = scan(before, node.test);
      const [yes, no] = [scan(tested, node.consequent), scan(tested, node.alternate)];
      return { reads: Math.max(yes.reads, no.reads), changed: yes.changed || no.changed };
    }
    const after = childrenOf(node).reduce(scan, before);
    return isEffect(node) ? { ...after, changed: true } : after;
  };
  return scan({ reads: 0, changed: false }, root).reads;
}
