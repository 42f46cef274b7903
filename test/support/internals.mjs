// What tests need to know of containers' private fields, and of the names in emitted code.

/** Whether it has left its small form. */
export const hasTable = (container) => container.$table !== undefined;

/** Whether a field holds the settings, which belong to no one container. */
export const isSharedField = (name) => name === "$settings" || name === "settings";

/** The array that a lookup probes: its holder, its name, its items to a cell, and the cell of the first home. */
function probedArray(container) {
  const table = container.$table;
  if (table === undefined) return [container, "$index", 1, 0];
  if (table.index !== undefined) return [table, "index", 1, 0];
  return [table, "keys", table.keys.length / (table.leaves * 32), table.firstHome];
}

/** For each key, the cells that looking it up reads, in order, numbered from the first home. */
export function cellsProbed(container, keys, method = "has") {
  const [holder, name, width, first] = probedArray(container);
  const array = holder[name];
  let cells;
  holder[name] = new Proxy(array, {
    get(_, at) {
      if (at !== "length") cells.add(Math.floor(at / width) - first);
      return array[at];
    },
    set: (_, at, value) => Reflect.set(array, at, value),
  });
  try {
    return keys.map((key) => {
      cells = new Set();
      container[method](key);
      return [...cells];
    });
  } finally {
    holder[name] = array;
  }
}

/** The home slots of its table, or the cells of that table's index. */
export const homesOf = (container) => 2 ** (32 - container.$table.shift);

/** Emitted code with each specialization's classes folded away. */
export function withoutDefinitions(text) {
  const definition =
    /^var \w+_class\$;\n(function [\w$]+\((?:base(?:, key)?)?\)) \{\n[\s\S]*?^function \w+_define\$[\s\S]*?^\}/gm;
  return text.replace(definition, "$1 { /* ... */ }");
}

/** Whether its table finds keys with no hashing. */
export const isDirect = ({ $table: table }) => table.isInSequence === true || table.reach === 0;
