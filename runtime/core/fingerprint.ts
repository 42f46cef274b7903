/**
 * A hash of the runtime's source, filled in by the build. Code that depends on the kernel's inner layout (emitted
 * classes, inlined call sites, shared tables) is used only by a runtime with the same fingerprint.
 */
export const FINGERPRINT: string = "unbuilt";
