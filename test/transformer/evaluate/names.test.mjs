// What is emitted depends on what the runtime's code does, and not on the names of its locals or its folders.
import assert from "node:assert/strict";
import { posix } from "node:path";
import { parse } from "acorn";
import { DESCRIPTORS, methodsOf, specializationFor } from "../../../dist/cjs/transformer/containers.js";
import { RuntimeSource, runtimeSource } from "../../../dist/cjs/transformer/evaluate/source.js";
import { EFFECTS } from "../../../dist/cjs/transformer/evaluate/tags.js";
import { linkInheriting, linkStandalone } from "../../../dist/cjs/transformer/link/roots.js";
import { sampled } from "../../support/matrix.mjs";
import { test } from "../../support/test.mjs";

const KINDS = {
  key: ["tuple<int32, int16>", "float64 | null", "text", "reference"],
  value: ["float64", "reference", "int64 | null", "boolean"],
  primitive: ["int53", "boolean | null"],
  ordered: ["float64", "uint64", "int32", "float32"],
  sortable: ["tuple<int32, float32>", "uint64", "int32", "float64"],
  width: ["5"],
};

/** Each container at a few kinds, with all the members that let it stand alone. */
const SUBJECTS = DESCRIPTORS.flatMap((descriptor) => {
  const members = [...methodsOf(descriptor).values()].filter(({ tags }) => EFFECTS.some((tag) => tags.has(tag)));
  return (KINDS[descriptor.parameters[0]?.role] ?? [""]).map((_, at) => {
    const kinds = descriptor.parameters.map(({ role }) => KINDS[role][at % KINDS[role].length]);
    return [specializationFor(descriptor, kinds).shape, members.map(({ name }) => name)];
  });
});

/** `text` with a suffix on each name that is not a property, a global, or declared at the top of the file. */
function withLocalsRenamed(text) {
  const tree = parse(text, { ecmaVersion: 2020, sourceType: "module" });
  const tops = tree.body.flatMap((outer) => {
    const { specifiers = [], declarations = [], id } = outer.declaration ?? outer;
    return [...specifiers.map(({ local }) => local), ...declarations.map((each) => each.id), id ?? {}].map(
      ({ name }) => name,
    );
  });
  const edits = [];
  const visit = (node, isShorthand) => {
    if (node.type === "Identifier") {
      const isLocal = !tops.includes(node.name) && !(node.name in globalThis) && node.name !== "arguments";
      if (isLocal) edits.push([node.end, isShorthand ? `: ${node.name}Renamed` : "Renamed"]);
    }
    if (/^(Import|ExportAll)Declaration|MetaProperty|ExportSpecifier/.test(node.type)) return;
    for (const [field, value] of Object.entries(node)) {
      if ((field === "key" || field === "property") && !node.computed) continue;
      const inShorthand = node.shorthand || (isShorthand && field === "left");
      for (const child of [value].flat()) if (child?.type) visit(child, inShorthand);
    }
  };
  visit(tree);
  const renamed = edits
    .sort(([a], [b]) => b - a)
    .reduce((all, [at, added]) => all.slice(0, at) + added + all.slice(at), text);
  return renamed.replace(/@param \{.*?\} \w+/g, "$&Renamed");
}

/** The runtime with other locals, and all its files in one folder. */
function disguised() {
  const flat = (path) => path.replaceAll("/", "-");
  const files = [...runtimeSource().texts].map(([path, text]) => {
    const moved = text.replace(/from "(\..*)"/g, (_, to) => `from "./${flat(posix.join(posix.dirname(path), to))}"`);
    return [flat(path), withLocalsRenamed(moved)];
  });
  return new RuntimeSource(new Map(files));
}

/** Where two variables would have one name, the second gets a number. */
const canonical = ({ text }) => text.replaceAll("Renamed", "").replace(/(?<=[a-zA-Z])[\d_]+\b/g, "");

test("every method whose tags let a container stand alone can be linked", () => {
  for (const [shape, members] of sampled(SUBJECTS, 4)) {
    const Class = new Function(linkStandalone(runtimeSource(), shape, members).text)();
    assert.deepEqual(
      members.filter((member) => !(member in new Class())),
      [],
      shape.label,
    );
  }
});

test("renaming every local and moving every file changes nothing but the locals' names", () => {
  const source = disguised();
  for (const [shape, members] of sampled(
    SUBJECTS.filter((_, at) => at % 5 === 0),
    3,
  )) {
    for (const link of [linkInheriting, linkStandalone]) {
      const [usual, other] = [runtimeSource(), source].map((each) => link(each, shape, members));
      assert.match(other.text, /Renamed/);
      assert.equal(canonical(other), canonical(usual), shape.label);
    }
  }
});
