// Finds the place in the program that made a call.
import { runInNewContext } from "node:vm";
import type { Frame } from "../site.js";
import { bare } from "./built-ins.js";

export type Callee = (...args: never[]) => unknown;

/** Another realm's, so that the program's own stack traces keep their settings. */
const { Error: Tracer, Object: Holder }: typeof globalThis = runInNewContext("({ Error, Object })");
Tracer.stackTraceLimit = 1;
Tracer.prepareStackTrace = (_, calls) => (calls.length === 0 ? undefined : calls[0]);

/** Nothing, if `callee` is not on the stack or the stack cannot be read now. */
export function callerOf(callee: Callee): NodeJS.CallSite | undefined {
  const holder: { stack?: NodeJS.CallSite | string } = new Holder() as object;
  Tracer.captureStackTrace(holder, callee);
  const { stack } = holder;
  // While the engine is formatting one stack trace, it gives any other as text.
  if (typeof stack !== "object") return undefined;
  // The engine ignores a callee that is a proxy.
  return stack.getFileName() === __filename ? undefined : stack;
}

/** Code given to `eval`, as are the modules of a webpack development build, has only the name in its `sourceURL`. */
function fileOf(call: NodeJS.CallSite): string {
  const file = call.getFileName() || call.getScriptNameOrSourceURL();
  return !file || file === "evalmachine.<anonymous>" ? "" : file;
}

/** The same for all calls from one place. */
export function idOf(call: NodeJS.CallSite): string {
  return `${call.getPosition()}:${fileOf(call) || call.getScriptHash()}`;
}

export function frameOf(call: NodeJS.CallSite | undefined): Frame {
  const file = call === undefined ? "" : fileOf(call);
  return bare({
    file: file || "<anonymous>",
    line: call?.getLineNumber() ?? 0,
    column: call?.getColumnNumber() ?? 0,
    offset: call?.getPosition() ?? 0,
    scriptHash: file ? "" : (call?.getScriptHash() ?? ""),
  });
}
