// Ports another project's source by the edits that its user would make. None of that source is kept here.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { installed } from "./install.mjs";

const NAMES = "PrimMap, PrimSet, int32, int53, reference, sequence, tuple";
const IMPORT = `import { ${NAMES} } from "primmap";\n`;
const REQUIRE = `const { ${NAMES} } = require("primmap");\n`;

/** `entry` and all that it imports by relative path, by path within `root`. */
function reachedFrom(root, entry) {
  const texts = new Map([[entry, ""]]);
  for (const path of texts.keys()) {
    const text = readFileSync(`${root}/${path}`, "utf8");
    texts.set(path, text);
    for (const { fileName } of ts.preProcessFile(text, true, true).importedFiles) {
      if (!fileName.startsWith(".")) continue;
      const imported = posix.join(posix.dirname(path), fileName).replace(/(\.js)?$/, posix.extname(entry));
      if (!texts.has(imported)) texts.set(imported, "");
    }
  }
  return texts;
}

/** `text` with each `[before, after]` edit made throughout. An edit that finds nothing is an error. */
function edited(where, text, edits) {
  return edits.reduce((current, [before, after]) => {
    if (!current.includes(before)) throw new Error(`cannot port ${where}: it does not contain ${before}`);
    return current.replaceAll(before, after);
  }, text);
}

export function rootOf({ name, version }) {
  return installed(`programs/${name}-${version}`, name, version);
}

/**
 * The files of a package that `entry` needs, under a folder of the package's name. `setup` lists, by file, the edits
 * that every contender needs to compile it here. `port` lists those that convert it, which the built-in goes without.
 */
export function sourceOf({ name, version, entry, setup = {}, port = {} }, { plugin, rename = (text) => text }) {
  const files = {};
  for (const [path, original] of reachedFrom(rootOf({ name, version }), entry)) {
    const where = `${name}/${path}`;
    const text = edited(where, original, setup[path] ?? []);
    if (plugin === undefined || port[path] === undefined) files[where] = text;
    else {
      const [directive] = text.match(/^(["']use strict["'];\n)?/);
      const header = /^(import|export) /m.test(text) ? IMPORT : REQUIRE;
      const edits = port[path].map(([before, after]) => [before, rename(after)]);
      files[where] = directive + rename(header) + edited(where, text.slice(directive.length), edits);
    }
  }
  return files;
}
