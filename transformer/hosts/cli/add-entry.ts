// Adds primmap's entry to a tsconfig's plugins. It needs no compiler, since a new project may have none that will do.
import { existsSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { findNodeAtLocation, getNodeValue, type Node } from "jsonc-parser";
import { locate } from "../shared/find-compiler.js";
import { isOurEntry, TRANSFORMER } from "../shared/tsconfig-path.js";
import { JsonFile } from "./json-file.js";

const FLAG = `"transformProgram": true`;
export const ENTRY = `{ "transform": "${TRANSFORMER}", ${FLAG} }`;

function nodeAt(file: JsonFile, path: string[], type: "object" | "array"): Node | undefined {
  const node = findNodeAtLocation(file.root, path);
  if (node === undefined || node.type === type) return node;
  throw file.error(node.offset, `"${path.at(-1)}" must be an ${type}`);
}

function basesOf(file: JsonFile): string[] {
  const folder = dirname(file.path);
  return [file.value.extends ?? []].flat().map((base) => {
    const name = String(base);
    const spellings = name.endsWith(".json") ? [name] : [`${name}.json`, `${name}/tsconfig.json`, name];
    const isPath = name.startsWith(".") || isAbsolute(name);
    const found = spellings
      .map((each) => (isPath ? resolve(folder, each) : locate(each, folder)))
      .find((path) => path !== undefined && existsSync(path));
    if (found !== undefined) return found;
    throw file.error(findNodeAtLocation(file.root, ["extends"])!.offset, `it extends "${name}", which was not found`);
  });
}

/** The plugins in force for a tsconfig. Its own list replaces an inherited one, and a later base's an earlier one's. */
function pluginsOf(file: JsonFile, seen: readonly string[] = []): unknown[] | undefined {
  if (seen.includes(file.path)) throw file.error(0, "it extends itself");
  const own = nodeAt(file, ["compilerOptions", "plugins"], "array");
  if (own !== undefined) return getNodeValue(own);
  return basesOf(file)
    .map((base) => pluginsOf(new JsonFile(base), [...seen, file.path]))
    .findLast((plugins) => plugins !== undefined);
}

/** Edits the file in memory, and returns whether that was needed. */
export function addEntry(file: JsonFile): boolean {
  const compilerOptions = nodeAt(file, ["compilerOptions"], "object");
  const plugins = pluginsOf(file) ?? [];
  const present = plugins.find(isOurEntry) as { transformProgram?: unknown } | undefined;
  if (present?.transformProgram === true) return false;

  const own = nodeAt(file, ["compilerOptions", "plugins"], "array");
  if (own === undefined) {
    const inherited = plugins.map((each) =>
      JSON.stringify(each === present ? { ...present, transformProgram: true } : each),
    );
    const property = `"plugins": [${[...inherited, ...(present === undefined ? [ENTRY] : [])].join(", ")}]`;
    if (compilerOptions === undefined) file.append(file.root, `"compilerOptions": { ${property} }`);
    else file.append(compilerOptions, property);
  } else if (present === undefined) file.append(own, ENTRY);
  else {
    const entry = own.children![plugins.indexOf(present)];
    const flag = findNodeAtLocation(entry, ["transformProgram"]);
    if (flag === undefined) file.append(entry, FLAG);
    else file.replace(flag, "true");
  }
  return true;
}
