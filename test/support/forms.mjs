// Each container in both forms, behind one interface, so that both pass the same tests.
import * as exported from "primmap";
import { hasTable } from "./internals.mjs";
import { sampled } from "./matrix.mjs";
import { sampleOf } from "./samples.mjs";
import { kindValue, specializedClass } from "./specialized.mjs";

const primmap = { ...exported };
const ROLES = { PrimMap: ["key", "value"], PrimSet: ["element"] };

export const MAPS = ["PrimMap", "OrderedPrimMap"];
export const SETS = ["PrimSet", "OrderedPrimSet"];

function form(name, Class, kinds, given) {
  const options = (more) => (given === undefined ? more : { ...given, ...more });
  const make = (items, more) => new Class(items, options(more));
  const isOrdered = Class.name.startsWith("Ordered");
  const keepsOrder = isOrdered || /^(reference|text|sequence)/.test(kinds[0]);
  return { name, Class, kinds, options, make, isOrdered, keepsOrder };
}

/** `count` items for a form's constructor, whose keys are distinct as far as the kind has so many. */
export function itemsFor({ kinds }, count, from = 0) {
  const [K, V] = kinds.map(sampleOf);
  return Array.from({ length: count }, (_, n) => (V ? [K.near(from + n), V.near(n % 100)] : K.near(from + n)));
}

/** The most items that a form holds before it takes a table, or 2 for booleans, which never need one. */
export function smallLimitOf(form) {
  return [8, 64, 256, 512].find((count) => hasTable(form.make(itemsFor(form, count + 1)))) ?? 2;
}

/**
 * For each class that is named and each list of kind names, the explicit and the specialized form. `options(more)` adds
 * the kinds where the form needs them, and `make(items?, more?)` constructs. A sample has one in `oneIn` of them, and
 * gives each class and form other kinds.
 */
export function formsOf(containers, kindLists, oneIn = 1) {
  return [containers].flat().flatMap((container, index) => {
    const [explicit, specialized] = [0, 1].map((shift) => sampled(kindLists, oneIn, index * 2 + shift));
    const roles = ROLES[container.replace("Ordered", "")];
    return kindLists.flatMap((kinds) => {
      const label = `${container}<${kinds.join(", ")}>`;
      const given = Object.fromEntries(roles.map((role, at) => [role, kindValue(kinds[at])]));
      return [
        ...(explicit.includes(kinds) ? [form(`explicit ${label}`, primmap[container], kinds, given)] : []),
        ...(specialized.includes(kinds)
          ? [form(`specialized ${label}`, specializedClass(container, kinds), kinds)]
          : []),
      ];
    });
  });
}
