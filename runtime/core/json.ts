import { show } from "../kinds/show.js";

/** Two ASCII characters in UTF-16 of either byte order, after what a decoder of bytes makes of the mark. */
const MISREAD_UTF16 = /^[\ufffd\xfe\xff]{0,2}(\0[^\0]\0[^\0]|[^\0]\0[^\0]\0)/;

function whyNotJson(text: string, error: Error): string {
  if (MISREAD_UTF16.test(text)) return "it is UTF-16 that was read as UTF-8; decode it as UTF-16, or save it as UTF-8";
  // The engine's message quotes the text, control characters and all.
  return error.message.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
}

/** The items of what `toJSON` returned, or of its text. `where` starts an error message. */
export function jsonItems(where: string, json: unknown): readonly unknown[] {
  let items = json;
  try {
    if (typeof json === "string") items = JSON.parse(json.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new SyntaxError(`${where} the text is not JSON (${whyNotJson(json as string, error as Error)})`);
  }
  if (!Array.isArray(items)) throw new TypeError(`${where} expected an array, not ${show(items)}`);
  return items;
}
