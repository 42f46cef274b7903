// The contract of PrimMap, written plainly over the built-in Map.

const same = (a, b) => a === b || Object.is(a, b);

export class ReferenceMap {
  map = new Map();

  constructor(K, V, { defaultValue = V.zero, keysDomain, keysDomainComplement }) {
    Object.assign(this, { K, V, defaultValue: V.store(defaultValue), keysDomain, keysDomainComplement });
  }

  admit(key) {
    if (!this.K.holds(key)) throw new (this.K.errorFor(key))();
    const stored = this.K.key(key);
    const within = ([min, max]) => stored >= min && stored <= max;
    if (key !== null && this.keysDomain && !within(this.keysDomain)) throw new RangeError();
    if (key !== null && this.keysDomainComplement && within(this.keysDomainComplement)) throw new RangeError();
    return stored;
  }

  checked(value) {
    if (!this.V.holds(value)) throw new (this.V.errorFor(value))();
    return this.V.store(value);
  }

  holds(key, value) {
    return this.has(key) && this.V.holds(value) && same(this.get(key), this.V.store(value));
  }

  has(key) {
    return this.K.holds(key) && this.map.has(this.K.key(key));
  }

  get(key) {
    return this.has(key) ? this.map.get(this.K.key(key)) : undefined;
  }

  getOrDefault(key, fallback = this.defaultValue) {
    return this.has(key) ? this.get(key) : fallback;
  }

  containsValue(value) {
    return [...this.map.keys()].some((key) => this.holds(key, value));
  }

  set(key, value) {
    const stored = this.checked(value);
    this.map.set(this.admit(key), stored);
    return this;
  }

  delete(key) {
    return this.has(key) && this.map.delete(this.K.key(key));
  }

  clear() {
    this.map.clear();
  }

  put(key, value) {
    const previous = this.getOrDefault(key);
    this.set(key, value);
    return previous;
  }

  putIfAbsent(key, value) {
    return this.has(key) ? this.get(key) : this.put(key, value);
  }

  getOrInsert(key, value) {
    this.putIfAbsent(key, value);
    return this.get(key);
  }

  getOrInsertComputed(key, callback) {
    if (!this.has(key)) this.set(key, callback(this.admit(key)));
    return this.get(key);
  }

  replace(key, ...values) {
    if (values.length === 1) return this.has(key) ? this.put(key, values[0]) : this.defaultValue;
    return this.holds(key, values[0]) && Boolean(this.set(key, values[1]));
  }

  remove(key, ...expected) {
    if (expected.length === 1) return this.holds(key, expected[0]) && this.delete(key);
    const previous = this.getOrDefault(key);
    this.delete(key);
    return previous;
  }

  addValue(key, delta, initial) {
    const start = this.has(key) || initial === undefined ? this.getOrDefault(key) : this.checked(initial);
    const type = this.V.plainZero === undefined ? typeof (start ?? delta) : typeof this.V.plainZero;
    if (typeof delta !== type || (type !== "number" && type !== "bigint")) throw new TypeError();
    if (type === "number" && !this.V.holds(0.5) && !Number.isInteger(delta)) throw new RangeError();
    return this.set(key, start === null || start === undefined ? delta : start + delta).get(key);
  }

  commit(key, value) {
    if (value === undefined) this.delete(key);
    else this.set(key, value);
    return this.getOrDefault(key);
  }

  compute(key, callback) {
    return this.commit(key, callback(this.getOrDefault(key), this.admit(key)));
  }

  computeIfAbsent(key, callback) {
    return this.has(key) ? this.get(key) : this.commit(key, callback(this.admit(key)));
  }

  computeIfPresent(key, callback) {
    return this.has(key) ? this.compute(key, callback) : this.defaultValue;
  }

  merge(key, value, callback) {
    if (this.has(key)) return this.commit(key, callback(this.get(key), value));
    this.checked(value);
    return this.commit(key, value);
  }

  setAll(entries) {
    const checked = entries.map(([key, value]) => [this.checked(value), this.admit(key)]);
    for (const [value, key] of checked) this.map.set(key, value);
    return this;
  }

  replaceAll(callback) {
    for (const [key, value] of this.map) this.set(key, callback(value, key));
  }

  removeIf(test) {
    return [...this.map].filter(([key, value]) => test(value, key) && this.map.delete(key)).length > 0;
  }

  view(matches) {
    const any = (items) => (value, key) => items.some((item) => matches(item, key, value));
    return {
      has: (item) => [...this.map].some(([key, value]) => matches(item, key, value)),
      removeAll: (items) => this.removeIf(any(items)),
      retainAll: (items) => this.removeIf((value, key) => !any(items)(value, key)),
    };
  }

  keyView() {
    return this.view((item, key) => this.K.holds(item) && same(this.K.key(item), key));
  }

  valueView() {
    return this.view((item, key) => this.holds(key, item));
  }

  entryView() {
    return this.view(([item, value], key) => this.holds(item, value) && same(this.K.key(item), key));
  }
}
