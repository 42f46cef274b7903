import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT, Folder } from "./folder.mjs";

/** The command that runs the checkout's own build of `primmap`. */
export const PRIMMAP = `node "${join(CHECKOUT, "dist/cjs/transformer/hosts/cli/main.js")}"`;

/** A project in which "primmap" is the checkout, and so has the checkout's compiler. */
export function linkedProject(files) {
  const folder = new Folder().write({ "package.json": { type: "module" }, ...files });
  mkdirSync(join(folder.path, "node_modules"), { recursive: true });
  symlinkSync(CHECKOUT, join(folder.path, "node_modules/primmap"), "junction");
  return folder;
}

/** Ways in which people save the same text. */
export const ENCODINGS = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 and CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};
