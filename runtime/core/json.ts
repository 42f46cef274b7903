import { show } from "./errors.js";

/** The items of what `toJSON` returned, or of its text. `where` starts an error message. */
export function jsonItems(where: string, json: unknown): readonly unknown[] {
  let items = json;
  try {
    if (typeof json === "string") items = JSON.parse(json.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new SyntaxError(`${where} the text is not JSON (${(error as Error).message})`);
  }
  if (!Array.isArray(items)) throw new TypeError(`${where} expected an array, not ${show(items)}`);
  return items;
}
