// Everything that leans on Node's internals. The toolchain tests run it on each supported version.
import Module from "node:module";

type Compile = (code: string, path: string, format?: string) => unknown;

interface Pipe {
  setBlocking?(isBlocking: boolean): void;
}

/** Whether a tool such as tsx compiles what `require` loads. It reads the file itself, so no load hook runs. */
export function hasRequireHook(): boolean {
  return ".ts" in require.extensions;
}

/** Whether a URL stands for a module that `mock.module` of node:test has replaced. */
export function isMocked(url: string): boolean {
  return new URL(url).searchParams.has("node-test-mock");
}

/** A module's format once its types are gone. With none, Node tells it from the syntax. */
export function compiledFormat(format: string | undefined): string | undefined {
  return format?.replace(/-?typescript$/, "") || undefined;
}

/** Lets `replace` change the code of a module just before `require` runs it, whichever tool has compiled it. */
export function onRequire(replace: (path: string, format: string | undefined) => string | undefined): void {
  const prototype = Module.prototype as unknown as { _compile: Compile };
  const { _compile: compile } = prototype;
  prototype._compile = function (code, path, format) {
    const replaced = replace(path, format);
    if (replaced === undefined) return compile.call(this, code, path, format);
    return compile.call(this, replaced, path, compiledFormat(format));
  };
}

/**
 * Runs `work`. Under `node --watch`, a change to any file of `list` then restarts the program.
 * Node tells the watcher of each module of the compiler, which can fill the pipe, and a program that then fails would
 * die with `list` unsent. So writes block meanwhile.
 */
export function watching<T>(work: () => T, list: () => readonly string[]): T {
  if (!process.env.WATCH_REPORT_DEPENDENCIES) return work();
  const key = Object.getOwnPropertySymbols(process).find(({ description }) => description === "kChannelHandle");
  const pipe: Pipe | null | undefined = key && Reflect.get(process, key);
  pipe?.setBlocking?.(true);
  try {
    const result = work();
    process.send?.({ "watch:require": list() });
    return result;
  } finally {
    pipe?.setBlocking?.(false);
  }
}
