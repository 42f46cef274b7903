// Each container in both forms, behind one interface, so that both pass the same tests.
import * as exported from "primmap";
import { evaluate } from "./compile.mjs";

const primmap = { ...exported };
const ROLES = { PrimMap: ["key", "value"], PrimSet: ["element"] };

function kindValue(name) {
  if (name.endsWith(" | null")) return primmap.nullable(kindValue(name.slice(0, -7)));
  return name === "reference" ? primmap.reference() : primmap[name === "boolean" ? "bool" : name];
}

function form(name, Class, kinds, given) {
  const options = (more) => (given === undefined ? more : { ...given, ...more });
  return { name, Class, kinds, options, make: (items, more) => new Class(items, options(more)) };
}

/**
 * For each list of kind names, the explicit and the specialized form. `options(more)` adds the kinds where the form
 * needs them, and `make(items?, more?)` constructs.
 */
export function formsOf(container, kindLists) {
  const type = (kind) => (kind === "reference" ? "{} | null | undefined" : kind.replace(/^(?!boolean)/, "p."));
  const classes = kindLists.map((kinds) => `new p.${container}<${kinds.map(type).join(", ")}>().constructor`);
  const { specialized } = evaluate(`import * as p from "primmap";\nexport const specialized = [${classes}];`);
  return kindLists.flatMap((kinds, index) => {
    const label = `${container}<${kinds.join(", ")}>`;
    const given = Object.fromEntries(ROLES[container].map((role, at) => [role, kindValue(kinds[at])]));
    return [
      form(`explicit ${label}`, primmap[container], kinds, given),
      form(`specialized ${label}`, specialized[index], kinds),
    ];
  });
}
