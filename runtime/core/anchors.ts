// V8 forgets how a class's objects are laid out when the last of them is collected, and throws away all the code that
// it had optimized for them. Iterators and tables are often all dead at once, so one of each is kept for good.

const kept: object[] = [];

/** Keeps an object that is of no other use. Changing its fields spares the engine from assuming that none ever does. */
export function keepAnchor(anchor: object): void {
  const fields = anchor as Record<string, unknown>;
  for (const [name, value] of Object.entries(fields)) {
    if (typeof value !== "object") fields[name] = typeof value === "number" ? value - 1 : !value;
  }
  kept.push(anchor);
}
