// Everything that leans on Node's internals. The toolchain tests run it on each supported version.
import Module from "node:module";

type Compile = (code: string, path: string, format?: string) => unknown;

/** Whether a tool such as tsx compiles what `require` loads. It reads the file itself, so no load hook runs. */
export function hasRequireHook(): boolean {
  return ".ts" in require.extensions;
}

/** Lets `replace` change the code of a module just before `require` runs it, whichever tool has compiled it. */
export function onRequire(replace: (path: string, format: string | undefined) => string | undefined): void {
  const prototype = Module.prototype as unknown as { _compile: Compile };
  const { _compile: compile } = prototype;
  prototype._compile = function (code, path, format) {
    const replaced = replace(path, format);
    if (replaced === undefined) return compile.call(this, code, path, format);
    return compile.call(this, replaced, path, format?.replace(/-?typescript$/, "") || undefined);
  };
}

/** Under `node --watch`, makes a change to any of these files restart the program. */
export function watchFiles(list: () => readonly string[]): void {
  if (process.env.WATCH_REPORT_DEPENDENCIES) process.send?.({ "watch:require": list() });
}
