// The scripts of .vue and .svelte files. Their frameworks compile them, so all that can be done is to refuse one early.
import { readFileSync } from "node:fs";
import { ts, useCompiler } from "../../../compiler.js";
import { findCompiler } from "../installation/find-compiler.js";
import { untypedDiagnostics } from "./checks.js";
import { diagnosticsFailure, type Failure } from "./failure.js";

/** A comment, or a script and its text. An attribute such as `generic` may hold a `>`. */
const SCRIPT_OR_COMMENT = /<!--[\s\S]*?-->|<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>([\s\S]*?)<\/script\s*>/g;

/** The text with all but its scripts blanked out, so that positions stay. */
function scriptsIn(text: string): string {
  let scripts = "";
  for (const { 0: whole, 1: code, index } of text.matchAll(SCRIPT_OR_COMMENT)) {
    if (code === undefined) continue;
    const start = index + whole.lastIndexOf("</") - code.length;
    scripts += text.slice(scripts.length, start).replace(/[^\r\n]/g, " ") + code;
  }
  return scripts;
}

export function checkComponent(path: string, root: string): Failure | undefined {
  const text = readFileSync(path, "utf8");
  if (!text.includes("primmap")) return undefined;
  useCompiler(findCompiler(root));
  const file = ts.createSourceFile(path, scriptsIn(text), ts.ScriptTarget.Latest, true, ts.ScriptKind.TS);
  const diagnostics = untypedDiagnostics(file, "Construct the container in a .ts file", { isSelfContained: true });
  return diagnostics.length === 0 ? undefined : diagnosticsFailure(diagnostics);
}
