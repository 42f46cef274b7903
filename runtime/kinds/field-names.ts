// What the fields of a struct may be called, and how those names are written.

const LONGEST = 200;

export const MOST_FIELDS = 16;

export function isPlainName(text: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(text);
}

/** A string literal in ASCII, which is JSON too. Nothing in it can end a script in a page. */
export function quote(text: string): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[^ -~]|<(?=[/!])/g, escaped);
}

/** Why no field can have a name. */
export function faultOfName(text: string): string | undefined {
  if (text.startsWith("__")) return "its name starts with two underscores";
  if (text in {}) return "every object has a property of that name";
  return text.length > LONGEST ? `its name has more than ${LONGEST} characters` : undefined;
}

/** The name of a struct, from the name and the kind of each field. Their order does not matter. */
export function structName(fields: readonly (readonly [name: string, kind: string])[]): string {
  const sorted = [...fields].sort(([a], [b]) => (a < b ? -1 : 1));
  return `struct<{ ${sorted.map(([text, kind]) => `${isPlainName(text) ? text : quote(text)}: ${kind}`).join("; ")} }>`;
}

/** Undoes `structName`. */
export function fieldsIn(struct: string): [name: string, kind: string][] {
  return Array.from(struct.matchAll(/([\w$]+|"(?:\\.|[^"\\])*"): (\w+)/g), ([, text, kind]) => [
    text[0] === '"' ? JSON.parse(text) : text,
    kind,
  ]);
}
