// Adds primmap's entry to a tsconfig's plugins. Only `extends` needs a compiler, which a new project may lack.
import { dirname } from "node:path";
import { findNodeAtLocation, getNodeValue, type Node } from "jsonc-parser";
import { useCompiler } from "../../compiler.js";
import { parseConfig, pluginsOf } from "../shared/config/tsconfig.js";
import { isOurEntry, TRANSFORMER } from "../shared/config/tsconfig-path.js";
import { diagnosticsFailure } from "../shared/errors/failure.js";
import { findCompiler } from "../shared/installation/find-compiler.js";
import type { JsonFile } from "./json-file.js";

const FLAG = `"transformProgram": true`;
export const ENTRY = `{ "transform": "${TRANSFORMER}", ${FLAG} }`;

function nodeAt(file: JsonFile, path: string[], type: "object" | "array"): Node | undefined {
  const node = findNodeAtLocation(file.root, path);
  if (node === undefined || node.type === type) return node;
  throw file.error(node.offset, `"${path.at(-1)}" must be an ${type}`);
}

/** A base that is missing, unreadable, circular, empty or no object. Codes below 2000 are errors of syntax. */
const BROKEN_BASE = [6053, 5083, 18000, 18051, 5092];

/** The plugins in force for a tsconfig. Its own list replaces an inherited one. */
function pluginsFor(file: JsonFile): unknown[] {
  const own = nodeAt(file, ["compilerOptions", "plugins"], "array");
  if (own !== undefined) return getNodeValue(own);
  if (file.value.extends === undefined) return [];
  useCompiler(findCompiler(dirname(file.path)));
  const { options, errors } = parseConfig(file.path);
  const error = errors.find(({ code }) => code < 2000 || BROKEN_BASE.includes(code));
  if (error !== undefined) throw diagnosticsFailure([error]);
  return pluginsOf(options);
}

/** Edits the file in memory, and returns whether that was needed. */
export function addEntry(file: JsonFile): boolean {
  const compilerOptions = nodeAt(file, ["compilerOptions"], "object");
  const plugins = pluginsFor(file);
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
