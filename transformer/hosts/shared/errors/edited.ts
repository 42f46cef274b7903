import { readFileSync } from "node:fs";
import { Code } from "../../../diagnostics.js";
import { type Failure, failure } from "./failure.js";

/** We compile what is on disk, so a host that hands us other text would lose the work of whatever changed it. */
export function refuseEdited(text: string, path: string, remedy: string): Failure | undefined {
  // Some bundlers drop a byte-order mark, which counts as white space.
  if (text.trimStart() === readFileSync(path, "utf8").trimStart()) return undefined;
  const message = `primmap must be the first to change '${path}', or another tool's work would be lost. ${remedy}.`;
  return failure({ code: Code.badOption, message });
}
