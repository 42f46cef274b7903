/** A value as an error message shows it. Never calls into the value, so it cannot throw. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) === value) return Object.prototype.toString.call(value);
  return Object.is(value, -0) ? "-0" : String(value);
}
