import type TS from "typescript";

/** The compiler that made the program being transformed. Its enums differ between versions, so no other will do. */
export let ts: typeof TS;

/** Every entry point calls this before it touches a node. */
export function useCompiler(compiler: typeof TS): void {
  ts = compiler;
}

export type { TS };
