import type { Module } from "./emit-module.js";

/** The code with its source map in a comment. */
export function withInlineMap({ code, map }: Module): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code}//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}
