// A JSON file with comments, edited so that every byte outside the edit stays as it was.
import { readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { Code } from "../../diagnostics.js";
import { failure } from "../shared/errors/failure.js";

interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const codecOf = (encoding: BufferEncoding): Codec => ({
  decode: (bytes) => bytes.toString(encoding),
  encode: (text) => Buffer.from(text, encoding),
});

const UTF16_BIG_ENDIAN: Codec = {
  decode: (bytes) => Buffer.from(bytes).swap16().toString("utf16le"),
  encode: (text) => Buffer.from(text, "utf16le").swap16(),
};

function codecFor(bytes: Buffer): Codec {
  const mark = bytes.length % 2 === 0 ? bytes.toString("hex", 0, 2) : "";
  if (mark === "fffe") return codecOf("utf16le");
  if (mark === "feff") return UTF16_BIG_ENDIAN;
  // Whatever code page a file that is not UTF-8 has, Latin-1 gives its bytes back unchanged.
  return codecOf(Buffer.from(bytes.toString()).equals(bytes) ? "utf8" : "latin1");
}

/**
 * The compiler takes any character in a string, and after a backslash. In Shift-JIS, Big5 and GBK, the second byte of a
 * character can be a backslash.
 */
const TOLERATED = ["InvalidEscapeCharacter", "InvalidCharacter"];

export class JsonFile {
  private readonly codec: Codec;
  private text: string;

  constructor(readonly path: string) {
    const bytes = readFileSync(path);
    this.codec = codecFor(bytes);
    this.text = this.codec.decode(bytes);
    // The compiler takes a file that is empty, or all comments, for an empty object.
    if (this.parse() === undefined)
      this.text += `${/^\ufeff?$|\n$/.test(this.text) ? "" : this.newline}{}${this.newline}`;
  }

  get root(): Node {
    return this.parse()!;
  }

  get value(): Record<string, unknown> {
    return getNodeValue(this.root);
  }

  /** An error at a place in the file. */
  error(offset: number, cause: string): Error {
    const lines = this.text.slice(0, offset).split("\n");
    const place = `${relative(".", this.path)}(${lines.length},${lines.at(-1)!.length + 1})`;
    return failure({ code: Code.noProject, message: `primmap cannot read ${place}: ${cause}.` });
  }

  /** Adds a last item to an object or array: on a line of its own, if the closing bracket has one. */
  append(parent: Node, item: string): void {
    const last = parent.children?.at(-1);
    const close = parent.offset + parent.length - 1;
    const lastEnd = last === undefined ? parent.offset + 1 : last.offset + last.length;
    const tail = this.text.slice(lastEnd, close);
    const trailingComma = tail.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "").includes(",") ? "," : "";
    const closingLine = /\r?\n([ \t]*)$/.exec(tail);
    if (closingLine === null) {
      const pad = last === undefined && parent.type === "object" ? " " : "";
      this.splice(lastEnd, 0, last === undefined ? pad + item + pad : `, ${item}`);
      return;
    }
    const step = /^[ \t]+(?=")/m.exec(this.text)?.[0] ?? "  ";
    const lastIndent = last && /\n([ \t]*)[^\n]*$/.exec(this.text.slice(parent.offset, last.offset))?.[1];
    const indent = lastIndent ?? closingLine[1] + step;
    this.splice(lastEnd + closingLine.index, 0, this.newline + indent + item + trailingComma);
    if (last !== undefined && trailingComma === "") this.splice(lastEnd, 0, ",");
  }

  replace(node: Node, text: string): void {
    this.splice(node.offset, node.length, text);
  }

  save(): void {
    writeFileSync(this.path, this.codec.encode(this.text));
  }

  private get newline(): string {
    return this.text.includes("\r\n") ? "\r\n" : "\n";
  }

  private splice(offset: number, length: number, text: string): void {
    this.text = this.text.slice(0, offset) + text + this.text.slice(offset + length);
  }

  private parse(): Node | undefined {
    const errors: ParseError[] = [];
    // The compiler skips a byte-order mark and a no-break space as it does any space.
    const text = this.text.replace(/^\ufeff|\u00a0(?=[\s\u00a0]*["{}[\]/])/g, " ");
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    for (const { error, offset } of errors) {
      const name = printParseErrorCode(error);
      if (!TOLERATED.includes(name)) throw this.error(offset, name.replace(/\B[A-Z]/g, " $&").toLowerCase());
    }
    if (root !== undefined && root.type !== "object") throw this.error(root.offset, "an object is expected");
    return root;
  }
}
