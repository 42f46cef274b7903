import type { FileCompiler } from "../shared/per-file/file-compiler.js";

/** The part of webpack's loader context that is used here. What is optional, Turbopack may lack. */
export interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery?: string;
  readonly rootContext?: string;
  readonly loaders?: readonly { readonly path: string }[];
  readonly _compilation?: object;
  readonly _module?: { readonly type?: string };
  /** Set by `primmap/webpack`, which also decides when a module is out of date. */
  primmap?: FileCompiler;
  getOptions(): unknown;
  addDependency(path: string): void;
  addMissingDependency(path: string): void;
  callback(error: Error | null, code?: Uint8Array | string, map?: unknown): void;
}
