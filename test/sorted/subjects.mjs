// Sorted maps and sets in both forms, the keys to try them with, and what must be true of their trees.
import assert from "node:assert/strict";
import { SortedPrimMap, SortedPrimSet } from "primmap";
import { sampleOf } from "../support/samples.mjs";
import { kindValue, partsOf, specializedClass } from "../support/specialized.mjs";

export const FORMS = ["explicit", "specialized"];

/** A map, or a set if there is no `value`. `options(more)` adds the kinds where the form needs them. */
export function subjectOf(form, key, value) {
  const isMap = value !== undefined;
  const [Plain, kinds] = isMap ? [SortedPrimMap, [key, value]] : [SortedPrimSet, [key]];
  const given = isMap ? { key: kindValue(key), value: kindValue(value) } : { element: kindValue(key) };
  const Class = () => (form === "explicit" ? Plain : specializedClass(Plain.name, kinds));
  const options = (more) => (form === "explicit" ? { ...given, ...more } : more);
  return {
    name: `${form} ${Plain.name}<${kinds.join(", ")}>`,
    key,
    value,
    isMap,
    Class,
    options,
    make: (items, more) => new (Class())(items, options(more)),
  };
}

export function compare(a, b) {
  if (!Array.isArray(a)) return a < b ? -1 : a > b ? 1 : 0;
  const at = a.findIndex((part, index) => part !== b[index]);
  return at < 0 ? 0 : compare(a[at], b[at]);
}

/** For a kind of key: `store` rounds one, `near(n)` rises with n, `edges` are its extremes, and `bounds` fit no key. */
export function keysOf(kind) {
  if (kind.startsWith("tuple")) {
    const parts = partsOf(kind).map(keysOf);
    const across = (pick) =>
      parts[0][pick].flatMap((first, at) => [0, 1].map((shift) => rest(first, pick, at + shift)));
    const rest = (first, pick, at) => [first, ...parts.slice(1).map((part) => part[pick][at % part[pick].length])];
    return {
      store: (key) => key.map((part, at) => parts[at].store(part)),
      near: (n) => parts.map((part, at) => part.near(at === 0 ? n >> 6 : at === 1 ? (n >> 1) & 31 : n & 1)),
      edges: across("edges"),
      bounds: [...across("bounds"), ...[-Infinity, 0.5, Infinity].map((x) => parts.map((_, at) => (at ? x : 3)))],
    };
  }
  const { key, near, edges } = sampleOf(kind);
  const beyond = typeof near(0) === "bigint" ? [-(2n ** 64n), 2n ** 64n] : [];
  return {
    store: key,
    near: kind.startsWith("float") ? (n) => n / 10 : near,
    edges: edges.filter((edge) => !Number.isNaN(edge)),
    bounds: [-Infinity, Infinity, -0.5, 2.5, 100.1, 2 ** 31, -(2 ** 31) - 0.5, 1e30, ...beyond],
  };
}

/** A class that stands alone lacks the methods that only tests call, so its tree is read through the kernel's. */
function treeOf({ $tree: tree, kernelShape }) {
  if (tree === undefined || kernelShape === undefined) return tree;
  const view = (store, { classes, defaults }) =>
    Object.assign(Object.create(classes.Store.prototype), store, { settings: defaults });
  const { stores } = kernelShape.stores.tree;
  return { ...tree, leaves: view(tree.leaves, stores.leaves), branches: view(tree.branches, stores.branches) };
}

/** The nodes of each level of a container's tree, from the root down, after checking all that its code relies on. */
export function checkTree(container) {
  const tree = treeOf(container);
  if (tree === undefined) return [];
  const levels = Array.from({ length: tree.height + 1 }, () => []);
  const [least, greatest] = [0, 1].map((side) => tree.leaves.order.read(tree.leaves.extremes, side));
  const visit = (node, level, parent, above, bound) => {
    const pool = level === 0 ? tree.leaves : tree.branches;
    const [start, end] = [pool.startOf(node), pool.endOf(node)];
    levels[tree.height - level].push({ node, count: end - start });
    assert.equal(pool.parentOf(node), parent);
    assert.ok(node * 64 <= start && start <= end && end < node * 64 + 64);
    let [total, before] = [0, above];
    for (let place = node * 64; place < node * 64 + 64; place++) {
      const key = pool.keyAt(place);
      if (place < start || place >= end) {
        assert.ok(compare(key, place < start ? least : greatest) === 0, "a free place is padded");
        continue;
      }
      assert.ok((before === undefined || compare(before, key) < 0) && compare(key, bound) <= 0, "keys are in order");
      const count = level === 0 ? 1 : visit(pool.valueAt(place), level - 1, place, before, key);
      assert.ok(level === 0 || tree.counts[place] === count, "a branch counts the keys under each child");
      [total, before] = [total + count, key];
    }
    assert.ok(level === 0 || compare(before, bound) === 0, "a branch's bound is that of its last child");
    return total;
  };
  assert.equal(visit(tree.root, tree.height, -1, undefined, greatest), container.size);

  for (const [depth, nodes] of levels.entries()) {
    const isLeaves = depth === tree.height;
    const pool = isLeaves ? tree.leaves : tree.branches;
    for (const [at, { node, count }] of nodes.entries()) {
      const isAtEnd = at === 0 || at === nodes.length - 1;
      const fewest = depth === 0 ? Math.min(tree.height, 2) : isLeaves && isAtEnd ? Math.min(container.size, 1) : 16;
      assert.ok(count >= fewest, `a node has only ${count} entries`);
      assert.ok(pool.previousOf(node) === nodes.at(at - 1).node && pool.nextOf(pool.previousOf(node)) === node);
    }
  }
  assert.equal(tree.leaves.count, levels.at(-1).length);
  assert.equal(tree.branches.count, levels.slice(0, -1).flat().length);
  return levels;
}

/** The numbers below `count`, in no order. */
export function shuffled(count, random) {
  const numbers = Array.from({ length: count }, (_, n) => n);
  for (let at = 1; at < count; at++) {
    const other = random(at + 1);
    [numbers[at], numbers[other]] = [numbers[other], numbers[at]];
  }
  return numbers;
}
