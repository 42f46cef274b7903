// TypeScript 7 counts positions in a file's bytes, and its API decodes those bytes by other rules. The two agree only on
// well-formed UTF-8, so the compiler is handed any other file as text.
import { readFileSync } from "node:fs";

export interface Decoded {
  /** As Node reads what tsc writes: bytes that are not UTF-8 become U+FFFD. */
  readonly text: string;
  /** Whether the compiler's positions in the file on disk are sure to be those of `text`. */
  readonly isExact: boolean;
}

/** The API drops a second one from the text, and still counts it. */
const BYTE_ORDER_MARKS = /^\ufeff+/;

function decode(bytes: Buffer): Decoded {
  const mark = bytes.toString("hex", 0, 2);
  if (mark !== "fffe" && mark !== "feff") {
    const text = bytes.toString();
    return { text, isExact: !text.includes("\ufffd") && !text.startsWith("\ufeff\ufeff") };
  }
  const units = bytes.subarray(0, bytes.length & ~1);
  // The way through UTF-8 replaces lone surrogates, which no message to the compiler may hold.
  const text = Buffer.from((mark === "feff" ? units.swap16() : units).toString("utf16le")).toString();
  return { text, isExact: !text.startsWith("\ufeff\ufeff") };
}

/** Nothing for a file that is no longer there. */
export function readDecoded(path: string): Decoded | undefined {
  try {
    const { text, isExact } = decode(readFileSync(path));
    return { text: text.replace(BYTE_ORDER_MARKS, ""), isExact };
  } catch {
    return undefined;
  }
}
