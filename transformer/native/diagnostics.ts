// Between TypeScript 7's diagnostics and the classic ones, which are what the hosts and the transform pass around.
import type { TS } from "../compiler.js";
import type * as Api from "./api.js";

const originals = new WeakMap<TS.Diagnostic, Api.Diagnostic>();

/** It has no place of its own, but is printed with that of the original. */
export function fromNative(original: Api.Diagnostic): TS.Diagnostic {
  const { category, code, text: messageText } = original;
  const diagnostic = { category, code, messageText, file: undefined, start: undefined, length: undefined };
  originals.set(diagnostic, original);
  return diagnostic;
}

export function toNative(diagnostic: TS.Diagnostic): Api.Diagnostic {
  const { category, code, messageText, file, start: pos = -1, length = 0 } = diagnostic;
  const plain = { category, code, text: messageText as string, pos, end: pos + length };
  if (file === undefined) return originals.get(diagnostic) ?? plain;
  const [startPosition, endPosition] = [pos, plain.end].map((offset) => file.getLineAndCharacterOfPosition(offset));
  const starts = file.getLineStarts();
  const sourceLines = starts.slice(startPosition.line, endPosition.line + 1).map((start, index) => {
    const line = startPosition.line + index;
    return { line, text: file.text.slice(start, starts[line + 1]) };
  });
  return { ...plain, fileName: file.fileName, startPosition, endPosition, sourceLines };
}
