"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.visit = visit;
exports.report = report;
// A library as it might have been published: it uses each rewrite of the release that added order and tuples.
const primmap_1 = require("primmap");
function visit(size) {
    const visits = new (OrderedPrimMap_tuple_int32_int32_float64$(primmap_1.OrderedPrimMap))();
    for (let n = 0; n < size * 3; n++)
        reassign$(writer$(visits), n % size, 1, carry$((load$(reader$(visits), n % size, 1, carrier$) ? carrier$.carried : 0) + 0.5), carrier$);
    return visits;
}
function report(visits, marks) {
    let [total, last] = [0, 0];
    for (const { part0: x, part1: y, item: count } of parts$(visits))
        total += has$(hasOf$(visits), x, y) ? count : 0;
    for (const { key: key } of keys$(visits))
        last = (reader$(visits).$load(key, carrier$) ? carrier$.carried : carrier$.missing) + key[0];
    forEach$(visits, (count, key) => visits.set(key, count));
    const isMarked = has2$(hasOf2$((marks ?? visits)), 2, 1);
    return [total, last, isMarked, toArray$(visits), arrayFrom$(visits), toMap$(visits).size];
}
function carrier$() {
}
function writerStandIn$(target, method) {
    return {
        $assign: (key, given, carrier) => method.call(target, key, given === carrier ? carrier.carried : given),
        get $reassign() { return this.$assign; }
    };
}
function writer$(target) {
    const method = target.set;
    const own = target["primmap map a5049a5f"];
    return own !== undefined && method === own.set && target.$holdsNumbers ? target : writerStandIn$(target, method);
}
function carry$(value) {
    if (typeof value !== "number")
        return value;
    carrier$.carried = value;
    return carrier$;
}
function reassign$(target, part0, part1, more0, more1) {
    if (target.$reassign2 === undefined)
        return target.$reassign([part0, part1], more0, more1);
    return target.$reassign2(part0, part1, more0, more1);
}
function readerStandIn$(target, method) {
    return {
        $load(key, carrier) {
            const value = method.call(target, key);
            const isMissing = value === undefined || value === null;
            carrier[isMissing ? "missing" : "carried"] = value;
            return !isMissing;
        }
    };
}
function reader$(target) {
    const method = target.get;
    const own = target["primmap map a5049a5f"];
    return own !== undefined && method === own.get && target.$holdsNumbers ? target : readerStandIn$(target, method);
}
function load$(target, part0, part1, more0) {
    if (target.$load2 === undefined)
        return target.$load([part0, part1], more0);
    return target.$load2(part0, part1, more0);
}
function* foreignSteps$(source) {
    for (const [[part0, part1], item] of source)
        yield { part0, part1, item };
}
function parts$(target) {
    const own = target?.["primmap map a5049a5f"];
    if (own === undefined || target[Symbol.iterator] !== own.iterator || target.$keyParts !== 2)
        return foreignSteps$(target);
    return target.$loop(3);
}
function hasOfStandIn$(target, method) {
    return {
        has: (...args) => method.apply(target, args)
    };
}
function hasOf$(target) {
    const method = target.has;
    const own = target["primmap map a5049a5f"];
    return own !== undefined && method === own.has ? target : hasOfStandIn$(target, method);
}
function has$(target, part0, part1) {
    if (target.$has2 === undefined)
        return target.has([part0, part1]);
    return target.$has2(part0, part1);
}
function* foreignSteps2$(source) {
    for (const key of source)
        yield { key };
}
function keys$(target) {
    const own = target?.["primmap map a5049a5f"];
    if (own === undefined || target.keys !== own.keys)
        return foreignSteps2$(target.keys());
    return target.$loop(0);
}
function forEach$(target, callback) {
    const own = target?.["primmap map a5049a5f"];
    if (own === undefined || target.forEach !== own.forEach)
        return target.forEach(callback);
    for (const step = target.$loop(2); !step.next().done;)
        callback(step.item, step.key, target);
}
function hasOf2$(target) {
    const method = target.has;
    const own = target["primmap map a5049a5f"];
    return own !== undefined && method === own.has ? target : hasOfStandIn$(target, method);
}
var tuple$;
function has2$(target, part0, part1) {
    if (target.$keyParts !== 2)
        return target.has([part0, part1]);
    if (tuple$ === undefined)
        tuple$ = [0, 0];
    const key = tuple$;
    key[0] = part0;
    key[1] = part1;
    return target.has(key);
}
function toArray$(target) {
    const own = target?.["primmap map a5049a5f"];
    if (own === undefined || target.values !== own.values)
        return [...target.values()];
    return target.$valueArray();
}
function arrayFrom$(target) {
    const own = target?.["primmap map a5049a5f"];
    if (own === undefined || target.keys !== own.keys)
        return Array.from(target.keys());
    return target.$keyArray();
}
function toMap$(target) {
    const own = target?.["primmap map a5049a5f"];
    if (own === undefined || target[Symbol.iterator] !== own.iterator)
        return new Map(target);
    const copy = new Map();
    for (const { key, item } of target.$loop(2))
        copy.set(key, item);
    return copy;
}
var OrderedPrimMap_tuple_int32_int32_float64_class$;
function OrderedPrimMap_tuple_int32_int32_float64$(base) {
    const known = OrderedPrimMap_tuple_int32_int32_float64_class$;
    return known !== undefined && known.$base === base ? known : OrderedPrimMap_tuple_int32_int32_float64_define$(base);
}
function OrderedPrimMap_tuple_int32_int32_float64_define$(base) {
    return OrderedPrimMap_tuple_int32_int32_float64_class$ = base.$specialize({
        version: 1,
        kernel: "a5049a5f",
        kinds: ["tuple<int32, int32>", "float64"],
        classes(shape, createSlots, epochAfter, flipAbove, lastFound, lastLookup, numberTable, NO_ENTRIES, nextInTree, relocate) {
            class OrderedPrimMap {
                constructor(source, options) {
                    this.$entries = NO_ENTRIES;
                    this.$index = undefined;
                    this.$table = undefined;
                    this.$counts = 0;
                    this.$version = 0;
                    this.$epoch = undefined;
                    let test = options !== undefined || this.$settings === undefined;
                    if (!test)
                        test = typeof source === "object" && source !== null && typeof source[Symbol.iterator] !== "function";
                    if (test) {
                        this.$configure(new.target, source, options);
                    }
                    else if (source !== undefined && source !== null)
                        this.$fill(source, "constructor");
                }
                $search(key) {
                    let test;
                    if (!Array.isArray(key) || key.length !== 2) {
                        test = false;
                    }
                    else {
                        const value = key[0];
                        let value3 = typeof value === "number" && (value | 0) === value;
                        if (value3) {
                            const value2 = key[1];
                            value3 = typeof value2 === "number" && (value2 | 0) === value2;
                        }
                        test = value3;
                    }
                    if (!test || (key[0] | 0) === -981408197)
                        return -2;
                    if (this.$index !== undefined)
                        return this.$probe(key);
                    const word0 = key[0] | 0;
                    const word1 = key[1] | 0;
                    const entries = this.$entries;
                    let slot = (this.$counts >> 16) - 1;
                    while (slot >= 0 && !(entries[slot * 3] === word0 && (entries[slot * 3 + 1] ^ word1) === 0))
                        slot--;
                    return slot;
                }
                $search2(part0, part1) {
                    if (!(typeof part0 === "number" && (part0 | 0) === part0 && (typeof part1 === "number" && (part1 | 0) === part1)) || (part0 | 0) === -981408197)
                        return -2;
                    if (this.$index !== undefined)
                        return this.$probe2(part0, part1);
                    const word0 = part0 | 0;
                    const word1 = part1 | 0;
                    const entries = this.$entries;
                    let slot = (this.$counts >> 16) - 1;
                    while (slot >= 0 && !(entries[slot * 3] === word0 && (entries[slot * 3 + 1] ^ word1) === 0))
                        slot--;
                    return slot;
                }
                $probe(key) {
                    const word0 = key[0] | 0;
                    const word1 = key[1] | 0;
                    const index = this.$index;
                    const once = Math.imul(word0 ^ word0 >>> 16, -1640531535);
                    const word = word1 ^ Math.imul(once ^ once >>> 15, 1935289751);
                    const once2 = Math.imul(word ^ word >>> 16, -1640531535);
                    const hash = Math.imul(once2 ^ once2 >>> 15, 1935289751);
                    const home = (Math.imul(hash >>> 16, index.length - 1) >>> 16) + 1;
                    for (let cell = home, spare = 0;; cell = cell === 1 ? index.length - 1 : cell - 1) {
                        const slot = index[cell] - 1;
                        if (slot < 0)
                            return -2 - (spare === 0 ? cell : spare);
                        const stored = this.$entries[slot * 3];
                        if (stored === word0 && (this.$entries[slot * 3 + 1] ^ word1) === 0)
                            return slot;
                        if (stored === -981408197)
                            spare = cell;
                    }
                }
                $probe2(part0, part1) {
                    const word0 = part0 | 0;
                    const word1 = part1 | 0;
                    const index = this.$index;
                    const once = Math.imul(word0 ^ word0 >>> 16, -1640531535);
                    const word = word1 ^ Math.imul(once ^ once >>> 15, 1935289751);
                    const once2 = Math.imul(word ^ word >>> 16, -1640531535);
                    const hash = Math.imul(once2 ^ once2 >>> 15, 1935289751);
                    const home = (Math.imul(hash >>> 16, index.length - 1) >>> 16) + 1;
                    for (let cell = home, spare = 0;; cell = cell === 1 ? index.length - 1 : cell - 1) {
                        const slot = index[cell] - 1;
                        if (slot < 0)
                            return -2 - (spare === 0 ? cell : spare);
                        const stored = this.$entries[slot * 3];
                        if (stored === word0 && (this.$entries[slot * 3 + 1] ^ word1) === 0)
                            return slot;
                        if (stored === -981408197)
                            spare = cell;
                    }
                }
                $removeSmall(slot) {
                    this.$version = this.$version + 1 & 1073741823;
                    this.$entries[slot * 3] = -981408197;
                    this.$counts--;
                    const index = this.$index;
                    if (index !== undefined && index[0] === slot)
                        index[0] = this.$skipHoles(slot);
                }
                $skipHoles(from) {
                    const end = this.$counts >> 16;
                    let slot = from;
                    while (slot < end && this.$entries[slot * 3] === -981408197)
                        slot++;
                    return slot;
                }
                $clearSmall() {
                    const end = this.$counts >> 16;
                    this.$version = this.$version + 2 & 1073741823;
                    for (let slot = this.$index === undefined ? 0 : this.$index[0]; slot < end; slot++)
                        this.$entries[slot * 3] = -981408197;
                    this.$counts = end * 65536;
                    if (end * 16 >= (this.$entries.length / 3 | 0)) {
                        this.$resize(this.$entries.length / 3 | 0);
                    }
                    else if (this.$index !== undefined)
                        this.$index[0] = end;
                }
                $resize(rows) {
                    const size = this.$counts & 65535;
                    const end = this.$counts >> 16;
                    const old = this.$entries;
                    const length = rows * 3;
                    const cells = rows <= 32 ? 64 : rows <= 128 ? 256 : rows <= 512 ? 1024 : rows * 4;
                    const wasListed = this.$index !== undefined && this.$index.length === cells;
                    let index;
                    if (rows <= 16) {
                        index = undefined;
                    }
                    else {
                        index = wasListed ? this.$index : cells <= 256 ? new Uint8Array(cells) : new Uint16Array(cells);
                    }
                    this.$version = this.$version + 2 & 1073741823;
                    if (size < end) {
                        const kept = createSlots(size);
                        for (let slot = 0, target = 0; target < size; slot++) {
                            if (old[slot * 3] === -981408197)
                                continue;
                            old[target * 3] = old[slot * 3];
                            for (let item = 1; item < 3; item++)
                                old[target * 3 + item] = old[slot * 3 + item];
                            kept[target] = slot;
                            target++;
                        }
                        this.$counts = size * 65537;
                        this.$epoch = epochAfter(this.$epoch, kept, end);
                        if (wasListed)
                            index.fill(0);
                    }
                    if (length === old.length * 2 && length > 64) {
                        this.$entries = old.concat(old);
                    }
                    else if (length > old.length) {
                        const entries2 = new Array(length);
                        entries2[2] = 0.5;
                        const entries = entries2;
                        for (let at = size * 3 - 1; at >= 0; at--)
                            entries[at] = old[at];
                        this.$entries = entries;
                    }
                    if (index === undefined || wasListed && size === end)
                        return;
                    this.$index = index;
                    for (let slot = 0; slot < size; slot++) {
                        const at2 = slot * 3;
                        const words = [old[at2], old[at2 + 1]];
                        const word22 = words[1];
                        const word = words[0];
                        const once = Math.imul(word ^ word >>> 16, -1640531535);
                        const word2 = word22 ^ Math.imul(once ^ once >>> 15, 1935289751);
                        const once2 = Math.imul(word2 ^ word2 >>> 16, -1640531535);
                        const hash = Math.imul(once2 ^ once2 >>> 15, 1935289751);
                        let cell = (Math.imul(hash >>> 16, index.length - 1) >>> 16) + 1;
                        while (index[cell] !== 0)
                            cell = cell === 1 ? index.length - 1 : cell - 1;
                        index[cell] = slot + 1;
                    }
                }
                $find(key) {
                    return this.$table === undefined ? this.$search(key) : this.$table.find(key, 1);
                }
                $keyAt(slot) {
                    if (this.$table === undefined) {
                        const array = this.$entries;
                        const at = slot * 3;
                        return [array[at] | 0, array[at + 1] | 0];
                    }
                    else {
                        return this.$table.keyAt(slot);
                    }
                }
                $valueAt(slot) {
                    return this.$table === undefined ? +this.$entries[slot * 3 + 2] : this.$table.values[slot];
                }
                $insert(miss, key, operation) {
                    if (this.$table === undefined) {
                        return this.$insertSmall(miss, key, operation);
                    }
                    else {
                        return this.$table.insert(miss, key, operation);
                    }
                }
                $write(found, key, value, operation) {
                    if (!(typeof value === "number"))
                        shape.refuseValue(operation, value);
                    let slot;
                    if (found < 0) {
                        if (this.$table === undefined) {
                            slot = this.$insertSmall(found, key, operation);
                        }
                        else {
                            slot = this.$table.insert(found, key, operation);
                        }
                    }
                    else {
                        slot = found;
                    }
                    if (this.$table === undefined) {
                        this.$entries[slot * 3 + 2] = +value;
                    }
                    else {
                        this.$table.values[slot] = value;
                    }
                    return slot;
                }
                $removeAt(slot) {
                    if (this.$table === undefined) {
                        this.$removeSmall(slot);
                    }
                    else {
                        this.$table.removeAt(slot);
                    }
                }
                $seek(from) {
                    const table = this.$table;
                    if (table !== undefined)
                        return nextInTree(table.used, 0, table.leaves, from);
                    const slot = this.$skipHoles(Math.max(from, this.$index === undefined ? 0 : this.$index[0]));
                    return slot < this.$counts >> 16 ? slot : -1;
                }
                $insertSmall(miss, key, operation) {
                    let place;
                    if (miss === -2 || this.$counts >> 16 < (this.$entries.length / 3 | 0)) {
                        place = miss;
                    }
                    else {
                        place = this.$makeRow(key);
                    }
                    if (place === -2) {
                        return this.$outgrow(key, operation);
                    }
                    else {
                        const slot = this.$counts >> 16;
                        this.$version = this.$version + 2 & 1073741823;
                        const array = this.$entries;
                        const at = slot * 3;
                        const word02 = key[0] | 0;
                        const word12 = key[1] | 0;
                        array[at] = word02;
                        array[at + 1] = word12;
                        this.$counts += 65537;
                        if (place !== -1)
                            this.$index[-2 - place] = slot + 1;
                        return slot;
                    }
                }
                $insertSmall2(miss, part0, part1, operation) {
                    let place;
                    if (miss === -2 || this.$counts >> 16 < (this.$entries.length / 3 | 0)) {
                        place = miss;
                    }
                    else {
                        place = this.$makeRow2(part0, part1);
                    }
                    if (place === -2) {
                        return this.$outgrow([part0, part1], operation);
                    }
                    else {
                        const slot = this.$counts >> 16;
                        this.$version = this.$version + 2 & 1073741823;
                        const array = this.$entries;
                        const at = slot * 3;
                        const word02 = part0 | 0;
                        const word12 = part1 | 0;
                        array[at] = word02;
                        array[at + 1] = word12;
                        this.$counts += 65537;
                        if (place !== -1)
                            this.$index[-2 - place] = slot + 1;
                        return slot;
                    }
                }
                $makeRow(key) {
                    const rows = this.$entries.length / 3 | 0;
                    const most = this.$settings.smallLimit;
                    if (rows === 0 && most > 0) {
                        const entries = new Array(6);
                        entries[2] = 0.5;
                        this.$entries = entries;
                        return -1;
                    }
                    let wanted;
                    const size = this.$counts & 65535;
                    if (size < rows && size * 4 <= rows * 3) {
                        wanted = rows;
                    }
                    else {
                        wanted = rows < most ? Math.min(rows * 2, most) : 0;
                    }
                    if (wanted === 0)
                        return -2;
                    this.$resize(wanted);
                    return this.$index !== undefined ? this.$probe(key) : -1;
                }
                $makeRow2(part0, part1) {
                    const rows = this.$entries.length / 3 | 0;
                    const most = this.$settings.smallLimit;
                    if (rows === 0 && most > 0) {
                        const entries = new Array(6);
                        entries[2] = 0.5;
                        this.$entries = entries;
                        return -1;
                    }
                    let wanted;
                    const size = this.$counts & 65535;
                    if (size < rows && size * 4 <= rows * 3) {
                        wanted = rows;
                    }
                    else {
                        wanted = rows < most ? Math.min(rows * 2, most) : 0;
                    }
                    if (wanted === 0)
                        return -2;
                    this.$resize(wanted);
                    return this.$index !== undefined ? this.$probe2(part0, part1) : -1;
                }
                $spawn() {
                    const Class = OrderedPrimMap;
                    return this.$settings === Class.prototype.$settings ? new Class() : new Class(this.$settings);
                }
                $writeAll(source, operation) {
                    for (let slot = source.$seek(0); slot !== -1; slot = source.$seek(slot + 1)) {
                        let key;
                        if (source.$table === undefined) {
                            const array = source.$entries;
                            const at = slot * 3;
                            key = [array[at] | 0, array[at + 1] | 0];
                        }
                        else {
                            key = source.$table.keyAt(slot);
                        }
                        const found = this.$table === undefined ? this.$search(key) : this.$table.find(key, 0);
                        const value = source.$table === undefined ? +source.$entries[slot * 3 + 2] : source.$table.values[slot];
                        if (!(typeof value === "number"))
                            shape.refuseValue(operation, value);
                        let slot2;
                        if (found < 0) {
                            if (this.$table === undefined) {
                                slot2 = this.$insertSmall(found, key, operation);
                            }
                            else {
                                slot2 = this.$table.insert(found, key, operation);
                            }
                        }
                        else {
                            slot2 = found;
                        }
                        if (this.$table === undefined) {
                            this.$entries[slot2 * 3 + 2] = +value;
                        }
                        else {
                            this.$table.values[slot2] = value;
                        }
                    }
                }
                $copy(source) {
                    const size = source.$table === undefined ? source.$counts & 65535 : source.$table.size;
                    const test = size * 8;
                    const test2 = source.$table === undefined ? source.$entries.length / 3 | 0 : source.$table.limit;
                    if (test < test2) {
                        this.$writeAll(source, "clone");
                    }
                    else if (source.$table !== undefined) {
                        this.$table = this.$copyTable(source.$table);
                    }
                    else if (size > 0) {
                        this.$entries = source.$entries.slice();
                        this.$index = source.$index === undefined ? undefined : source.$index.slice();
                        this.$counts = source.$counts;
                    }
                }
                $fill(source, operation) {
                    if (!(source !== undefined && source !== null && typeof source[Symbol.iterator] === "function"))
                        shape.refuse(operation, source, "iterable");
                    const items = source;
                    if (Array.isArray(items)) {
                        const rows = Math.min(items.length, 16, this.$settings.smallLimit);
                        if (rows > (this.$table === undefined ? this.$entries.length / 3 | 0 : this.$table.limit))
                            this.$resize(rows);
                    }
                    else if (items.$settings === this.$settings && items[Symbol.iterator] === this["primmap map a5049a5f"].iterator) {
                        if (this.set === this["primmap map a5049a5f"].set && (this.$table === undefined ? this.$entries.length / 3 | 0 : this.$table.limit) === 0) {
                            this.$copy(items);
                            return;
                        }
                    }
                    this.$addEach(items);
                }
                get size() {
                    return this.$table === undefined ? this.$counts & 65535 : this.$table.size;
                }
                has(key) {
                    return (this.$table === undefined ? this.$search(key) : this.$table.find(key, 1)) >= 0;
                }
                $has2(part0, part1) {
                    let value;
                    if (this.$table === undefined) {
                        value = this.$search2(part0, part1);
                    }
                    else {
                        value = this.$table.$find2(part0, part1, 1);
                    }
                    return value >= 0;
                }
                delete(key) {
                    const slot = this.$table === undefined ? this.$search(key) : this.$table.find(key, 1);
                    if (slot >= 0) {
                        if (this.$table === undefined) {
                            this.$removeSmall(slot);
                        }
                        else {
                            this.$table.removeAt(slot);
                        }
                    }
                    return slot >= 0;
                }
                $delete2(part0, part1) {
                    let slot;
                    if (this.$table === undefined) {
                        slot = this.$search2(part0, part1);
                    }
                    else {
                        slot = this.$table.$find2(part0, part1, 1);
                    }
                    if (slot >= 0) {
                        if (this.$table === undefined) {
                            this.$removeSmall(slot);
                        }
                        else {
                            this.$table.removeAt(slot);
                        }
                    }
                    return slot >= 0;
                }
                forEach(callback, thisArg) {
                    if (typeof callback !== "function")
                        shape.refuse("forEach", callback, "a function");
                    for (const pass = new KeyedSteps(this, 0); pass.advance();) {
                        let value;
                        if (this.$table === undefined) {
                            value = +this.$entries[pass.slot * 3 + 2];
                        }
                        else {
                            value = this.$table.values[pass.slot];
                        }
                        const slot = pass.slot;
                        let value2;
                        if (this.$table === undefined) {
                            const array = this.$entries;
                            const at = slot * 3;
                            value2 = [array[at] | 0, array[at + 1] | 0];
                        }
                        else {
                            value2 = this.$table.keyAt(slot);
                        }
                        callback.call(thisArg, value, value2, this);
                    }
                }
                keys() {
                    return new KeyedSteps(this, 0);
                }
                values() {
                    return new KeyedSteps(this, 1);
                }
                entries() {
                    return new KeyedSteps(this, 2);
                }
                clear() {
                    if ((this.$table === undefined ? this.$counts & 65535 : this.$table.size) === 0)
                        return;
                    if (this.$table === undefined) {
                        this.$clearSmall();
                    }
                    else {
                        this.$table.clear();
                    }
                }
                get $keyParts() {
                    return 2;
                }
                $pass(yields) {
                    return new KeyedSteps(this, yields);
                }
                $loop(yields) {
                    return new KeyedLoop(this, yields);
                }
                $keyArray() {
                    const array = new Array(this.$table === undefined ? this.$counts & 65535 : this.$table.size);
                    if (this.$table === undefined && (this.$counts & 65535) === this.$counts >> 16) {
                        for (let slot = 0; slot < array.length; slot++) {
                            const array2 = this.$entries;
                            const at = slot * 3;
                            array[slot] = [array2[at] | 0, array2[at + 1] | 0];
                        }
                    }
                    else {
                        for (let index = 0, pass = new KeyedSteps(this, 0); pass.advance();) {
                            const value = index++;
                            const slot2 = pass.slot;
                            let value2;
                            if (this.$table === undefined) {
                                const array3 = this.$entries;
                                const at2 = slot2 * 3;
                                value2 = [array3[at2] | 0, array3[at2 + 1] | 0];
                            }
                            else {
                                value2 = this.$table.keyAt(slot2);
                            }
                            array[value] = value2;
                        }
                    }
                    return array;
                }
                $valueArray() {
                    const array = new Array(this.$table === undefined ? this.$counts & 65535 : this.$table.size);
                    if (this.$table === undefined && (this.$counts & 65535) === this.$counts >> 16) {
                        for (let slot = 0; slot < array.length; slot++)
                            array[slot] = +this.$entries[slot * 3 + 2];
                    }
                    else {
                        for (let index = 0, pass = new KeyedSteps(this, 0); pass.advance();) {
                            const value = index++;
                            let value2;
                            if (this.$table === undefined) {
                                value2 = +this.$entries[pass.slot * 3 + 2];
                            }
                            else {
                                value2 = this.$table.values[pass.slot];
                            }
                            array[value] = value2;
                        }
                    }
                    return array;
                }
                $entryArray() {
                    const array = new Array(this.$table === undefined ? this.$counts & 65535 : this.$table.size);
                    let index = 0;
                    for (const pass = new KeyedSteps(this, 0); pass.advance();) {
                        const value = index++;
                        let value2;
                        const slot = pass.slot;
                        if (this.$table === undefined) {
                            const array2 = this.$entries;
                            const at = slot * 3;
                            value2 = [array2[at] | 0, array2[at + 1] | 0];
                        }
                        else {
                            value2 = this.$table.keyAt(slot);
                        }
                        let value3;
                        if (this.$table === undefined) {
                            value3 = +this.$entries[pass.slot * 3 + 2];
                        }
                        else {
                            value3 = this.$table.values[pass.slot];
                        }
                        array[value] = [value2, value3];
                    }
                    return array;
                }
                $clone() {
                    const copy = this.$spawn();
                    copy.$copy(this);
                    return copy;
                }
                get(key) {
                    const table = this.$table;
                    const slot = table === undefined ? this.$search(key) : table.find(key, 1);
                    if (slot < 0)
                        return undefined;
                    lastFound.slot = slot;
                    return table === undefined ? +this.$entries[slot * 3 + 2] : table.values[slot];
                }
                $get2(part0, part1) {
                    const table = this.$table;
                    const slot = table === undefined ? this.$search2(part0, part1) : table.$find2(part0, part1, 1);
                    if (slot < 0)
                        return undefined;
                    lastFound.slot = slot;
                    return table === undefined ? +this.$entries[slot * 3 + 2] : table.values[slot];
                }
                getOrDefault(key, fallback) {
                    const table = this.$table;
                    const slot = table === undefined ? this.$search(key) : table.find(key, 1);
                    if (slot >= 0)
                        return table === undefined ? +this.$entries[slot * 3 + 2] : table.values[slot];
                    return fallback === undefined ? +this.$settings.defaultValue : fallback;
                }
                $getOrDefault2(part0, part1, fallback) {
                    const table = this.$table;
                    const slot = table === undefined ? this.$search2(part0, part1) : table.$find2(part0, part1, 1);
                    if (slot >= 0)
                        return table === undefined ? +this.$entries[slot * 3 + 2] : table.values[slot];
                    return fallback === undefined ? +this.$settings.defaultValue : fallback;
                }
                set(key, value) {
                    let found = lastFound.slot;
                    let test;
                    if (this.$table === undefined) {
                        let test2 = found >= this.$counts >> 16;
                        if (!test2) {
                            let value4;
                            if (!Array.isArray(key) || key.length !== 2) {
                                value4 = false;
                            }
                            else {
                                const value2 = key[0];
                                let value5 = typeof value2 === "number" && (value2 | 0) === value2;
                                if (value5) {
                                    const value3 = key[1];
                                    value5 = typeof value3 === "number" && (value3 | 0) === value3;
                                }
                                value4 = value5;
                            }
                            test2 = !value4;
                        }
                        if (test2) {
                            test = false;
                        }
                        else {
                            test = this.$entries[found * 3] === (key[0] | 0) && (this.$entries[found * 3 + 1] ^ (key[1] | 0)) === 0 && !(this.$entries[found * 3] === -981408197);
                        }
                    }
                    else {
                        test = this.$table.isAt(found, key);
                    }
                    if (!test)
                        found = this.$table === undefined ? this.$search(key) : this.$table.find(key, 0);
                    if (!(typeof value === "number"))
                        shape.refuseValue("set", value);
                    let slot;
                    if (found < 0) {
                        if (this.$table === undefined) {
                            slot = this.$insertSmall(found, key, "set");
                        }
                        else {
                            slot = this.$table.insert(found, key, "set");
                        }
                    }
                    else {
                        slot = found;
                    }
                    if (this.$table === undefined) {
                        this.$entries[slot * 3 + 2] = +value;
                    }
                    else {
                        this.$table.values[slot] = value;
                    }
                    return this;
                }
                $set2(part0, part1, value) {
                    let found = lastFound.slot;
                    let test;
                    if (this.$table === undefined) {
                        let test2 = found >= this.$counts >> 16;
                        if (!test2)
                            test2 = !(typeof part0 === "number" && (part0 | 0) === part0 && (typeof part1 === "number" && (part1 | 0) === part1));
                        if (test2) {
                            test = false;
                        }
                        else {
                            test = this.$entries[found * 3] === (part0 | 0) && (this.$entries[found * 3 + 1] ^ (part1 | 0)) === 0 && !(this.$entries[found * 3] === -981408197);
                        }
                    }
                    else {
                        test = this.$table.$isAt2(found, part0, part1);
                    }
                    if (!test) {
                        if (this.$table === undefined) {
                            found = this.$search2(part0, part1);
                        }
                        else {
                            found = this.$table.$find2(part0, part1, 0);
                        }
                    }
                    if (!(typeof value === "number"))
                        shape.refuseValue("set", value);
                    let slot;
                    if (found < 0) {
                        if (this.$table === undefined) {
                            slot = this.$insertSmall2(found, part0, part1, "set");
                        }
                        else {
                            slot = this.$table.$insert2(found, part0, part1, "set");
                        }
                    }
                    else {
                        slot = found;
                    }
                    if (this.$table === undefined) {
                        this.$entries[slot * 3 + 2] = +value;
                    }
                    else {
                        this.$table.values[slot] = value;
                    }
                    return this;
                }
                put(key, value) {
                    const slot = this.$table === undefined ? this.$search(key) : this.$table.find(key, 1);
                    let previous;
                    if (slot < 0) {
                        previous = +this.$settings.defaultValue;
                    }
                    else {
                        previous = this.$table === undefined ? +this.$entries[slot * 3 + 2] : this.$table.values[slot];
                    }
                    if (!(typeof value === "number"))
                        shape.refuseValue("put", value);
                    let slot2;
                    if (slot < 0) {
                        if (this.$table === undefined) {
                            slot2 = this.$insertSmall(slot, key, "put");
                        }
                        else {
                            slot2 = this.$table.insert(slot, key, "put");
                        }
                    }
                    else {
                        slot2 = slot;
                    }
                    if (this.$table === undefined) {
                        this.$entries[slot2 * 3 + 2] = +value;
                    }
                    else {
                        this.$table.values[slot2] = value;
                    }
                    return previous;
                }
                $put2(part0, part1, value) {
                    let slot;
                    if (this.$table === undefined) {
                        slot = this.$search2(part0, part1);
                    }
                    else {
                        slot = this.$table.$find2(part0, part1, 1);
                    }
                    let previous;
                    if (slot < 0) {
                        previous = +this.$settings.defaultValue;
                    }
                    else {
                        previous = this.$table === undefined ? +this.$entries[slot * 3 + 2] : this.$table.values[slot];
                    }
                    if (!(typeof value === "number"))
                        shape.refuseValue("put", value);
                    let slot2;
                    if (slot < 0) {
                        if (this.$table === undefined) {
                            slot2 = this.$insertSmall2(slot, part0, part1, "put");
                        }
                        else {
                            slot2 = this.$table.$insert2(slot, part0, part1, "put");
                        }
                    }
                    else {
                        slot2 = slot;
                    }
                    if (this.$table === undefined) {
                        this.$entries[slot2 * 3 + 2] = +value;
                    }
                    else {
                        this.$table.values[slot2] = value;
                    }
                    return previous;
                }
                getOrInsert(key, value) {
                    const slot = this.$table === undefined ? this.$search(key) : this.$table.find(key, 1);
                    let filled;
                    if (slot < 0) {
                        if (!(typeof value === "number"))
                            shape.refuseValue("getOrInsert", value);
                        let slot2;
                        if (slot < 0) {
                            if (this.$table === undefined) {
                                slot2 = this.$insertSmall(slot, key, "getOrInsert");
                            }
                            else {
                                slot2 = this.$table.insert(slot, key, "getOrInsert");
                            }
                        }
                        else {
                            slot2 = slot;
                        }
                        if (this.$table === undefined) {
                            this.$entries[slot2 * 3 + 2] = +value;
                        }
                        else {
                            this.$table.values[slot2] = value;
                        }
                        filled = slot2;
                    }
                    else {
                        filled = slot;
                    }
                    return this.$table === undefined ? +this.$entries[filled * 3 + 2] : this.$table.values[filled];
                }
                $getOrInsert2(part0, part1, value) {
                    let slot;
                    if (this.$table === undefined) {
                        slot = this.$search2(part0, part1);
                    }
                    else {
                        slot = this.$table.$find2(part0, part1, 1);
                    }
                    let filled;
                    if (slot < 0) {
                        if (!(typeof value === "number"))
                            shape.refuseValue("getOrInsert", value);
                        let slot2;
                        if (slot < 0) {
                            if (this.$table === undefined) {
                                slot2 = this.$insertSmall2(slot, part0, part1, "getOrInsert");
                            }
                            else {
                                slot2 = this.$table.$insert2(slot, part0, part1, "getOrInsert");
                            }
                        }
                        else {
                            slot2 = slot;
                        }
                        if (this.$table === undefined) {
                            this.$entries[slot2 * 3 + 2] = +value;
                        }
                        else {
                            this.$table.values[slot2] = value;
                        }
                        filled = slot2;
                    }
                    else {
                        filled = slot;
                    }
                    return this.$table === undefined ? +this.$entries[filled * 3 + 2] : this.$table.values[filled];
                }
                getOrInsertComputed(sought, callback) {
                    const key = Array.isArray(sought) ? sought.slice() : sought;
                    if (typeof callback !== "function")
                        shape.refuse("getOrInsertComputed", callback, "a function");
                    let slot = this.$table === undefined ? this.$search(key) : this.$table.find(key, 1);
                    if (slot < 0) {
                        const version = this.$table === undefined ? this.$version : this.$table.version;
                        const value = callback(this.$callbackKey(slot, key, "getOrInsertComputed"));
                        let found;
                        if ((this.$table === undefined ? this.$version : this.$table.version) === version) {
                            found = slot;
                        }
                        else {
                            found = this.$table === undefined ? this.$search(key) : this.$table.find(key, 1);
                        }
                        if (!(typeof value === "number"))
                            shape.refuseValue("getOrInsertComputed", value);
                        let slot2;
                        if (found < 0) {
                            if (this.$table === undefined) {
                                slot2 = this.$insertSmall(found, key, "getOrInsertComputed");
                            }
                            else {
                                slot2 = this.$table.insert(found, key, "getOrInsertComputed");
                            }
                        }
                        else {
                            slot2 = found;
                        }
                        if (this.$table === undefined) {
                            this.$entries[slot2 * 3 + 2] = +value;
                        }
                        else {
                            this.$table.values[slot2] = value;
                        }
                        slot = slot2;
                    }
                    return this.$table === undefined ? +this.$entries[slot * 3 + 2] : this.$table.values[slot];
                }
                addValue(key, delta, initial) {
                    const slot = this.$table === undefined ? this.$search(key) : this.$table.find(key, 1);
                    let value;
                    if (slot < 0 && initial !== undefined) {
                        if (!(typeof initial === "number"))
                            shape.refuseValue("addValue", initial);
                        value = +initial;
                    }
                    else if (slot < 0) {
                        value = +this.$settings.defaultValue;
                    }
                    else {
                        value = this.$table === undefined ? +this.$entries[slot * 3 + 2] : this.$table.values[slot];
                    }
                    if (!(typeof delta === "number"))
                        this.$refuseSum(value, delta);
                    const sum = value + delta;
                    if (!(typeof sum === "number"))
                        shape.refuseValue("addValue", sum);
                    let slot2;
                    if (slot < 0) {
                        if (this.$table === undefined) {
                            slot2 = this.$insertSmall(slot, key, "addValue");
                        }
                        else {
                            slot2 = this.$table.insert(slot, key, "addValue");
                        }
                    }
                    else {
                        slot2 = slot;
                    }
                    if (this.$table === undefined) {
                        this.$entries[slot2 * 3 + 2] = +sum;
                    }
                    else {
                        this.$table.values[slot2] = sum;
                    }
                    return +sum;
                }
                $addValue2(part0, part1, delta, initial) {
                    let slot;
                    if (this.$table === undefined) {
                        slot = this.$search2(part0, part1);
                    }
                    else {
                        slot = this.$table.$find2(part0, part1, 1);
                    }
                    let value;
                    if (slot < 0 && initial !== undefined) {
                        if (!(typeof initial === "number"))
                            shape.refuseValue("addValue", initial);
                        value = +initial;
                    }
                    else if (slot < 0) {
                        value = +this.$settings.defaultValue;
                    }
                    else {
                        value = this.$table === undefined ? +this.$entries[slot * 3 + 2] : this.$table.values[slot];
                    }
                    if (!(typeof delta === "number"))
                        this.$refuseSum(value, delta);
                    const sum = value + delta;
                    if (!(typeof sum === "number"))
                        shape.refuseValue("addValue", sum);
                    let slot2;
                    if (slot < 0) {
                        if (this.$table === undefined) {
                            slot2 = this.$insertSmall2(slot, part0, part1, "addValue");
                        }
                        else {
                            slot2 = this.$table.$insert2(slot, part0, part1, "addValue");
                        }
                    }
                    else {
                        slot2 = slot;
                    }
                    if (this.$table === undefined) {
                        this.$entries[slot2 * 3 + 2] = +sum;
                    }
                    else {
                        this.$table.values[slot2] = sum;
                    }
                    return +sum;
                }
                compute(sought, callback) {
                    const key = Array.isArray(sought) ? sought.slice() : sought;
                    const slot = this.$table === undefined ? this.$search(key) : this.$table.find(key, 1);
                    const version = this.$table === undefined ? this.$version : this.$table.version;
                    let value2;
                    if (slot < 0) {
                        value2 = +this.$settings.defaultValue;
                    }
                    else {
                        value2 = this.$table === undefined ? +this.$entries[slot * 3 + 2] : this.$table.values[slot];
                    }
                    const value = callback(value2, this.$callbackKey(slot, key, "compute"));
                    return this.$commit(slot, version, key, value, "compute");
                }
                merge(sought, value, callback) {
                    const key = Array.isArray(sought) ? sought.slice() : sought;
                    const slot = this.$table === undefined ? this.$search(key) : this.$table.find(key, 1);
                    if (slot < 0) {
                        if (!(typeof value === "number"))
                            shape.refuseValue("merge", value);
                    }
                    const version = this.$table === undefined ? this.$version : this.$table.version;
                    let merged;
                    if (slot < 0) {
                        merged = value;
                    }
                    else {
                        const value2 = this.$table === undefined ? +this.$entries[slot * 3 + 2] : this.$table.values[slot];
                        merged = callback(value2, value);
                    }
                    return this.$commit(slot, version, key, merged, "merge");
                }
                get $holdsNumbers() {
                    return true;
                }
                $load(key, carrier) {
                    const table = this.$table;
                    const slot = table === undefined ? this.$search(key) : table.find(key, 1);
                    if (slot < 0) {
                        carrier.missing = undefined;
                        return false;
                    }
                    lastFound.slot = slot;
                    carrier.carried = table === undefined ? +this.$entries[slot * 3 + 2] : table.values[slot];
                    return true;
                }
                $load2(part0, part1, carrier) {
                    const table = this.$table;
                    const slot = table === undefined ? this.$search2(part0, part1) : table.$find2(part0, part1, 1);
                    if (slot < 0) {
                        carrier.missing = undefined;
                        return false;
                    }
                    lastFound.slot = slot;
                    carrier.carried = table === undefined ? +this.$entries[slot * 3 + 2] : table.values[slot];
                    return true;
                }
                $assign(key, given, carrier) {
                    const value = carrier.carried;
                    const found = this.$table === undefined ? this.$search(key) : this.$table.find(key, 0);
                    if (given !== carrier)
                        shape.refuseValue("set", given);
                    if (!(typeof value === "number"))
                        shape.refuseValue("set", value);
                    let slot;
                    if (found < 0) {
                        if (this.$table === undefined) {
                            slot = this.$insertSmall(found, key, "set");
                        }
                        else {
                            slot = this.$table.insert(found, key, "set");
                        }
                    }
                    else {
                        slot = found;
                    }
                    if (this.$table === undefined) {
                        this.$entries[slot * 3 + 2] = +value;
                    }
                    else {
                        this.$table.values[slot] = value;
                    }
                    return this;
                }
                $assign2(part0, part1, given, carrier) {
                    const value = carrier.carried;
                    let found;
                    if (this.$table === undefined) {
                        found = this.$search2(part0, part1);
                    }
                    else {
                        found = this.$table.$find2(part0, part1, 0);
                    }
                    if (given !== carrier)
                        shape.refuseValue("set", given);
                    if (!(typeof value === "number"))
                        shape.refuseValue("set", value);
                    let slot;
                    if (found < 0) {
                        if (this.$table === undefined) {
                            slot = this.$insertSmall2(found, part0, part1, "set");
                        }
                        else {
                            slot = this.$table.$insert2(found, part0, part1, "set");
                        }
                    }
                    else {
                        slot = found;
                    }
                    if (this.$table === undefined) {
                        this.$entries[slot * 3 + 2] = +value;
                    }
                    else {
                        this.$table.values[slot] = value;
                    }
                    return this;
                }
                $reassign(key, given, carrier) {
                    const slot = lastFound.slot;
                    let test = given !== carrier;
                    if (!test) {
                        let value4;
                        if (this.$table === undefined) {
                            let test2 = slot >= this.$counts >> 16;
                            if (!test2) {
                                let value5;
                                if (!Array.isArray(key) || key.length !== 2) {
                                    value5 = false;
                                }
                                else {
                                    const value2 = key[0];
                                    let value6 = typeof value2 === "number" && (value2 | 0) === value2;
                                    if (value6) {
                                        const value3 = key[1];
                                        value6 = typeof value3 === "number" && (value3 | 0) === value3;
                                    }
                                    value5 = value6;
                                }
                                test2 = !value5;
                            }
                            if (test2) {
                                value4 = false;
                            }
                            else {
                                value4 = this.$entries[slot * 3] === (key[0] | 0) && (this.$entries[slot * 3 + 1] ^ (key[1] | 0)) === 0 && !(this.$entries[slot * 3] === -981408197);
                            }
                        }
                        else {
                            value4 = this.$table.isAt(slot, key);
                        }
                        test = !value4;
                    }
                    if (test)
                        return this.$assign(key, given, carrier);
                    const value = carrier.carried;
                    if (!(typeof value === "number"))
                        shape.refuseValue("set", value);
                    if (this.$table === undefined) {
                        this.$entries[slot * 3 + 2] = +value;
                    }
                    else {
                        this.$table.values[slot] = value;
                    }
                    return this;
                }
                $reassign2(part0, part1, given, carrier) {
                    const slot = lastFound.slot;
                    let test = given !== carrier;
                    if (!test) {
                        let value2;
                        if (this.$table === undefined) {
                            let test2 = slot >= this.$counts >> 16;
                            if (!test2)
                                test2 = !(typeof part0 === "number" && (part0 | 0) === part0 && (typeof part1 === "number" && (part1 | 0) === part1));
                            if (test2) {
                                value2 = false;
                            }
                            else {
                                value2 = this.$entries[slot * 3] === (part0 | 0) && (this.$entries[slot * 3 + 1] ^ (part1 | 0)) === 0 && !(this.$entries[slot * 3] === -981408197);
                            }
                        }
                        else {
                            value2 = this.$table.$isAt2(slot, part0, part1);
                        }
                        test = !value2;
                    }
                    if (test)
                        return this.$assign2(part0, part1, given, carrier);
                    const value = carrier.carried;
                    if (!(typeof value === "number"))
                        shape.refuseValue("set", value);
                    if (this.$table === undefined) {
                        this.$entries[slot * 3 + 2] = +value;
                    }
                    else {
                        this.$table.values[slot] = value;
                    }
                    return this;
                }
                $callbackKey(slot, key, operation) {
                    if (slot >= 0) {
                        if (this.$table === undefined) {
                            const array = this.$entries;
                            const at = slot * 3;
                            return [array[at] | 0, array[at + 1] | 0];
                        }
                        else {
                            return this.$table.keyAt(slot);
                        }
                    }
                    let test = this.$settings.isBounded;
                    if (!test) {
                        let value3;
                        if (!Array.isArray(key) || key.length !== 2) {
                            value3 = false;
                        }
                        else {
                            const value = key[0];
                            let value4 = typeof value === "number" && (value | 0) === value;
                            if (value4) {
                                const value2 = key[1];
                                value4 = typeof value2 === "number" && (value2 | 0) === value2;
                            }
                            value3 = value4;
                        }
                        test = !value3;
                    }
                    if (test)
                        this.$settings.admit(key, operation);
                    return [key[0] | 0, key[1] | 0];
                }
                $commit(found, version, key, value, operation) {
                    let slot;
                    if ((this.$table === undefined ? this.$version : this.$table.version) === version) {
                        slot = found;
                    }
                    else {
                        slot = this.$table === undefined ? this.$search(key) : this.$table.find(key, 1);
                    }
                    if (value === undefined) {
                        this.$drop(slot, operation);
                        return +this.$settings.defaultValue;
                    }
                    if (!(typeof value === "number"))
                        shape.refuseValue(operation, value);
                    let slot2;
                    if (slot < 0) {
                        if (this.$table === undefined) {
                            slot2 = this.$insertSmall(slot, key, operation);
                        }
                        else {
                            slot2 = this.$table.insert(slot, key, operation);
                        }
                    }
                    else {
                        slot2 = slot;
                    }
                    if (this.$table === undefined) {
                        this.$entries[slot2 * 3 + 2] = +value;
                    }
                    else {
                        this.$table.values[slot2] = value;
                    }
                    return +value;
                }
                [Symbol.iterator]() {
                    return new KeyedSteps(this, 2);
                }
                $addEach(entries) {
                    for (const item of entries) {
                        if (!(typeof item === "object" ? item !== null : typeof item === "function"))
                            shape.refuse("constructor", item, "a [key, value] pair");
                        const entry = item;
                        this.set(entry[0], entry[1]);
                    }
                }
                $group() {
                    shape.refuseValue("groupBy", []);
                    return;
                }
            }
            class WordIndexedTable {
                constructor(settings, count, operation) {
                    this.settings = settings;
                    this.size = 0;
                    this.limit = 0;
                    this.leaves = 0;
                    this.version = 0;
                    this.removed = -1;
                    this.end = 0;
                    this.epoch = undefined;
                    this.shift = 0;
                    this.reach = 0;
                    this.seed = -1640531535;
                    this.reseeds = 0;
                    this.nullSlot = -1;
                    this.reserve(count, operation);
                }
                isAt(slot, key) {
                    let test = slot >> 5 >= this.leaves;
                    if (!test) {
                        let value3;
                        if (!Array.isArray(key) || key.length !== 2) {
                            value3 = false;
                        }
                        else {
                            const value = key[0];
                            let value4 = typeof value === "number" && (value | 0) === value;
                            if (value4) {
                                const value2 = key[1];
                                value4 = typeof value2 === "number" && (value2 | 0) === value2;
                            }
                            value3 = value4;
                        }
                        test = !value3;
                    }
                    if (test)
                        return false;
                    const word0 = key[0] | 0;
                    const word1 = key[1] | 0;
                    const keys = this.keys;
                    const at = slot * 2;
                    return (keys[at] ^ word0 | keys[at + 1] ^ word1) === 0 && !((word0 | word1) === 0);
                }
                $isAt2(slot, part0, part1) {
                    let test = slot >> 5 >= this.leaves;
                    if (!test)
                        test = !(typeof part0 === "number" && (part0 | 0) === part0 && (typeof part1 === "number" && (part1 | 0) === part1));
                    if (test)
                        return false;
                    const word0 = part0 | 0;
                    const word1 = part1 | 0;
                    const keys = this.keys;
                    const at = slot * 2;
                    return (keys[at] ^ word0 | keys[at + 1] ^ word1) === 0 && !((word0 | word1) === 0);
                }
                wipeAll() {
                    this.size = 0;
                    this.version = this.version + 2 & 1073741823;
                    for (let first = nextInTree(this.used, 0, this.leaves, 0); first !== -1; first = nextInTree(this.used, 0, this.leaves, first)) {
                        for (let bits = this.used[first >> 5]; bits !== 0; bits &= bits - 1 | 0) {
                            const slot = first & -32 | 31 ^ Math.clz32(bits & -bits);
                            const keys = this.keys;
                            const word02 = 0;
                            const word12 = 0;
                            const at = slot * 2;
                            keys[at] = word02;
                            keys[at + 1] = word12;
                        }
                        this.used[first >> 5] = 0;
                        flipAbove(this.used, this.leaves, first >> 5);
                    }
                }
                pack(to, kept) {
                    const keys = to.keys;
                    const values = to.values;
                    let target = 0;
                    for (let slot = 0; slot < this.end; slot++) {
                        if (!((this.used[slot >> 5] & 1 << slot) !== 0))
                            continue;
                        const source = this.keys;
                        const at = slot * 2;
                        const words = [source[at], source[at + 1]];
                        const at2 = target * 2;
                        keys[at2] = words[0];
                        keys[at2 + 1] = words[1];
                        values[target] = this.values[slot];
                        if (slot !== target) {
                            const keys2 = this.keys;
                            const word02 = 0;
                            const word12 = 0;
                            const at3 = slot * 2;
                            keys2[at3] = word02;
                            keys2[at3 + 1] = word12;
                        }
                        if (kept !== undefined)
                            kept[target] = slot;
                        target++;
                    }
                }
                find(key) {
                    let test;
                    if (!Array.isArray(key) || key.length !== 2) {
                        test = false;
                    }
                    else {
                        const value = key[0];
                        let value3 = typeof value === "number" && (value | 0) === value;
                        if (value3) {
                            const value2 = key[1];
                            value3 = typeof value2 === "number" && (value2 | 0) === value2;
                        }
                        test = value3;
                    }
                    if (!test)
                        return -1;
                    const word0 = key[0] | 0;
                    const word1 = key[1] | 0;
                    return this.probe(word0, word1);
                }
                $find2(part0, part1) {
                    if (!(typeof part0 === "number" && (part0 | 0) === part0 && (typeof part1 === "number" && (part1 | 0) === part1)))
                        return -1;
                    const word0 = part0 | 0;
                    const word1 = part1 | 0;
                    return this.probe(word0, word1);
                }
                probe(word0, word1) {
                    const index = this.index;
                    const keys = this.keys;
                    const last = -1 >>> this.shift | 0;
                    const seed = this.seed;
                    const once = Math.imul(word0 ^ word0 >>> 16, seed);
                    const word = word1 ^ Math.imul(once ^ once >>> 15, 1935289751);
                    const once2 = Math.imul(word ^ word >>> 16, seed);
                    const hash = Math.imul(once2 ^ once2 >>> 15, 1935289751);
                    const tag = hash << 32 - this.shift;
                    let spare = -1;
                    for (let cell = hash >>> this.shift | 0;; cell = cell + 1 & last) {
                        const mark = index[cell];
                        if (mark === 0)
                            return -2 - (spare < 0 ? cell : spare);
                        if ((mark & ~last) !== tag)
                            continue;
                        const slot = (mark & last) - 1;
                        const at = slot * 2;
                        if ((keys[at] ^ word0 | keys[at + 1] ^ word1) === 0 && (!((word0 | word1) === 0) || (this.used[slot >> 5] & 1 << slot) !== 0))
                            return slot;
                        if (!((this.used[slot >> 5] & 1 << slot) !== 0))
                            spare = cell;
                    }
                }
                insert(miss, key, operation) {
                    if (miss === -1 || this.settings.isBounded)
                        this.settings.admit(key, operation);
                    let cell = -2 - miss;
                    if (this.end === this.limit) {
                        this.makeRoomFor(this.size + 1, operation);
                        cell = -2 - this.find(key);
                    }
                    const slot = this.end++;
                    this.size++;
                    this.version = this.version + 2 & 1073741823;
                    const before = this.used[slot >> 5];
                    this.used[slot >> 5] = before | 1 << slot;
                    if (before === 0)
                        flipAbove(this.used, this.leaves, slot >> 5);
                    const word0 = key[0] | 0;
                    const word1 = key[1] | 0;
                    const seed = this.seed;
                    const once = Math.imul(word0 ^ word0 >>> 16, seed);
                    const word = word1 ^ Math.imul(once ^ once >>> 15, 1935289751);
                    const once2 = Math.imul(word ^ word >>> 16, seed);
                    const hash = Math.imul(once2 ^ once2 >>> 15, 1935289751);
                    const keys = this.keys;
                    const at = slot * 2;
                    keys[at] = word0;
                    keys[at + 1] = word1;
                    this.index[cell] = hash << 32 - this.shift | slot + 1;
                    if ((cell - (hash >>> this.shift) & -1 >>> this.shift) > this.reach)
                        this.reseed();
                    return slot;
                }
                $insert2(miss, part0, part1, operation) {
                    if (miss === -1 || this.settings.isBounded)
                        this.settings.admit([part0, part1], operation);
                    let cell = -2 - miss;
                    if (this.end === this.limit) {
                        this.makeRoomFor(this.size + 1, operation);
                        cell = -2 - this.$find2(part0, part1);
                    }
                    const slot = this.end++;
                    this.size++;
                    this.version = this.version + 2 & 1073741823;
                    const before = this.used[slot >> 5];
                    this.used[slot >> 5] = before | 1 << slot;
                    if (before === 0)
                        flipAbove(this.used, this.leaves, slot >> 5);
                    const word0 = part0 | 0;
                    const word1 = part1 | 0;
                    const seed = this.seed;
                    const once = Math.imul(word0 ^ word0 >>> 16, seed);
                    const word = word1 ^ Math.imul(once ^ once >>> 15, 1935289751);
                    const once2 = Math.imul(word ^ word >>> 16, seed);
                    const hash = Math.imul(once2 ^ once2 >>> 15, 1935289751);
                    const keys = this.keys;
                    const at = slot * 2;
                    keys[at] = word0;
                    keys[at + 1] = word1;
                    this.index[cell] = hash << 32 - this.shift | slot + 1;
                    if ((cell - (hash >>> this.shift) & -1 >>> this.shift) > this.reach)
                        this.reseed();
                    return slot;
                }
                reindex(index) {
                    const keys = this.keys;
                    const last = -1 >>> this.shift | 0;
                    this.index = index;
                    for (let slot = 0; slot < this.end; slot++) {
                        if (!((this.used[slot >> 5] & 1 << slot) !== 0))
                            continue;
                        const at = slot * 2;
                        const words = [keys[at], keys[at + 1]];
                        const seed = this.seed;
                        const word22 = words[1];
                        const word = words[0];
                        const once = Math.imul(word ^ word >>> 16, seed);
                        const word2 = word22 ^ Math.imul(once ^ once >>> 15, 1935289751);
                        const once2 = Math.imul(word2 ^ word2 >>> 16, seed);
                        const hash = Math.imul(once2 ^ once2 >>> 15, 1935289751);
                        let cell = hash >>> this.shift | 0;
                        while (index[cell] !== 0)
                            cell = cell + 1 & last;
                        index[cell] = hash << 32 - this.shift | slot + 1;
                    }
                }
                keyAt(slot) {
                    const keys = this.keys;
                    const at = slot * 2;
                    return [keys[at] | 0, keys[at + 1] | 0];
                }
                removeAt(slot) {
                    this.size--;
                    this.version = this.version + 1 & 1073741823;
                    this.removed = slot;
                    const keys = this.keys;
                    const word02 = 0;
                    const word12 = 0;
                    const at = slot * 2;
                    keys[at] = word02;
                    keys[at + 1] = word12;
                    const after = this.used[slot >> 5] & ~(1 << slot);
                    this.used[slot >> 5] = after;
                    if (after === 0)
                        flipAbove(this.used, this.leaves, slot >> 5);
                }
            }
            class KeyedSteps {
                constructor(owner, yields) {
                    this.owner = owner;
                    this.yields = yields;
                    this.slot = -1;
                    this.ahead = owner.$index === undefined ? 0 : owner.$index[0];
                    this.bits = 0;
                    this.version = owner.$table === undefined ? owner.$version : owner.$table.version;
                    this.epoch = owner.$table === undefined ? owner.$epoch : owner.$table.epoch;
                }
                [Symbol.iterator]() {
                    return this;
                }
                advance() {
                    const owner = this.owner;
                    const table = owner.$table;
                    if (table === undefined) {
                        if (owner.$version !== this.version && !this.resume())
                            return false;
                        for (let slot = this.ahead; slot < owner.$counts >> 16; slot++) {
                            if (owner.$entries[slot * 3] === -981408197)
                                continue;
                            this.slot = slot;
                            this.ahead = slot + 1;
                            return true;
                        }
                    }
                    else {
                        if (table.version !== this.version && !this.resume())
                            return false;
                        const bits = this.bits === 0 ? this.nextBits(table) : this.bits;
                        if (bits !== 0) {
                            const slot = this.ahead - 32 | 31 ^ Math.clz32(bits & -bits);
                            this.slot = slot;
                            this.bits = bits & (bits - 1 | 0);
                            return true;
                        }
                    }
                    this.version = -1;
                    return false;
                }
                nextBits(table) {
                    const ahead = this.ahead;
                    const near = ahead >> 5 < table.leaves ? table.used[ahead >> 5] & -1 << ahead : 0;
                    const first = near === 0 ? nextInTree(table.used, 0, table.leaves, ahead) : ahead;
                    this.ahead = (first | 31) + 1;
                    return first === -1 ? 0 : table.used[first >> 5] & -1 << first;
                }
                resume() {
                    const owner = this.owner;
                    if (this.version === -1)
                        return false;
                    const epoch = owner.$table === undefined ? owner.$epoch : owner.$table.epoch;
                    if (epoch !== this.epoch)
                        this.slot = relocate(this.epoch, this.slot, epoch);
                    this.epoch = epoch;
                    this.ahead = Math.max(this.slot + 1, owner.$index === undefined ? 0 : owner.$index[0]);
                    this.bits = 0;
                    this.version = owner.$table === undefined ? owner.$version : owner.$table.version;
                    return true;
                }
                next() {
                    const owner = this.owner;
                    const done = !this.advance();
                    let value;
                    if (!done) {
                        const slot = this.slot;
                        if (this.yields === 2) {
                            let value2;
                            if (owner.$table === undefined) {
                                const array = owner.$entries;
                                const at = slot * 3;
                                value2 = [array[at] | 0, array[at + 1] | 0];
                            }
                            else {
                                value2 = owner.$table.keyAt(slot);
                            }
                            const value3 = owner.$table === undefined ? +owner.$entries[slot * 3 + 2] : owner.$table.values[slot];
                            value = [value2, value3];
                        }
                        else if (this.yields === 0) {
                            if (owner.$table === undefined) {
                                const array2 = owner.$entries;
                                const at2 = slot * 3;
                                value = [array2[at2] | 0, array2[at2 + 1] | 0];
                            }
                            else {
                                value = owner.$table.keyAt(slot);
                            }
                        }
                        else {
                            value = owner.$table === undefined ? +owner.$entries[slot * 3 + 2] : owner.$table.values[slot];
                        }
                    }
                    return {
                        value,
                        done
                    };
                }
            }
            class KeyedLoop {
                constructor(owner, yields) {
                    this.owner = owner;
                    this.yields = yields;
                    this.slot = -1;
                    this.ahead = owner.$index === undefined ? 0 : owner.$index[0];
                    this.bits = 0;
                    this.version = owner.$table === undefined ? owner.$version : owner.$table.version;
                    this.epoch = owner.$table === undefined ? owner.$epoch : owner.$table.epoch;
                    this.done = false;
                    this.key = undefined;
                    this.item = 0.5;
                    this.part0 = 0;
                    this.part1 = 0;
                }
                [Symbol.iterator]() {
                    return this;
                }
                advance() {
                    const owner = this.owner;
                    const table = owner.$table;
                    if (table === undefined) {
                        if (owner.$version !== this.version && !this.resume())
                            return false;
                        for (let slot = this.ahead; slot < owner.$counts >> 16; slot++) {
                            if (owner.$entries[slot * 3] === -981408197)
                                continue;
                            this.slot = slot;
                            this.ahead = slot + 1;
                            if (this.yields === 3 ? false : this.yields !== 1) {
                                const array = owner.$entries;
                                const at = slot * 3;
                                this.key = [array[at] | 0, array[at + 1] | 0];
                            }
                            this.item = +owner.$entries[slot * 3 + 2];
                            const array2 = owner.$entries;
                            const at2 = slot * 3;
                            this.part0 = array2[at2] | 0;
                            this.part1 = array2[at2 + 1] | 0;
                            return true;
                        }
                    }
                    else {
                        if (table.version !== this.version && !this.resume())
                            return false;
                        const bits = this.bits === 0 ? this.nextBits(table) : this.bits;
                        if (bits !== 0) {
                            const slot = this.ahead - 32 | 31 ^ Math.clz32(bits & -bits);
                            this.slot = slot;
                            this.bits = bits & (bits - 1 | 0);
                            if (this.yields === 3 ? false : this.yields !== 1)
                                this.key = table.keyAt(slot);
                            this.item = table.values[slot];
                            const array3 = table.keys;
                            const at3 = slot * 2;
                            this.part0 = array3[at3] | 0;
                            this.part1 = array3[at3 + 1] | 0;
                            return true;
                        }
                    }
                    this.version = -1;
                    return false;
                }
                nextBits(table) {
                    const ahead = this.ahead;
                    const near = ahead >> 5 < table.leaves ? table.used[ahead >> 5] & -1 << ahead : 0;
                    const first = near === 0 ? nextInTree(table.used, 0, table.leaves, ahead) : ahead;
                    this.ahead = (first | 31) + 1;
                    return first === -1 ? 0 : table.used[first >> 5] & -1 << first;
                }
                resume() {
                    const owner = this.owner;
                    if (this.version === -1)
                        return false;
                    const epoch = owner.$table === undefined ? owner.$epoch : owner.$table.epoch;
                    if (epoch !== this.epoch)
                        this.slot = relocate(this.epoch, this.slot, epoch);
                    this.epoch = epoch;
                    this.ahead = Math.max(this.slot + 1, owner.$index === undefined ? 0 : owner.$index[0]);
                    this.bits = 0;
                    this.version = owner.$table === undefined ? owner.$version : owner.$table.version;
                    return true;
                }
                get value() {
                    return this;
                }
                next() {
                    if (!this.advance())
                        this.done = true;
                    return this;
                }
            }
            return { Container: OrderedPrimMap, Store: WordIndexedTable, Steps: KeyedSteps, Loop: KeyedLoop };
        }
    });
}
