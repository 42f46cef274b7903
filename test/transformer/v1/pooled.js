"use strict";
var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", { value: true });
exports.gather = gather;
exports.report = report;
const kinds$ = __importStar(require("primmap"));
// A library as it might have been published by the release that added sequences, text and classes that stand alone.
const primmap_1 = require("primmap");
const Cells = (PrimSet_tuple_int32_int32$(primmap_1.PrimSet));
function gather(size) {
    const index = {
        words: new (PrimMap_text_float64$(primmap_1.PrimMap, kinds$.text))(),
        // The class has other kinds already, so the library's own must be taken from it.
        paths: PrimSet_sequence_int32$(Cells.$family.Container, kinds$.sequence(kinds$.int32)).fromJSON([]),
        cells: new (PrimSet_tuple_int32_int32$(Cells))(),
        lengths: new (PrimList_int32$(primmap_1.PrimList))(),
    };
    for (let n = 0; n < size * 2; n++) {
        const word = `w${n % size}`;
        addTo$(setOf$(index.words), word, getOf$(index.words), word, 0, 0.5);
        index.paths.add([n % size, 1, 2]);
        add$(addOf$(index.cells), n % size, 1);
        index.lengths.push(word.length);
    }
    return index;
}
function report({ words, paths, cells, lengths }) {
    const distinct = new (PrimSet_int32_alone$())();
    let total = 0;
    for (const run$ of entries$(words))
        for (let at$ = run$.first; at$ !== 0; at$ = run$.after(at$)) {
            const word = run$.key(at$), count = run$.item(at$);
            total += count + getOf$(words).$getPresent(word);
        }
    for (const run$ of keys$(cells))
        for (let at$ = run$.first; at$ !== 0; at$ = run$.after(at$)) {
            const x = run$.part(at$, 0), y = run$.part(at$, 1);
            total += has$(hasOf$(cells), x, y) && paths.has([x, y, 2]) ? 1 : 0;
        }
    forEach$(lengths, (length) => {
        distinct.add(length);
    });
    return [words.size, paths.size, cells.size, total, toArray$(distinct), toArray2$(lengths), toMap$(words), String(paths)];
}
function addTo$(writer, key, reader, again, fallback, delta) {
    if (writer === reader && key === again)
        return writer.$addTo(key, fallback, delta, 1);
    return writer.set(key, (reader.get(again) ?? fallback) + delta);
}
function setStandIn$(target, method) {
    return {
        set: (...args) => method.apply(target, args)
    };
}
function setOf$(target) {
    const method = target.set;
    return typeof method === "function" && method["primmap map.set a489d49a"] === method ? target : setStandIn$(target, method);
}
function getStandIn$(target, method) {
    return {
        get: (...args) => method.apply(target, args),
        $getOr: (key, fallback) => method.call(target, key) ?? fallback,
        $getPresent: key => method.call(target, key)
    };
}
function getOf$(target) {
    const method = target.get;
    return typeof method === "function" && method["primmap map.get a489d49a"] === method ? target : getStandIn$(target, method);
}
function addStandIn$(target, method) {
    return {
        add: (...args) => method.apply(target, args)
    };
}
function addOf$(target) {
    const method = target.add;
    return typeof method === "function" && method["primmap set.add a489d49a"] === method ? target : addStandIn$(target, method);
}
function add$(target, part0, part1) {
    if (target.$add2 === undefined)
        return target.add([part0, part1]);
    return target.$add2(part0, part1);
}
function* foreignRuns$(source) {
    for (const [key, item] of source)
        yield { first: 1, after: () => 0, key: () => key, item: () => item };
}
function entries$(target) {
    const method = target?.[Symbol.iterator];
    if (!(typeof method === "function" && method["primmap map.iterator a489d49a"] === method))
        return foreignRuns$(target);
    return target.$loop();
}
function* foreignRuns2$(source) {
    for (const [part0, part1] of source)
        yield { first: 1, after: () => 0, part: (_, index) => [part0, part1][index] };
}
function keys$(target) {
    const method = target?.[Symbol.iterator];
    if (!(typeof method === "function" && method["primmap set.iterator a489d49a"] === method) || target.$keyParts !== 2)
        return foreignRuns2$(target);
    return target.$loop();
}
function hasStandIn$(target, method) {
    return {
        has: (...args) => method.apply(target, args)
    };
}
function hasOf$(target) {
    const method = target.has;
    return typeof method === "function" && method["primmap set.has a489d49a"] === method ? target : hasStandIn$(target, method);
}
function has$(target, part0, part1) {
    if (target.$has2 === undefined)
        return target.has([part0, part1]);
    return target.$has2(part0, part1);
}
function forEach$(target, callback) {
    const method = target.forEach;
    if (!(typeof method === "function" && method["primmap list.forEach a489d49a"] === method))
        return target.forEach(callback);
    const end = target.$store.length;
    for (const run = target.$loop(); !run.next().done;)
        for (let at = run.first; at !== 0 && at <= end; at = run.after(at))
            callback(run.item(at), run.key(at), target);
}
function toArray$(target) {
    return target.$keyArray();
}
function toArray2$(target) {
    const method = target?.[Symbol.iterator];
    if (!(typeof method === "function" && method["primmap list.iterator a489d49a"] === method))
        return [...target];
    return target.$valueArray();
}
function toMap$(target) {
    const method = target?.[Symbol.iterator];
    if (!(typeof method === "function" && method["primmap map.iterator a489d49a"] === method))
        return new Map(target);
    const copy = new Map();
    for (const run = target.$loop(); !run.next().done;)
        for (let at = run.first; at !== 0; at = run.after(at))
            copy.set(run.key(at), run.item(at));
    return copy;
}
var PrimSet_tuple_int32_int32_class$;
function PrimSet_tuple_int32_int32$(base) {
    const known = PrimSet_tuple_int32_int32_class$;
    return known !== undefined && known.$base === base ? known : PrimSet_tuple_int32_int32_define$(base);
}
function PrimSet_tuple_int32_int32_define$(base) {
    return PrimSet_tuple_int32_int32_class$ = base.$specialize({
        version: 1,
        kernel: "a489d49a",
        kinds: ["tuple<int32, int32>"],
        classes(shape, epochAfter, flipAbove, NO_ENTRIES, nextInTree, relocate, scratch, elementsOf, operandOf) {
            class PrimSet {
                constructor(source, options) {
                    this.$entries = NO_ENTRIES;
                    this.$index = undefined;
                    this.$table = undefined;
                    this.$counts = 0;
                    this.$version = 0;
                    if (options !== undefined || this.$settings === undefined || typeof source === "object" && source !== null && typeof source[Symbol.iterator] !== "function") {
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
                    while (slot >= 0 && !(entries[slot * 2] === word0 && (entries[slot * 2 + 1] ^ word1) === 0))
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
                    while (slot >= 0 && !(entries[slot * 2] === word0 && (entries[slot * 2 + 1] ^ word1) === 0))
                        slot--;
                    return slot;
                }
                $probe(key) {
                    const word0 = key[0] | 0;
                    const word1 = key[1] | 0;
                    const entries = this.$entries;
                    const index = this.$index;
                    const shift = Math.clz32(index.length) + 1;
                    const once = Math.imul(word0 ^ word0 >>> 16, -1640531535);
                    const word = word1 ^ Math.imul(once ^ once >>> 15, 1935289751);
                    const once2 = Math.imul(word ^ word >>> 16, -1640531535);
                    const home = Math.imul(once2 ^ once2 >>> 15, 1935289751) >>> shift | 0;
                    for (let cell = home;; cell = cell + 1 & -1 >>> shift) {
                        const slot = index[cell] - 1;
                        if (slot < 0)
                            return (cell - home & -1 >>> shift) > 32 ? -2 : -3 - cell;
                        if (entries[slot * 2] === word0 && (entries[slot * 2 + 1] ^ word1) === 0)
                            return slot;
                    }
                }
                $probe2(part0, part1) {
                    const word0 = part0 | 0;
                    const word1 = part1 | 0;
                    const entries = this.$entries;
                    const index = this.$index;
                    const shift = Math.clz32(index.length) + 1;
                    const once = Math.imul(word0 ^ word0 >>> 16, -1640531535);
                    const word = word1 ^ Math.imul(once ^ once >>> 15, 1935289751);
                    const once2 = Math.imul(word ^ word >>> 16, -1640531535);
                    const home = Math.imul(once2 ^ once2 >>> 15, 1935289751) >>> shift | 0;
                    for (let cell = home;; cell = cell + 1 & -1 >>> shift) {
                        const slot = index[cell] - 1;
                        if (slot < 0)
                            return (cell - home & -1 >>> shift) > 32 ? -2 : -3 - cell;
                        if (entries[slot * 2] === word0 && (entries[slot * 2 + 1] ^ word1) === 0)
                            return slot;
                    }
                }
                $cellAmongHoles(key) {
                    const index = this.$index;
                    const shift = Math.clz32(index.length) + 1;
                    const word0 = key[0] | 0;
                    const word1 = key[1] | 0;
                    const once = Math.imul(word0 ^ word0 >>> 16, -1640531535);
                    const word = word1 ^ Math.imul(once ^ once >>> 15, 1935289751);
                    const once2 = Math.imul(word ^ word >>> 16, -1640531535);
                    let cell = Math.imul(once2 ^ once2 >>> 15, 1935289751) >>> shift | 0;
                    while (index[cell] !== 0 && !(this.$entries[(index[cell] - 1) * 2] === -981408197))
                        cell = cell + 1 & -1 >>> shift;
                    return cell;
                }
                $cellAmongHoles2(part0, part1) {
                    const index = this.$index;
                    const shift = Math.clz32(index.length) + 1;
                    const word0 = part0 | 0;
                    const word1 = part1 | 0;
                    const once = Math.imul(word0 ^ word0 >>> 16, -1640531535);
                    const word = word1 ^ Math.imul(once ^ once >>> 15, 1935289751);
                    const once2 = Math.imul(word ^ word >>> 16, -1640531535);
                    let cell = Math.imul(once2 ^ once2 >>> 15, 1935289751) >>> shift | 0;
                    while (index[cell] !== 0 && !(this.$entries[(index[cell] - 1) * 2] === -981408197))
                        cell = cell + 1 & -1 >>> shift;
                    return cell;
                }
                $removeSmall(slot) {
                    const index = this.$index;
                    this.$version = this.$version + 1 & 1073741823;
                    this.$entries[slot * 2] = -981408197;
                    if (index !== undefined && index.length > 64)
                        index[(1 << -(Math.clz32(index.length) + 1)) + (slot >> 4)] |= 1 << (slot & 15);
                    this.$counts--;
                }
                $keyOf(slot) {
                    const array = this.$entries;
                    const at = slot * 2;
                    return [array[at] | 0, array[at + 1] | 0];
                }
                $itemOf(slot) {
                    const array = this.$entries;
                    const at = slot * 2;
                    return [array[at] | 0, array[at + 1] | 0];
                }
                $firstFrom(from) {
                    const index = this.$index;
                    const end = this.$counts >> 16;
                    const isMarked = index !== undefined && index.length > 64;
                    for (let slot = from; slot < end; slot = isMarked ? (slot | 15) + 1 : slot + 1) {
                        let live;
                        if (isMarked) {
                            live = (index[(1 << -(Math.clz32(index.length) + 1)) + (slot >> 4)] ^ 65535) >> (slot & 15);
                        }
                        else {
                            live = this.$entries[slot * 2] === -981408197 ? 0 : 1;
                        }
                        if (live !== 0)
                            return slot + (31 ^ Math.clz32(live & -live)) < end ? slot + (31 ^ Math.clz32(live & -live)) : -1;
                    }
                    return -1;
                }
                $runFrom(from) {
                    const end = this.$counts >> 16;
                    if (from >= end)
                        return 0;
                    const bits = (from >> 5 === end >> 5 ? ~(-1 << end) : -1) & -1 << from;
                    return (this.$counts & 65535) < this.$counts >> 16 ? bits & ~this.$holesAround(from) : bits;
                }
                $holesAround(from) {
                    const index = this.$index;
                    if (index !== undefined && index.length > 64) {
                        const at = (1 << -(Math.clz32(index.length) + 1)) + ((from & -32) >> 4);
                        return index[at] | index[at + 1] << 16;
                    }
                    let holes = 0;
                    for (let slot = (this.$counts >> 16) - 1; slot >= from; slot--)
                        holes |= (this.$entries[slot * 2] === -981408197 ? 1 : 0) << slot;
                    return holes;
                }
                $smallEpoch() {
                    return this.$epoch;
                }
                $clearSmall() {
                    const end = this.$counts >> 16;
                    const index = this.$index;
                    const first = this.$firstFrom(0);
                    this.$version = this.$version + 2 & 1073741823;
                    for (let slot = first; slot < end; slot++) {
                        this.$entries[slot * 2] = -981408197;
                        if (index !== undefined && index.length > 64)
                            index[(1 << -(Math.clz32(index.length) + 1)) + (slot >> 4)] |= 1 << (slot & 15);
                    }
                    this.$counts = end * 65536;
                    if (end * 16 >= this.$entries.length >> 1)
                        this.$resize(this.$entries.length >> 1);
                }
                $resize(rows) {
                    const size = this.$counts & 65535;
                    const end = this.$counts >> 16;
                    const old = this.$entries;
                    const length = rows * 2;
                    let cells;
                    if (rows * 2 <= 64) {
                        cells = 64;
                    }
                    else {
                        const cells2 = rows <= 128 ? 256 : 1024;
                        cells = cells2 + (cells2 >> 5);
                    }
                    const wasListed = this.$index !== undefined && this.$index.length === cells;
                    let index;
                    if (rows <= 16) {
                        index = undefined;
                    }
                    else {
                        index = wasListed ? this.$index : cells === 64 ? new Uint8Array(cells) : new Uint16Array(cells);
                    }
                    this.$version = this.$version + 2 & 1073741823;
                    if ((this.$counts & 65535) < this.$counts >> 16) {
                        for (let slot = 0, target = 0; target < size; slot++) {
                            if (old[slot * 2] === -981408197)
                                continue;
                            old[target * 2] = old[slot * 2];
                            old[target * 2 + 1] = old[slot * 2 + 1];
                            target++;
                        }
                        this.$counts = size * 65537;
                        if (wasListed)
                            index.fill(0);
                    }
                    if (length === old.length * 2 && length > 64) {
                        this.$entries = old.concat(old);
                    }
                    else if (length > old.length) {
                        const entries = new Array(length);
                        for (let at = size * 2 - 1; at >= 0; at--)
                            entries[at] = old[at];
                        this.$entries = entries;
                    }
                    if (index === undefined || wasListed && size === end)
                        return;
                    this.$index = index;
                    const shift = Math.clz32(index.length) + 1;
                    const last = -1 >>> shift | 0;
                    for (let slot = 0; slot < size; slot++) {
                        const at2 = slot * 2;
                        const words = [old[at2], old[at2 + 1]];
                        const word22 = words[1];
                        const word = words[0];
                        const once = Math.imul(word ^ word >>> 16, -1640531535);
                        const word2 = word22 ^ Math.imul(once ^ once >>> 15, 1935289751);
                        const once2 = Math.imul(word2 ^ word2 >>> 16, -1640531535);
                        let cell = Math.imul(once2 ^ once2 >>> 15, 1935289751) >>> shift | 0;
                        while (index[cell] !== 0)
                            cell = cell + 1 & last;
                        index[cell] = slot + 1;
                    }
                }
                $capacity() {
                    if (this.$table === undefined) {
                        return this.$entries.length >> 1;
                    }
                    else {
                        return Math.max(this.$table.limit, this.$table.size);
                    }
                }
                $find(key) {
                    return this.$table === undefined ? this.$search(key) : this.$table.find(key);
                }
                $keyAt(slot) {
                    if (this.$table === undefined) {
                        const array = this.$entries;
                        const at = slot * 2;
                        return [array[at] | 0, array[at + 1] | 0];
                    }
                    else {
                        return this.$table.$keyOf(slot);
                    }
                }
                $valueAt(slot) {
                    if (this.$table === undefined) {
                        const array = this.$entries;
                        const at = slot * 2;
                        return [array[at] | 0, array[at + 1] | 0];
                    }
                    else {
                        return this.$table.$keyOf(slot);
                    }
                }
                $write(found, key, value, operation) {
                    const table = this.$table;
                    if (table === undefined) {
                        if (!(found >= 0))
                            this.$addSmall(found, key, value, operation);
                    }
                    else if (!(found >= 0))
                        table.insert(found, key, operation);
                }
                $write2(found, part0, part1, value, operation) {
                    const table = this.$table;
                    if (table === undefined) {
                        if (!(found >= 0))
                            this.$addSmall2(found, part0, part1, value, operation);
                    }
                    else if (!(found >= 0))
                        table.$insert2(found, part0, part1, operation);
                }
                $removeAt(slot) {
                    if (this.$table === undefined) {
                        this.$removeSmall(slot);
                    }
                    else {
                        this.$table.removeAt(slot);
                    }
                }
                $addSmall(miss, key, value, operation) {
                    const place = miss === -2 || this.$counts >> 16 < this.$entries.length >> 1 ? miss : this.$makeRow(key);
                    if (place === -2) {
                        this.$outgrow(key, value, operation);
                    }
                    else {
                        const slot = this.$counts >> 16;
                        this.$version = this.$version + 2 & 1073741823;
                        if (place !== -1) {
                            const value2 = this.$index;
                            const value3 = (this.$counts & 65535) < this.$counts >> 16 ? this.$cellAmongHoles(key) : -3 - place;
                            value2[value3] = slot + 1;
                        }
                        const array = this.$entries;
                        const at = slot * 2;
                        const word02 = key[0] | 0;
                        const word12 = key[1] | 0;
                        array[at] = word02;
                        array[at + 1] = word12;
                        this.$counts += 65537;
                    }
                }
                $addSmall2(miss, part0, part1, value, operation) {
                    let place;
                    if (miss === -2 || this.$counts >> 16 < this.$entries.length >> 1) {
                        place = miss;
                    }
                    else {
                        place = this.$makeRow2(part0, part1);
                    }
                    if (place === -2) {
                        this.$outgrow([part0, part1], value, operation);
                    }
                    else {
                        const slot = this.$counts >> 16;
                        this.$version = this.$version + 2 & 1073741823;
                        if (place !== -1) {
                            const value2 = this.$index;
                            let value3;
                            if ((this.$counts & 65535) < this.$counts >> 16) {
                                value3 = this.$cellAmongHoles2(part0, part1);
                            }
                            else {
                                value3 = -3 - place;
                            }
                            value2[value3] = slot + 1;
                        }
                        const array = this.$entries;
                        const at = slot * 2;
                        const word02 = part0 | 0;
                        const word12 = part1 | 0;
                        array[at] = word02;
                        array[at + 1] = word12;
                        this.$counts += 65537;
                    }
                }
                $makeRow(key) {
                    const rows = this.$entries.length >> 1;
                    const most = this.$settings.smallLimit;
                    if (rows === 0 && most > 0) {
                        this.$entries = new Array(4);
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
                    const rows = this.$entries.length >> 1;
                    const most = this.$settings.smallLimit;
                    if (rows === 0 && most > 0) {
                        this.$entries = new Array(4);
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
                    const Class = PrimSet;
                    return this.$settings === Class.prototype.$settings ? new Class() : new Class(this.$settings);
                }
                $writeAll(source, operation) {
                    const rows = source.$table === undefined ? source : source.$table;
                    for (let first = rows.$firstFrom(0); first !== -1; first = rows.$firstFrom((first | 31) + 1)) {
                        for (let bits = rows.$runFrom(first); bits !== 0; bits &= bits - 1 | 0) {
                            const slot = first & -32 | 31 ^ Math.clz32(bits & -bits);
                            const key = rows.$keyOf(slot);
                            const value = rows.$itemOf(slot);
                            const table = this.$table;
                            if (table === undefined) {
                                const miss = this.$search(key);
                                this.$addSmall(miss, key, value, operation);
                            }
                            else {
                                const miss = table.find(key);
                                table.insert(miss, key, operation);
                            }
                        }
                    }
                }
                $copy(source) {
                    const size = source.$table === undefined ? source.$counts & 65535 : source.$table.size;
                    if (size * 8 < source.$capacity()) {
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
                    const iterate = items.$settings === this.$settings ? items[Symbol.iterator] : undefined;
                    if (typeof iterate === "function" && iterate["primmap set.iterator a489d49a"] === iterate && (typeof this.add === "function" && this.add["primmap set.add a489d49a"] === this.add) && this.$capacity() === 0) {
                        this.$copy(items);
                    }
                    else {
                        if (Array.isArray(items)) {
                            const rows = Math.min(items.length, 16, this.$settings.smallLimit);
                            if (rows > this.$capacity())
                                this.$resize(rows);
                        }
                        this.$addEach(items);
                    }
                }
                get size() {
                    return this.$table === undefined ? this.$counts & 65535 : this.$table.size;
                }
                has(key) {
                    return (this.$table === undefined ? this.$search(key) : this.$table.find(key)) >= 0;
                }
                $has2(part0, part1) {
                    const value = this.$table === undefined ? this.$search2(part0, part1) : this.$table.$find2(part0, part1);
                    return value >= 0;
                }
                delete(key) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search(key);
                        if (slot >= 0)
                            this.$removeSmall(slot);
                        return slot >= 0;
                    }
                    const slot = table.find(key);
                    if (slot >= 0)
                        table.removeAt(slot);
                    return slot >= 0;
                }
                $delete2(part0, part1) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search2(part0, part1);
                        if (slot >= 0)
                            this.$removeSmall(slot);
                        return slot >= 0;
                    }
                    const slot = table.$find2(part0, part1);
                    if (slot >= 0)
                        table.removeAt(slot);
                    return slot >= 0;
                }
                forEach(callback, thisArg) {
                    if (typeof callback !== "function")
                        shape.refuse("forEach", callback, "a function");
                    const visit = thisArg === undefined ? callback : callback.bind(thisArg);
                    for (const run = this.$loop(); !run.next().done;) {
                        for (let place = run.first; place !== 0; place = run.after(place))
                            visit(run.item(place), run.key(place), this);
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
                $loop() {
                    return new TupleLoop(this);
                }
                $keyArray() {
                    const size = this.$table === undefined ? this.$counts & 65535 : this.$table.size;
                    const isDense = this.$table === undefined && size === this.$counts >> 16;
                    const array = new Array(size);
                    if (isDense) {
                        for (let slot = 0; slot < size; slot++) {
                            const array2 = this.$entries;
                            const at = slot * 2;
                            array[slot] = [array2[at] | 0, array2[at + 1] | 0];
                        }
                    }
                    for (let index = 0, run = this.$loop(); !isDense && !run.next().done;) {
                        for (let place = run.first; place !== 0; place &= place - 1 | 0)
                            array[index++] = run.key(place);
                    }
                    return array;
                }
                $valueArray() {
                    return this.$keyArray();
                }
                $entryArray() {
                    const array = new Array(this.$table === undefined ? this.$counts & 65535 : this.$table.size);
                    for (let index = 0, run = this.$loop(); !run.next().done;) {
                        for (let place = run.first; place !== 0; place &= place - 1 | 0)
                            array[index++] = [run.key(place), run.item(place)];
                    }
                    return array;
                }
                $clone() {
                    let copy;
                    if (this.$settings === PrimSet.prototype.$settings) {
                        copy = new PrimSet();
                    }
                    else {
                        copy = new PrimSet(this.$settings);
                    }
                    copy.$copy(this);
                    return copy;
                }
                union(other) {
                    const elements = elementsOf(operandOf(this, other, "union"));
                    const result = this.$clone();
                    for (const element of elements)
                        result.$include(element, "union");
                    return result;
                }
                intersection(other) {
                    const operand = operandOf(this, other, "intersection");
                    const isSmaller = (this.$table === undefined ? this.$counts & 65535 : this.$table.size) <= operand.size;
                    let result;
                    if (this.$settings === PrimSet.prototype.$settings) {
                        result = new PrimSet();
                    }
                    else {
                        result = new PrimSet(this.$settings);
                    }
                    if (operand.isAsked) {
                        for (const pass = new KeyedSteps(this, 0); pass.advance();) {
                            const element = this.$keyAt(pass.slot);
                            if (operand.has.call(other, element))
                                result.$include(element, "intersection");
                        }
                    }
                    else {
                        for (const element of elementsOf(operand)) {
                            if (this.$find(element) >= 0)
                                result.$include(element, "intersection");
                        }
                        if (isSmaller)
                            return this.$inOwnOrder(result);
                    }
                    return result;
                }
                difference(other) {
                    return this.$without(operandOf(this, other, "difference"));
                }
                symmetricDifference(other) {
                    const elements = elementsOf(operandOf(this, other, "symmetricDifference"));
                    const result = this.$clone();
                    for (const element of elements) {
                        if (this.$find(element) >= 0) {
                            result.delete(element);
                        }
                        else {
                            result.$include(element, "symmetricDifference");
                        }
                    }
                    return result;
                }
                isSubsetOf(other) {
                    const operand = operandOf(this, other, "isSubsetOf");
                    if (operand.isAsked)
                        return this.$answersAll(operand, true);
                    let value = (this.$table === undefined ? this.$counts & 65535 : this.$table.size) <= operand.size;
                    if (value) {
                        const self = this.$without(operand);
                        value = (self.$table === undefined ? self.$counts & 65535 : self.$table.size) === 0;
                    }
                    return value;
                }
                isSupersetOf(other) {
                    const operand = operandOf(this, other, "isSupersetOf");
                    return ((this.$table === undefined ? this.$counts & 65535 : this.$table.size) >= operand.size || operand.isLoose) && this.$findsAll(elementsOf(operand), true);
                }
                isDisjointFrom(other) {
                    const operand = operandOf(this, other, "isDisjointFrom");
                    if (operand.isAsked) {
                        return this.$answersAll(operand, false);
                    }
                    else {
                        return this.$findsAll(elementsOf(operand), false);
                    }
                }
                $include(element, operation) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search(element);
                        if (slot < 0)
                            this.$addSmall(slot, element, undefined, operation);
                    }
                    else {
                        const slot = table.find(element);
                        if (slot < 0)
                            table.insert(slot, element, operation);
                    }
                }
                $without(operand) {
                    const result = this.$clone();
                    if (operand.isAsked) {
                        for (const pass = new KeyedSteps(result, 0); pass.advance();) {
                            if (operand.has.call(operand.other, result.$keyAt(pass.slot)))
                                result.$removeAt(pass.slot);
                        }
                    }
                    else {
                        for (const element of elementsOf(operand))
                            result.delete(element);
                    }
                    return result;
                }
                $answersAll(operand, answer) {
                    for (const pass = new KeyedSteps(this, 0); pass.advance();) {
                        if (!operand.has.call(operand.other, this.$keyAt(pass.slot)) === answer)
                            return false;
                    }
                    return true;
                }
                $findsAll(elements, answer) {
                    for (const element of elements) {
                        if (this.$find(element) < 0 === answer)
                            return false;
                    }
                    return true;
                }
                [Symbol.iterator]() {
                    return new KeyedSteps(this, 0);
                }
                add(value) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search(value);
                        if (slot < 0)
                            this.$addSmall(slot, value, undefined, "add");
                        return this;
                    }
                    const slot = table.find(value);
                    if (slot < 0)
                        table.insert(slot, value, "add");
                    return this;
                }
                $add2(part0, part1) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search2(part0, part1);
                        if (slot < 0)
                            this.$addSmall2(slot, part0, part1, undefined, "add");
                        return this;
                    }
                    const slot = table.$find2(part0, part1);
                    if (slot < 0)
                        table.$insert2(slot, part0, part1, "add");
                    return this;
                }
                tryAdd(value) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search(value);
                        if (slot < 0)
                            this.$addSmall(slot, value, undefined, "tryAdd");
                        return slot < 0;
                    }
                    const slot = table.find(value);
                    if (slot < 0)
                        table.insert(slot, value, "tryAdd");
                    return slot < 0;
                }
                $tryAdd2(part0, part1) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search2(part0, part1);
                        if (slot < 0)
                            this.$addSmall2(slot, part0, part1, undefined, "tryAdd");
                        return slot < 0;
                    }
                    const slot = table.$find2(part0, part1);
                    if (slot < 0)
                        table.$insert2(slot, part0, part1, "tryAdd");
                    return slot < 0;
                }
                $addEach(items) {
                    for (const value of items)
                        this.add(value);
                }
            }
            class HashTable {
                constructor(settings, count, operation, coming) {
                    this.settings = settings;
                    this.size = 0;
                    this.limit = 0;
                    this.leaves = 0;
                    this.$version = 0;
                    this.removed = -1;
                    this.seed = -1640531535;
                    this.shift = 0;
                    this.reach = 0;
                    this.firstHome = 0;
                    this.freely = 0;
                    this.reseeds = 0;
                    this.start(count, operation, coming);
                }
                $firstFrom(from) {
                    return nextInTree(this.used, 0, this.leaves, from);
                }
                $runFrom(from) {
                    return from >> 5 < this.leaves ? this.used[from >> 5] & -1 << from : 0;
                }
                $itemOf(slot) {
                    return this.$keyOf(slot);
                }
                span() {
                    return Infinity;
                }
                wipeAll() {
                    this.size = 0;
                    this.$version = this.$version + 2 & 1073741823;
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
                    if ((word0 | word1) === 0)
                        return (this.used[0] & 1) !== 0 ? 0 : -2;
                    const seed = this.seed;
                    const once = Math.imul(word0 ^ word0 >>> 16, seed);
                    const word = word1 ^ Math.imul(once ^ once >>> 15, 1935289751);
                    const once2 = Math.imul(word ^ word >>> 16, seed);
                    const home = (Math.imul(once2 ^ once2 >>> 15, 1935289751) >>> this.shift) + this.firstHome | 0;
                    const keys = this.keys;
                    const at = home * 2;
                    if ((keys[at] ^ word0 | keys[at + 1] ^ word1) === 0)
                        return home;
                    const run = Math.clz32(~this.used[home >> 5] << ~home);
                    return run <= (this.seed & 1) ? run - 2 - home | 0 : this.probe(home, word0, word1);
                }
                $find2(part0, part1) {
                    if (!(typeof part0 === "number" && (part0 | 0) === part0 && (typeof part1 === "number" && (part1 | 0) === part1)))
                        return -1;
                    const word0 = part0 | 0;
                    const word1 = part1 | 0;
                    if ((word0 | word1) === 0)
                        return (this.used[0] & 1) !== 0 ? 0 : -2;
                    const seed = this.seed;
                    const once = Math.imul(word0 ^ word0 >>> 16, seed);
                    const word = word1 ^ Math.imul(once ^ once >>> 15, 1935289751);
                    const once2 = Math.imul(word ^ word >>> 16, seed);
                    const home = (Math.imul(once2 ^ once2 >>> 15, 1935289751) >>> this.shift) + this.firstHome | 0;
                    const keys = this.keys;
                    const at = home * 2;
                    if ((keys[at] ^ word0 | keys[at + 1] ^ word1) === 0)
                        return home;
                    const run = Math.clz32(~this.used[home >> 5] << ~home);
                    return run <= (this.seed & 1) ? run - 2 - home | 0 : this.probe(home, word0, word1);
                }
                probe(home, word0, word1) {
                    const keys = this.keys;
                    const last = home - this.reach | 0;
                    for (let slot = home - 1 | 0; slot >= last; slot = slot - 1 | 0) {
                        const at = slot * 2;
                        if ((keys[at] ^ word0 | keys[at + 1] ^ word1) === 0)
                            return slot;
                        const at2 = slot * 2;
                        const words2 = [keys[at2], keys[at2 + 1]];
                        if ((words2[0] | words2[1]) === 0)
                            return -2 - slot | 0;
                    }
                    return -1;
                }
                freeSlot(used, home, last) {
                    let slot = home;
                    let free = ~used[home >> 5] << ~home;
                    for (; free === 0 && slot > last; free = ~used[slot >> 5])
                        slot = (slot & -32) - 1 | 0;
                    return slot - Math.clz32(free) | 0;
                }
                insert(miss, key, operation) {
                    const slot = miss === -1 || this.size >= this.freely ? this.makeRoom(key, operation) : -2 - miss;
                    this.size++;
                    this.$version = this.$version + 2 & 1073741823;
                    const before = this.used[slot >> 5];
                    this.used[slot >> 5] = before | 1 << slot;
                    if (before === 0)
                        flipAbove(this.used, this.leaves, slot >> 5);
                    const keys = this.keys;
                    const word02 = key[0] | 0;
                    const word12 = key[1] | 0;
                    const at = slot * 2;
                    keys[at] = word02;
                    keys[at + 1] = word12;
                    return slot;
                }
                $insert2(miss, part0, part1, operation) {
                    let slot;
                    if (miss === -1 || this.size >= this.freely) {
                        slot = this.makeRoom([part0, part1], operation);
                    }
                    else {
                        slot = -2 - miss;
                    }
                    this.size++;
                    this.$version = this.$version + 2 & 1073741823;
                    const before = this.used[slot >> 5];
                    this.used[slot >> 5] = before | 1 << slot;
                    if (before === 0)
                        flipAbove(this.used, this.leaves, slot >> 5);
                    const keys = this.keys;
                    const word02 = part0 | 0;
                    const word12 = part1 | 0;
                    const at = slot * 2;
                    keys[at] = word02;
                    keys[at + 1] = word12;
                    return slot;
                }
                $keyOf(slot) {
                    const keys = this.keys;
                    const at = slot * 2;
                    return [keys[at] | 0, keys[at + 1] | 0];
                }
                removeAt(slot) {
                    const keys = this.keys;
                    this.size--;
                    this.$version = this.$version + 1 & 1073741823;
                    this.removed = slot;
                    let gap = slot;
                    for (let next = slot - 1; next > 2 && gap - next <= this.reach; next--) {
                        const at = next * 2;
                        const words = [keys[at], keys[at + 1]];
                        if ((words[0] | words[1]) === 0)
                            break;
                        const seed = this.seed;
                        const word22 = words[1];
                        const word = words[0];
                        const once = Math.imul(word ^ word >>> 16, seed);
                        const word2 = word22 ^ Math.imul(once ^ once >>> 15, 1935289751);
                        const once2 = Math.imul(word2 ^ word2 >>> 16, seed);
                        if (((Math.imul(once2 ^ once2 >>> 15, 1935289751) >>> this.shift) + this.firstHome | 0) >= gap) {
                            const at2 = gap * 2;
                            keys[at2] = words[0];
                            keys[at2 + 1] = words[1];
                            gap = next;
                        }
                    }
                    const keys2 = this.keys;
                    const word02 = 0;
                    const word12 = 0;
                    const at3 = gap * 2;
                    keys2[at3] = word02;
                    keys2[at3 + 1] = word12;
                    const after = this.used[gap >> 5] & ~(1 << gap);
                    this.used[gap >> 5] = after;
                    if (after === 0)
                        flipAbove(this.used, this.leaves, gap >> 5);
                }
                copyInto(to, budget) {
                    const oldKeys = this.keys;
                    const keys = to.keys;
                    const used = to.used;
                    const seed = to.seed;
                    const shift = 32 - to.plan.bits;
                    const reach = (to.seed & 1) === 0 ? 0 : to.plan.reach;
                    const firstHome = 3 + to.plan.reach;
                    let left = budget;
                    for (let leaf = 0; leaf < this.leaves; leaf++) {
                        for (let bits = this.used[leaf]; bits !== 0; bits &= bits - 1 | 0) {
                            const slot = leaf << 5 | 31 ^ Math.clz32(bits & -bits);
                            const at = slot * 2;
                            const words = [oldKeys[at], oldKeys[at + 1]];
                            let home;
                            if (slot < 2) {
                                home = slot;
                            }
                            else {
                                const word22 = words[1];
                                const word = words[0];
                                const once = Math.imul(word ^ word >>> 16, seed);
                                const word2 = word22 ^ Math.imul(once ^ once >>> 15, 1935289751);
                                const once2 = Math.imul(word2 ^ word2 >>> 16, seed);
                                home = (Math.imul(once2 ^ once2 >>> 15, 1935289751) >>> shift) + firstHome | 0;
                            }
                            const target = this.freeSlot(used, home, home - reach | 0);
                            left -= home - target;
                            if (home - target > reach || left < 0)
                                return false;
                            const at2 = target * 2;
                            keys[at2] = words[0];
                            keys[at2 + 1] = words[1];
                            used[target >> 5] |= 1 << target;
                        }
                    }
                    return true;
                }
            }
            class KeyedSteps {
                constructor(owner, yields) {
                    this.owner = owner;
                    const rows = owner.$table === undefined ? owner : owner.$table;
                    this.rows = rows;
                    this.slot = -1;
                    this.ahead = 0;
                    this.version = rows.$version;
                    this.yields = yields;
                    this.bits = 0;
                }
                [Symbol.iterator]() {
                    return this;
                }
                resume(rest) {
                    const owner = this.owner;
                    if ((this.version + 1 & 1073741823) !== (owner.$table === undefined ? owner.$version : owner.$table.$version) || this.slot === -1) {
                        this.refuse();
                    }
                    else if (owner.$table === undefined ? !(owner.$entries[this.slot * 2] === -981408197) : owner.$table.removed !== this.slot)
                        this.refuse();
                    this.version = owner.$table === undefined ? owner.$version : owner.$table.$version;
                    return rest;
                }
                advance() {
                    let bits = this.bits;
                    if (this.rows.$version !== this.version) {
                        if (this.version === -1)
                            return false;
                        bits = this.resume(bits);
                    }
                    if (bits === 0) {
                        const rows = this.rows;
                        const near = rows.$runFrom(this.ahead);
                        const first = near === 0 ? rows.$firstFrom(this.ahead) : this.ahead;
                        this.ahead = (first | 31) + 1;
                        bits = near !== 0 || first === -1 ? near : rows.$runFrom(first);
                    }
                    if (bits === 0) {
                        this.version = -1;
                        return false;
                    }
                    this.slot = this.ahead - 1 - Math.clz32(bits & -bits) | 0;
                    this.bits = bits & (bits - 1 | 0);
                    return true;
                }
                next() {
                    const done = !this.advance();
                    let value;
                    if (!done) {
                        const rows = this.rows;
                        const slot = this.slot;
                        if (this.yields === 2) {
                            value = [rows.$keyOf(slot), rows.$itemOf(slot)];
                        }
                        else {
                            value = rows.$keyOf(slot);
                        }
                    }
                    return {
                        value,
                        done
                    };
                }
            }
            class TupleLoop {
                constructor(owner) {
                    this.owner = owner;
                    const rows = owner.$table === undefined ? owner : owner.$table;
                    this.rows = rows;
                    this.slot = -1;
                    this.ahead = 0;
                    this.version = rows.$version;
                    this.first = 0;
                    this.done = false;
                }
                [Symbol.iterator]() {
                    return this;
                }
                resume(rest) {
                    const owner = this.owner;
                    if ((this.version + 1 & 1073741823) !== (owner.$table === undefined ? owner.$version : owner.$table.$version) || this.slot === -1) {
                        this.refuse();
                    }
                    else if (owner.$table === undefined ? !(owner.$entries[this.slot * 2] === -981408197) : owner.$table.removed !== this.slot)
                        this.refuse();
                    this.version = owner.$table === undefined ? owner.$version : owner.$table.$version;
                    return rest;
                }
                get value() {
                    return this;
                }
                next() {
                    const rest = this.rows.$version === this.version ? 0 : this.catchUp(this.first);
                    let first;
                    if (rest === 0) {
                        const rows = this.rows;
                        const near = rows.$runFrom(this.ahead);
                        const first2 = near === 0 ? rows.$firstFrom(this.ahead) : this.ahead;
                        this.ahead = (first2 | 31) + 1;
                        first = near !== 0 || first2 === -1 ? near : rows.$runFrom(first2);
                    }
                    else {
                        first = rest;
                    }
                    this.first = first;
                    this.done = first === 0;
                    return this;
                }
                after(place) {
                    const rest = place & (place - 1 | 0);
                    this.first = place;
                    return this.rows.$version === this.version ? rest : 0;
                }
                catchUp(place) {
                    this.slot = this.ahead - 1 - Math.clz32(place & -place) | 0;
                    return this.resume(place & (place - 1 | 0));
                }
                key(place) {
                    return this.rows.$keyOf(this.ahead - 1 - Math.clz32(place & -place) | 0);
                }
                item(place) {
                    return this.rows.$itemOf(this.ahead - 1 - Math.clz32(place & -place) | 0);
                }
                part(place, index) {
                    const owner = this.owner;
                    const slot = this.ahead - 1 - Math.clz32(place & -place) | 0;
                    const table = owner.$table;
                    if (table === undefined) {
                        const array = owner.$entries;
                        const at = slot * 2;
                        if (index === 0)
                            return array[at] | 0;
                        return array[at + 1] | 0;
                    }
                    const array = table.keys;
                    const at = slot * 2;
                    if (index === 0)
                        return array[at] | 0;
                    return array[at + 1] | 0;
                }
            }
            return { Container: PrimSet, Store: HashTable, Steps: KeyedSteps, Loop: TupleLoop };
        }
    });
}
var PrimMap_text_float64_class$;
function PrimMap_text_float64$(base, key) {
    const known = PrimMap_text_float64_class$;
    return known !== undefined && known.$base === base ? known : PrimMap_text_float64_define$(base, key);
}
function PrimMap_text_float64_define$(base, key) {
    return PrimMap_text_float64_class$ = base.$specialize({
        version: 1,
        kernel: "a489d49a",
        kinds: ["text", "float64"],
        key,
        classes(shape, epochAfter, flipAbove, NO_ENTRIES, nextInTree, relocate, scratch, staged) {
            class PrimMap {
                constructor(source, options) {
                    this.$entries = NO_ENTRIES;
                    this.$index = undefined;
                    this.$table = undefined;
                    this.$counts = 0;
                    this.$version = 0;
                    if (options !== undefined || this.$settings === undefined || typeof source === "object" && source !== null && typeof source[Symbol.iterator] !== "function") {
                        this.$configure(new.target, source, options);
                    }
                    else if (source !== undefined && source !== null)
                        this.$fill(source, "constructor");
                }
                $search() {
                    return -2;
                }
                $probe() {
                    return -1;
                }
                $cellAmongHoles() {
                    const index = this.$index;
                    const shift = Math.clz32(index.length) + 1;
                    let cell = 0 >>> shift | 0;
                    while (index[cell] !== 0 && !(this.$entries[(index[cell] - 1) * 2] === -981408197))
                        cell = cell + 1 & -1 >>> shift;
                    return cell;
                }
                $removeSmall(slot) {
                    this.$version = this.$version + 1 & 1073741823;
                    this.$entries[slot * 2] = -981408197;
                    this.$counts--;
                }
                $keyOf(slot) {
                    return this.$entries[slot * 2];
                }
                $itemOf(slot) {
                    return +this.$entries[slot * 2 + 1];
                }
                $firstFrom(from) {
                    const end = this.$counts >> 16;
                    for (let slot = from; slot < end; slot = slot + 1) {
                        const live = this.$entries[slot * 2] === -981408197 ? 0 : 1;
                        if (live !== 0)
                            return slot + (31 ^ Math.clz32(live & -live)) < end ? slot + (31 ^ Math.clz32(live & -live)) : -1;
                    }
                    return -1;
                }
                $runFrom(from) {
                    const end = this.$counts >> 16;
                    if (from >= end)
                        return 0;
                    const bits = (from >> 5 === end >> 5 ? ~(-1 << end) : -1) & -1 << from;
                    return (this.$counts & 65535) < this.$counts >> 16 ? bits & ~this.$holesAround(from) : bits;
                }
                $holesAround(from) {
                    let holes = 0;
                    for (let slot = (this.$counts >> 16) - 1; slot >= from; slot--)
                        holes |= (this.$entries[slot * 2] === -981408197 ? 1 : 0) << slot;
                    return holes;
                }
                $smallEpoch() {
                    return this.$epoch;
                }
                $clearSmall() {
                    const end = this.$counts >> 16;
                    const first = this.$firstFrom(0);
                    this.$version = this.$version + 2 & 1073741823;
                    for (let slot = first; slot < end; slot++)
                        this.$entries[slot * 2] = -981408197;
                    this.$counts = end * 65536;
                    if (end * 16 >= this.$entries.length >> 1)
                        this.$resize(this.$entries.length >> 1);
                }
                $resize(rows) {
                    const size = this.$counts & 65535;
                    const old = this.$entries;
                    const length = rows * 2;
                    let cells;
                    if (rows * 2 <= 64) {
                        cells = 64;
                    }
                    else {
                        const cells2 = rows <= 128 ? 256 : 1024;
                        cells = cells2 + (cells2 >> 5);
                    }
                    this.$version = this.$version + 2 & 1073741823;
                    if ((this.$counts & 65535) < this.$counts >> 16) {
                        for (let slot = 0, target = 0; target < size; slot++) {
                            if (old[slot * 2] === -981408197)
                                continue;
                            old[target * 2] = old[slot * 2];
                            old[target * 2 + 1] = old[slot * 2 + 1];
                            target++;
                        }
                        this.$counts = size * 65537;
                    }
                    if (length === old.length * 2 && length > 64) {
                        this.$entries = old.concat(old);
                    }
                    else if (length > old.length) {
                        const entries2 = new Array(length);
                        entries2[0] = undefined;
                        entries2[1] = 0.5;
                        const entries = entries2;
                        for (let at = size * 2 - 1; at >= 0; at--)
                            entries[at] = old[at];
                        this.$entries = entries;
                    }
                    return;
                }
                $capacity() {
                    if (this.$table === undefined) {
                        return this.$entries.length >> 1;
                    }
                    else {
                        return Math.max(this.$table.limit, this.$table.size);
                    }
                }
                $find(key) {
                    return this.$table === undefined ? this.$search(key) : this.$table.find(key);
                }
                $keyAt(slot) {
                    return this.$table === undefined ? this.$entries[slot * 2] : this.$table.$keyOf(slot);
                }
                $valueAt(slot) {
                    return this.$table === undefined ? +this.$entries[slot * 2 + 1] : this.$table.values[slot];
                }
                $write(found, key, value, operation) {
                    const table = this.$table;
                    if (table === undefined) {
                        if (!(typeof value === "number"))
                            shape.refuseValue(operation, value);
                        if (found >= 0) {
                            this.$entries[found * 2 + 1] = +value;
                        }
                        else {
                            this.$addSmall(found, key, value, operation);
                        }
                    }
                    else {
                        if (!(typeof value === "number"))
                            shape.refuseValue(operation, value);
                        if (found >= 0) {
                            table.values[found] = value;
                        }
                        else {
                            const slot = table.insert(found, key, operation);
                            table.values[slot] = value;
                        }
                    }
                }
                $removeAt(slot) {
                    if (this.$table === undefined) {
                        this.$removeSmall(slot);
                    }
                    else {
                        this.$table.removeAt(slot);
                    }
                }
                $addSmall(miss, key, value, operation) {
                    const place = miss === -2 || this.$counts >> 16 < this.$entries.length >> 1 ? miss : this.$makeRow(key);
                    if (place === -2) {
                        this.$outgrow(key, value, operation);
                    }
                    else {
                        const slot = this.$counts >> 16;
                        this.$version = this.$version + 2 & 1073741823;
                        this.$entries[slot * 2] = 0;
                        this.$entries[slot * 2 + 1] = +value;
                        this.$counts += 65537;
                    }
                }
                $makeRow() {
                    const rows = this.$entries.length >> 1;
                    const most = this.$settings.smallLimit;
                    if (rows === 0 && most > 0) {
                        const entries = new Array(4);
                        entries[0] = undefined;
                        entries[1] = 0.5;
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
                    return -1;
                }
                $spawn() {
                    const Class = PrimMap;
                    return this.$settings === Class.prototype.$settings ? new Class() : new Class(this.$settings);
                }
                $writeAll(source, operation) {
                    const rows = source.$table === undefined ? source : source.$table;
                    for (let first = rows.$firstFrom(0); first !== -1; first = rows.$firstFrom((first | 31) + 1)) {
                        for (let bits = rows.$runFrom(first); bits !== 0; bits &= bits - 1 | 0) {
                            const slot = first & -32 | 31 ^ Math.clz32(bits & -bits);
                            const key = rows.$keyOf(slot);
                            const value = rows.$itemOf(slot);
                            const table = this.$table;
                            if (table === undefined) {
                                const miss = this.$search(key);
                                this.$addSmall(miss, key, value, operation);
                            }
                            else {
                                const miss = table.find(key);
                                const slot2 = table.insert(miss, key, operation);
                                table.values[slot2] = value;
                            }
                        }
                    }
                }
                $copy(source) {
                    const size = source.$table === undefined ? source.$counts & 65535 : source.$table.size;
                    if (size * 8 < source.$capacity()) {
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
                    const iterate = items.$settings === this.$settings ? items[Symbol.iterator] : undefined;
                    if (typeof iterate === "function" && iterate["primmap map.iterator a489d49a"] === iterate && (typeof this.set === "function" && this.set["primmap map.set a489d49a"] === this.set) && this.$capacity() === 0) {
                        this.$copy(items);
                    }
                    else {
                        if (Array.isArray(items)) {
                            const rows = Math.min(items.length, 16, this.$settings.smallLimit);
                            if (rows > this.$capacity())
                                this.$resize(rows);
                        }
                        this.$addEach(items);
                    }
                }
                get size() {
                    return this.$table === undefined ? this.$counts & 65535 : this.$table.size;
                }
                has(key) {
                    return (this.$table === undefined ? this.$search(key) : this.$table.find(key)) >= 0;
                }
                delete(key) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search(key);
                        if (slot >= 0)
                            this.$removeSmall(slot);
                        return slot >= 0;
                    }
                    const slot = table.find(key);
                    if (slot >= 0)
                        table.removeAt(slot);
                    return slot >= 0;
                }
                forEach(callback, thisArg) {
                    if (typeof callback !== "function")
                        shape.refuse("forEach", callback, "a function");
                    const visit = thisArg === undefined ? callback : callback.bind(thisArg);
                    for (const run = this.$loop(); !run.next().done;) {
                        for (let place = run.first; place !== 0; place = run.after(place))
                            visit(run.item(place), run.key(place), this);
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
                    return 0;
                }
                $pass(yields) {
                    return new KeyedSteps(this, yields);
                }
                $loop() {
                    return new KeyedLoop(this);
                }
                $keyArray() {
                    const size = this.$table === undefined ? this.$counts & 65535 : this.$table.size;
                    const isDense = this.$table === undefined && size === this.$counts >> 16;
                    const array = new Array(size);
                    if (isDense) {
                        for (let slot = 0; slot < size; slot++)
                            array[slot] = this.$entries[slot * 2];
                    }
                    for (let index = 0, run = this.$loop(); !isDense && !run.next().done;) {
                        for (let place = run.first; place !== 0; place &= place - 1 | 0)
                            array[index++] = run.key(place);
                    }
                    return array;
                }
                $valueArray() {
                    const size = this.$table === undefined ? this.$counts & 65535 : this.$table.size;
                    const isDense = this.$table === undefined && size === this.$counts >> 16;
                    const array = new Array(size);
                    if (isDense) {
                        for (let slot = 0; slot < size; slot++)
                            array[slot] = +this.$entries[slot * 2 + 1];
                    }
                    for (let index = 0, run = this.$loop(); !isDense && !run.next().done;) {
                        for (let place = run.first; place !== 0; place &= place - 1 | 0)
                            array[index++] = run.item(place);
                    }
                    return array;
                }
                $entryArray() {
                    const array = new Array(this.$table === undefined ? this.$counts & 65535 : this.$table.size);
                    for (let index = 0, run = this.$loop(); !run.next().done;) {
                        for (let place = run.first; place !== 0; place &= place - 1 | 0)
                            array[index++] = [run.key(place), run.item(place)];
                    }
                    return array;
                }
                $clone() {
                    let copy;
                    if (this.$settings === PrimMap.prototype.$settings) {
                        copy = new PrimMap();
                    }
                    else {
                        copy = new PrimMap(this.$settings);
                    }
                    copy.$copy(this);
                    return copy;
                }
                get(key) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search(key);
                        return slot < 0 ? undefined : +this.$entries[slot * 2 + 1];
                    }
                    const slot = table.find(key);
                    return slot < 0 ? undefined : table.values[slot];
                }
                getOrDefault(key, fallback) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search(key);
                        if (slot >= 0)
                            return +this.$entries[slot * 2 + 1];
                        return fallback === undefined ? +this.$settings.defaultValue : fallback;
                    }
                    const slot = table.find(key);
                    if (slot >= 0)
                        return table.values[slot];
                    return fallback === undefined ? +this.$settings.defaultValue : fallback;
                }
                set(key, value) {
                    const table = this.$table;
                    if (table === undefined) {
                        const found = this.$search(key);
                        if (!(typeof value === "number"))
                            shape.refuseValue("set", value);
                        if (found >= 0) {
                            this.$entries[found * 2 + 1] = +value;
                        }
                        else {
                            this.$addSmall(found, key, value, "set");
                        }
                        return this;
                    }
                    const found = table.find(key);
                    if (!(typeof value === "number"))
                        shape.refuseValue("set", value);
                    if (found >= 0) {
                        table.values[found] = value;
                    }
                    else {
                        const slot = table.insert(found, key, "set");
                        table.values[slot] = value;
                    }
                    return this;
                }
                put(key, value) {
                    const table = this.$table;
                    if (table === undefined) {
                        const found = this.$search(key);
                        const previous = found < 0 ? +this.$settings.defaultValue : +this.$entries[found * 2 + 1];
                        if (!(typeof value === "number"))
                            shape.refuseValue("put", value);
                        if (found >= 0) {
                            this.$entries[found * 2 + 1] = +value;
                        }
                        else {
                            this.$addSmall(found, key, value, "put");
                        }
                        return previous;
                    }
                    const found = table.find(key);
                    const previous = found < 0 ? +this.$settings.defaultValue : table.values[found];
                    if (!(typeof value === "number"))
                        shape.refuseValue("put", value);
                    if (found >= 0) {
                        table.values[found] = value;
                    }
                    else {
                        const slot = table.insert(found, key, "put");
                        table.values[slot] = value;
                    }
                    return previous;
                }
                getOrInsert(key, value) {
                    const table = this.$table;
                    if (table === undefined) {
                        const found = this.$search(key);
                        if (found >= 0)
                            return +this.$entries[found * 2 + 1];
                        if (!(typeof value === "number"))
                            shape.refuseValue("getOrInsert", value);
                        if (found >= 0) {
                            this.$entries[found * 2 + 1] = +value;
                        }
                        else {
                            this.$addSmall(found, key, value, "getOrInsert");
                        }
                        return +value;
                    }
                    const found = table.find(key);
                    if (found >= 0)
                        return table.values[found];
                    if (!(typeof value === "number"))
                        shape.refuseValue("getOrInsert", value);
                    if (found >= 0) {
                        table.values[found] = value;
                    }
                    else {
                        const slot = table.insert(found, key, "getOrInsert");
                        table.values[slot] = value;
                    }
                    return +value;
                }
                getOrInsertComputed(sought, callback) {
                    const key = sought;
                    if (typeof callback !== "function")
                        shape.refuse("getOrInsertComputed", callback, "a function");
                    const slot = this.$find(key);
                    if (slot >= 0)
                        return this.$valueAt(slot);
                    const version = this.$table === undefined ? this.$version : this.$table.$version;
                    const value = callback(this.$callbackKey(slot, key, "getOrInsertComputed"));
                    let value2;
                    if ((this.$table === undefined ? this.$version : this.$table.$version) === version && slot >= 0) {
                        value2 = slot;
                    }
                    else {
                        value2 = this.$find(key);
                    }
                    this.$write(value2, key, value, "getOrInsertComputed");
                    return +value;
                }
                addValue(key, delta, initial) {
                    const table = this.$table;
                    if (table === undefined) {
                        const found = this.$search(key);
                        const value = found < 0 ? this.$initial(initial) : +this.$entries[found * 2 + 1];
                        if (!(typeof delta === "number"))
                            this.$refuseSum(value, delta);
                        const sum = value + delta;
                        if (!(typeof sum === "number"))
                            shape.refuseValue("addValue", sum);
                        if (found >= 0) {
                            this.$entries[found * 2 + 1] = +sum;
                        }
                        else {
                            this.$addSmall(found, key, sum, "addValue");
                        }
                        return +sum;
                    }
                    const found = table.find(key);
                    const value = found < 0 ? this.$initial(initial) : table.values[found];
                    if (!(typeof delta === "number"))
                        this.$refuseSum(value, delta);
                    const sum = value + delta;
                    if (!(typeof sum === "number"))
                        shape.refuseValue("addValue", sum);
                    if (found >= 0) {
                        table.values[found] = sum;
                    }
                    else {
                        const slot = table.insert(found, key, "addValue");
                        table.values[slot] = sum;
                    }
                    return +sum;
                }
                compute(sought, callback) {
                    const key = sought;
                    const slot = this.$find(key);
                    const version = this.$table === undefined ? this.$version : this.$table.$version;
                    let value2;
                    if (slot < 0) {
                        value2 = +this.$settings.defaultValue;
                    }
                    else {
                        value2 = this.$table === undefined ? +this.$entries[slot * 2 + 1] : this.$table.values[slot];
                    }
                    const value = callback(value2, this.$callbackKey(slot, key, "compute"));
                    return this.$commit(slot, version, key, value, "compute");
                }
                merge(sought, value, callback) {
                    const key = sought;
                    const slot = this.$find(key);
                    if (slot < 0) {
                        if (!(typeof value === "number"))
                            shape.refuseValue("merge", value);
                    }
                    const version = this.$table === undefined ? this.$version : this.$table.$version;
                    const merged = slot < 0 ? value : callback(this.$valueAt(slot), value);
                    return this.$commit(slot, version, key, merged, "merge");
                }
                $getOr(key, fallback) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search(key);
                        if (slot < 0)
                            return fallback;
                        return +this.$entries[slot * 2 + 1];
                    }
                    const slot = table.find(key);
                    if (slot < 0)
                        return fallback;
                    return table.values[slot];
                }
                $getPresent(key) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search(key);
                        return slot < 0 ? this.$absent() : +this.$entries[slot * 2 + 1];
                    }
                    const slot = table.find(key);
                    return slot < 0 ? this.$absent() : table.values[slot];
                }
                $addTo(key, fallback, delta, mode) {
                    const table = this.$table;
                    if (table === undefined) {
                        const found = this.$search(key);
                        if (found >= 0) {
                            const old = +this.$entries[found * 2 + 1];
                            const sum = ((mode & 2) !== 0 && !old ? fallback : old) + delta;
                            this.$entries[found * 2 + 1] = +sum;
                        }
                        else {
                            this.$write(found, key, fallback + delta, "set");
                        }
                        return this;
                    }
                    const found = table.find(key);
                    if (found >= 0) {
                        const old = table.values[found];
                        const sum = ((mode & 2) !== 0 && !old ? fallback : old) + delta;
                        table.values[found] = sum;
                    }
                    else {
                        this.$write(found, key, fallback + delta, "set");
                    }
                    return this;
                }
                $initial(initial) {
                    if (initial === undefined)
                        return +this.$settings.defaultValue;
                    if (!(typeof initial === "number"))
                        shape.refuseValue("addValue", initial);
                    return +initial;
                }
                $callbackKey(slot, key, operation) {
                    if (slot >= 0)
                        return this.$keyAt(slot);
                    return this.$settings.admit(key, operation);
                }
                $commit(found, version, key, value, operation) {
                    let slot;
                    if ((this.$table === undefined ? this.$version : this.$table.$version) === version && found >= 0) {
                        slot = found;
                    }
                    else {
                        slot = this.$find(key);
                    }
                    if (value === undefined) {
                        this.$drop(slot, operation);
                        return +this.$settings.defaultValue;
                    }
                    this.$write(slot, key, value, operation);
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
            class TextTable {
                constructor(settings, count, operation) {
                    this.settings = settings;
                    this.size = 0;
                    this.limit = 0;
                    this.leaves = 0;
                    this.$version = 0;
                    this.removed = -1;
                    this.end = 0;
                    this.epoch = undefined;
                    this.shift = 0;
                    this.reach = 0;
                    this.seed = -1640531535;
                    this.freely = 0;
                    this.reseeds = 0;
                    this.isInSequence = false;
                    this.origin = 0;
                    this.nullSlot = -1;
                    this.pool = new Int32Array(16);
                    this.held = 0;
                    this.reserve(count, operation);
                }
                $firstFrom(from) {
                    return nextInTree(this.used, 0, this.leaves, from);
                }
                $runFrom(from) {
                    return from >> 5 < this.leaves ? this.used[from >> 5] & -1 << from : 0;
                }
                $itemOf(slot) {
                    return this.values[slot];
                }
                span() {
                    return Infinity;
                }
                wipeAll() {
                    this.size = 0;
                    this.$version = this.$version + 2 & 1073741823;
                    for (let first = nextInTree(this.used, 0, this.leaves, 0); first !== -1; first = nextInTree(this.used, 0, this.leaves, first)) {
                        for (let bits = this.used[first >> 5]; bits !== 0; bits &= bits - 1 | 0) { }
                        this.used[first >> 5] = 0;
                        flipAbove(this.used, this.leaves, first >> 5);
                    }
                }
                pack(to) {
                    const keys = to.keys;
                    const values = to.values;
                    let target = 0;
                    for (let slot = 0; slot < this.end; slot++) {
                        if (!((this.used[slot >> 5] & 1 << slot) !== 0))
                            continue;
                        this.moveKey(keys, slot, target);
                        values[target] = this.values[slot];
                        target++;
                    }
                }
                find(key) {
                    const count = this.stage(key);
                    staged.count = count;
                    if (count < 0) {
                        return -1;
                    }
                    else {
                        const hash = this.hashRun(staged.run, 0, staged.count);
                        staged.hash = hash;
                        return this.probe(hash);
                    }
                }
                findInSequence(words) {
                    const keys = this.keys;
                    const slot = words - this.origin | 0;
                    if (slot >>> 0 >= this.end)
                        return slot === this.end ? -2 : -1;
                    return this.holds(keys, slot, words) ? slot : -1;
                }
                holds(keys, slot) {
                    const pool = this.pool;
                    const run = staged.run;
                    const count = staged.count;
                    const start = slot === 0 ? 0 : keys[slot - 1];
                    if (keys[slot] - start !== count)
                        return false;
                    let from = Math.imul(slot, count);
                    if (from !== start)
                        from = start;
                    for (let at = 0; at < count; at++) {
                        if (pool[from + at] !== run[at])
                            return false;
                    }
                    return (this.used[slot >> 5] & 1 << slot) !== 0;
                }
                probe(words) {
                    const keys = this.keys;
                    const last = -1 >>> this.shift | 0;
                    const hash = words;
                    const tag = (hash ^ words >> -this.shift) << -this.shift;
                    const home = hash >>> this.shift | 0;
                    for (let cell = home, miss = -1;; cell = cell + 1 & last) {
                        const mark = this.index[cell];
                        if (mark === 0)
                            return miss === -1 ? -2 - cell | 0 : miss;
                        if ((mark & ~last) === tag) {
                            const slot = (mark & last) - 1 | 0;
                            if (this.holds(keys, slot, words))
                                return slot;
                            if (!((this.used[slot >> 5] & 1 << slot) !== 0))
                                miss = -2 - cell | 0;
                        }
                        if ((cell - home & last) === this.reach)
                            return miss;
                    }
                }
                insert(miss, key, operation) {
                    const run = staged.run;
                    const count = staged.count;
                    const isFull = this.end === this.limit || (this.end === 0 ? 0 : this.keys[this.end - 1]) + count > this.pool.length;
                    const place = miss === -1 || isFull ? this.makeRoom(key, operation) : miss;
                    const slot = this.end++;
                    const pool = this.pool;
                    const from = slot === 0 ? 0 : this.keys[slot - 1];
                    this.size++;
                    this.$version = this.$version + 2 & 1073741823;
                    const before = this.used[slot >> 5];
                    this.used[slot >> 5] = before | 1 << slot;
                    if (before === 0)
                        flipAbove(this.used, this.leaves, slot >> 5);
                    this.held += count;
                    for (let at = 0; at < count; at++)
                        pool[from + at] = run[at];
                    this.keys[slot] = from + count;
                    this.index[-2 - place] = (staged.hash ^ staged.hash >> -this.shift) << -this.shift | slot + 1;
                    return slot;
                }
                list(budget) {
                    const index = this.index;
                    const keys = this.keys;
                    const last = -1 >>> this.shift | 0;
                    let left = budget;
                    for (let slot = 0; slot < this.end; slot++) {
                        if (!((this.used[slot >> 5] & 1 << slot) !== 0))
                            continue;
                        const words = this.hashRun(this.pool, slot === 0 ? 0 : keys[slot - 1], keys[slot]);
                        const hash = words;
                        const home = hash >>> this.shift | 0;
                        let cell = home;
                        while (index[cell] !== 0)
                            cell = cell + 1 & last;
                        left -= cell - home & last;
                        if ((cell - home & last) > this.reach || left < 0)
                            return false;
                        index[cell] = (hash ^ words >> -this.shift) << -this.shift | slot + 1;
                    }
                    return true;
                }
                $keyOf(slot) {
                    const pool = this.pool;
                    const from = slot === 0 ? 0 : this.keys[slot - 1];
                    let length;
                    const pool2 = this.pool;
                    const from2 = slot === 0 ? 0 : this.keys[slot - 1];
                    const count = this.keys[slot] - from2;
                    if (count === 0) {
                        length = 0;
                    }
                    else if ((pool2[from2] & 255) === 0) {
                        length = count * 2 - 2 + (pool2[from2] >> 8 & 1);
                    }
                    else {
                        length = count * 4 - (Math.clz32(pool2[from2 + count - 1]) >> 3);
                    }
                    let key = "";
                    for (let first = 0; first < length; first += 4096) {
                        const isWide = (pool[from] & 255) === 0;
                        const units = new Array(Math.min(length - first, 4096));
                        for (let index = 0, at = first; index < units.length; index++) {
                            if (isWide) {
                                units[index] = pool[from + (at + 1 >> 1)] >> (at + 1 << 4) & 65535;
                            }
                            else {
                                units[index] = (pool[from + (at >> 2)] >> (at << 3) & 255) - 1;
                            }
                            at++;
                        }
                        key += String.fromCharCode.apply(undefined, units);
                    }
                    return key;
                }
                removeAt(slot) {
                    this.size--;
                    this.$version = this.$version + 1 & 1073741823;
                    this.removed = slot;
                    this.held -= this.keys[slot] - (slot === 0 ? 0 : this.keys[slot - 1]);
                    const after = this.used[slot >> 5] & ~(1 << slot);
                    this.used[slot >> 5] = after;
                    if (after === 0)
                        flipAbove(this.used, this.leaves, slot >> 5);
                }
                moveKey(keys, from, to) {
                    const pool = this.pool;
                    const source = from === 0 ? 0 : this.keys[from - 1];
                    const count = this.keys[from] - source;
                    const target = to === 0 ? 0 : keys[to - 1];
                    if (target < source) {
                        for (let at = 0; at < count; at++)
                            pool[target + at] = pool[source + at];
                    }
                    keys[to] = target + count;
                }
                hashRun(run, from, to) {
                    const seed = this.seed;
                    let hash = seed + to - from | 0;
                    for (let at = from; at < to; at++) {
                        const value = hash << 13 | hash >>> 19;
                        const word = run[at];
                        const once = Math.imul(word ^ word >>> 16, seed);
                        hash = Math.imul(value ^ Math.imul(once ^ once >>> 15, 1935289751), seed);
                    }
                    const once2 = Math.imul(hash ^ hash >>> 16, seed);
                    return Math.imul(once2 ^ once2 >>> 15, 1935289751);
                }
                stage(key) {
                    if (typeof key !== "string")
                        return -1;
                    const length = key.length;
                    let run;
                    const count = (length >> 1) + 1;
                    if (staged.run.length < count || staged.run.length > 65536 || staged.isBusy) {
                        run = new Int32Array(count + 64);
                    }
                    else {
                        run = staged.run;
                    }
                    staged.run = run;
                    staged.isBusy = false;
                    let all = 0;
                    let word = 0;
                    for (let at = 0; at < length; at++) {
                        const unit = key.charCodeAt(at) + 1;
                        all |= unit;
                        word |= unit << (at << 3);
                        run[at >> 2] = word;
                        if ((at & 3) === 3)
                            word = 0;
                    }
                    return all < 256 ? length + 3 >> 2 : this.stageWide(key, run);
                }
                stageWide(key, run) {
                    const length = key.length;
                    run[0] = (length & 1) << 8;
                    for (let at = 0; at < length; at++) {
                        if ((at & 1) === 0) {
                            run[at >> 1] |= key.charCodeAt(at) << 16;
                        }
                        else {
                            run[(at >> 1) + 1] = key.charCodeAt(at);
                        }
                    }
                    return (length >> 1) + 1;
                }
            }
            class KeyedSteps {
                constructor(owner, yields) {
                    this.owner = owner;
                    const rows = owner.$table === undefined ? owner : owner.$table;
                    this.rows = rows;
                    this.slot = -1;
                    this.ahead = 0;
                    this.version = rows.$version;
                    this.yields = yields;
                    this.bits = 0;
                }
                [Symbol.iterator]() {
                    return this;
                }
                resume(rest) {
                    const owner = this.owner;
                    if ((this.version + 1 & 1073741823) !== (owner.$table === undefined ? owner.$version : owner.$table.$version) || this.slot === -1) {
                        this.refuse();
                    }
                    else if (owner.$table === undefined ? !(owner.$entries[this.slot * 2] === -981408197) : owner.$table.removed !== this.slot)
                        this.refuse();
                    this.version = owner.$table === undefined ? owner.$version : owner.$table.$version;
                    return rest;
                }
                advance() {
                    let bits = this.bits;
                    if (this.rows.$version !== this.version) {
                        if (this.version === -1)
                            return false;
                        bits = this.resume(bits);
                    }
                    if (bits === 0) {
                        const rows = this.rows;
                        const near = rows.$runFrom(this.ahead);
                        const first = near === 0 ? rows.$firstFrom(this.ahead) : this.ahead;
                        this.ahead = (first | 31) + 1;
                        bits = near !== 0 || first === -1 ? near : rows.$runFrom(first);
                    }
                    if (bits === 0) {
                        this.version = -1;
                        return false;
                    }
                    this.slot = this.ahead - 1 - Math.clz32(bits & -bits) | 0;
                    this.bits = bits & (bits - 1 | 0);
                    return true;
                }
                next() {
                    const done = !this.advance();
                    let value;
                    if (!done) {
                        const rows = this.rows;
                        const slot = this.slot;
                        if (this.yields === 2) {
                            value = [rows.$keyOf(slot), rows.$itemOf(slot)];
                        }
                        else if (this.yields === 0) {
                            value = rows.$keyOf(slot);
                        }
                        else {
                            value = rows.$itemOf(slot);
                        }
                    }
                    return {
                        value,
                        done
                    };
                }
            }
            class KeyedLoop {
                constructor(owner) {
                    this.owner = owner;
                    const rows = owner.$table === undefined ? owner : owner.$table;
                    this.rows = rows;
                    this.slot = -1;
                    this.ahead = 0;
                    this.version = rows.$version;
                    this.first = 0;
                    this.done = false;
                }
                [Symbol.iterator]() {
                    return this;
                }
                resume(rest) {
                    const owner = this.owner;
                    if ((this.version + 1 & 1073741823) !== (owner.$table === undefined ? owner.$version : owner.$table.$version) || this.slot === -1) {
                        this.refuse();
                    }
                    else if (owner.$table === undefined ? !(owner.$entries[this.slot * 2] === -981408197) : owner.$table.removed !== this.slot)
                        this.refuse();
                    this.version = owner.$table === undefined ? owner.$version : owner.$table.$version;
                    return rest;
                }
                get value() {
                    return this;
                }
                next() {
                    const rest = this.rows.$version === this.version ? 0 : this.catchUp(this.first);
                    let first;
                    if (rest === 0) {
                        const rows = this.rows;
                        const near = rows.$runFrom(this.ahead);
                        const first2 = near === 0 ? rows.$firstFrom(this.ahead) : this.ahead;
                        this.ahead = (first2 | 31) + 1;
                        first = near !== 0 || first2 === -1 ? near : rows.$runFrom(first2);
                    }
                    else {
                        first = rest;
                    }
                    this.first = first;
                    this.done = first === 0;
                    return this;
                }
                after(place) {
                    const rest = place & (place - 1 | 0);
                    this.first = place;
                    return this.rows.$version === this.version ? rest : 0;
                }
                catchUp(place) {
                    this.slot = this.ahead - 1 - Math.clz32(place & -place) | 0;
                    return this.resume(place & (place - 1 | 0));
                }
                key(place) {
                    return this.rows.$keyOf(this.ahead - 1 - Math.clz32(place & -place) | 0);
                }
                item(place) {
                    return this.rows.$itemOf(this.ahead - 1 - Math.clz32(place & -place) | 0);
                }
            }
            return { Container: PrimMap, Store: TextTable, Steps: KeyedSteps, Loop: KeyedLoop };
        }
    });
}
var PrimSet_sequence_int32_class$;
function PrimSet_sequence_int32$(base, key) {
    const known = PrimSet_sequence_int32_class$;
    return known !== undefined && known.$base === base ? known : PrimSet_sequence_int32_define$(base, key);
}
function PrimSet_sequence_int32_define$(base, key) {
    return PrimSet_sequence_int32_class$ = base.$specialize({
        version: 1,
        kernel: "a489d49a",
        kinds: ["sequence<int32>"],
        key,
        classes(shape, epochAfter, flipAbove, NO_ENTRIES, nextInTree, relocate, scratch, elementsOf, operandOf, staged) {
            class PrimSet {
                constructor(source, options) {
                    this.$entries = NO_ENTRIES;
                    this.$index = undefined;
                    this.$table = undefined;
                    this.$counts = 0;
                    this.$version = 0;
                    if (options !== undefined || this.$settings === undefined || typeof source === "object" && source !== null && typeof source[Symbol.iterator] !== "function") {
                        this.$configure(new.target, source, options);
                    }
                    else if (source !== undefined && source !== null)
                        this.$fill(source, "constructor");
                }
                $search() {
                    return -2;
                }
                $probe() {
                    return -1;
                }
                $cellAmongHoles() {
                    const index = this.$index;
                    const shift = Math.clz32(index.length) + 1;
                    let cell = 0 >>> shift | 0;
                    while (index[cell] !== 0 && !(this.$entries[index[cell] - 1] === -981408197))
                        cell = cell + 1 & -1 >>> shift;
                    return cell;
                }
                $removeSmall(slot) {
                    this.$version = this.$version + 1 & 1073741823;
                    this.$entries[slot] = -981408197;
                    this.$counts--;
                }
                $keyOf(slot) {
                    return this.$entries[slot];
                }
                $itemOf(slot) {
                    return this.$entries[slot];
                }
                $firstFrom(from) {
                    const end = this.$counts >> 16;
                    for (let slot = from; slot < end; slot = slot + 1) {
                        const live = this.$entries[slot] === -981408197 ? 0 : 1;
                        if (live !== 0)
                            return slot + (31 ^ Math.clz32(live & -live)) < end ? slot + (31 ^ Math.clz32(live & -live)) : -1;
                    }
                    return -1;
                }
                $runFrom(from) {
                    const end = this.$counts >> 16;
                    if (from >= end)
                        return 0;
                    const bits = (from >> 5 === end >> 5 ? ~(-1 << end) : -1) & -1 << from;
                    return (this.$counts & 65535) < this.$counts >> 16 ? bits & ~this.$holesAround(from) : bits;
                }
                $holesAround(from) {
                    let holes = 0;
                    for (let slot = (this.$counts >> 16) - 1; slot >= from; slot--)
                        holes |= (this.$entries[slot] === -981408197 ? 1 : 0) << slot;
                    return holes;
                }
                $smallEpoch() {
                    return this.$epoch;
                }
                $clearSmall() {
                    const end = this.$counts >> 16;
                    const first = this.$firstFrom(0);
                    this.$version = this.$version + 2 & 1073741823;
                    for (let slot = first; slot < end; slot++)
                        this.$entries[slot] = -981408197;
                    this.$counts = end * 65536;
                    if (end * 16 >= this.$entries.length)
                        this.$resize(this.$entries.length);
                }
                $resize(rows) {
                    const size = this.$counts & 65535;
                    const old = this.$entries;
                    const length = rows;
                    let cells;
                    if (rows * 2 <= 64) {
                        cells = 64;
                    }
                    else {
                        const cells2 = rows <= 128 ? 256 : 1024;
                        cells = cells2 + (cells2 >> 5);
                    }
                    this.$version = this.$version + 2 & 1073741823;
                    if ((this.$counts & 65535) < this.$counts >> 16) {
                        for (let slot = 0, target = 0; target < size; slot++) {
                            if (old[slot] === -981408197)
                                continue;
                            old[target] = old[slot];
                            target++;
                        }
                        this.$counts = size * 65537;
                    }
                    if (length === old.length * 2 && length > 64) {
                        this.$entries = old.concat(old);
                    }
                    else if (length > old.length) {
                        const entries2 = new Array(length);
                        entries2[0] = undefined;
                        const entries = entries2;
                        for (let at = size - 1; at >= 0; at--)
                            entries[at] = old[at];
                        this.$entries = entries;
                    }
                    return;
                }
                $capacity() {
                    if (this.$table === undefined) {
                        return this.$entries.length;
                    }
                    else {
                        return Math.max(this.$table.limit, this.$table.size);
                    }
                }
                $find(key) {
                    return this.$table === undefined ? this.$search(key) : this.$table.find(key);
                }
                $keyAt(slot) {
                    return this.$table === undefined ? this.$entries[slot] : this.$table.$keyOf(slot);
                }
                $valueAt(slot) {
                    return this.$table === undefined ? this.$entries[slot] : this.$table.$keyOf(slot);
                }
                $write(found, key, value, operation) {
                    const table = this.$table;
                    if (table === undefined) {
                        if (!(found >= 0))
                            this.$addSmall(found, key, value, operation);
                    }
                    else if (!(found >= 0))
                        table.insert(found, key, operation);
                }
                $removeAt(slot) {
                    if (this.$table === undefined) {
                        this.$removeSmall(slot);
                    }
                    else {
                        this.$table.removeAt(slot);
                    }
                }
                $addSmall(miss, key, value, operation) {
                    const place = miss === -2 || this.$counts >> 16 < this.$entries.length ? miss : this.$makeRow(key);
                    if (place === -2) {
                        this.$outgrow(key, value, operation);
                    }
                    else {
                        const slot = this.$counts >> 16;
                        this.$version = this.$version + 2 & 1073741823;
                        this.$entries[slot] = 0;
                        this.$counts += 65537;
                    }
                }
                $makeRow() {
                    const rows = this.$entries.length;
                    const most = this.$settings.smallLimit;
                    if (rows === 0 && most > 0) {
                        const entries = new Array(4);
                        entries[0] = undefined;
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
                    return -1;
                }
                $spawn() {
                    const Class = PrimSet;
                    return this.$settings === Class.prototype.$settings ? new Class() : new Class(this.$settings);
                }
                $writeAll(source, operation) {
                    const rows = source.$table === undefined ? source : source.$table;
                    for (let first = rows.$firstFrom(0); first !== -1; first = rows.$firstFrom((first | 31) + 1)) {
                        for (let bits = rows.$runFrom(first); bits !== 0; bits &= bits - 1 | 0) {
                            const slot = first & -32 | 31 ^ Math.clz32(bits & -bits);
                            const key = rows.$keyOf(slot);
                            const value = rows.$itemOf(slot);
                            const table = this.$table;
                            if (table === undefined) {
                                const miss = this.$search(key);
                                this.$addSmall(miss, key, value, operation);
                            }
                            else {
                                const miss = table.find(key);
                                table.insert(miss, key, operation);
                            }
                        }
                    }
                }
                $copy(source) {
                    const size = source.$table === undefined ? source.$counts & 65535 : source.$table.size;
                    if (size * 8 < source.$capacity()) {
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
                    const iterate = items.$settings === this.$settings ? items[Symbol.iterator] : undefined;
                    if (typeof iterate === "function" && iterate["primmap set.iterator a489d49a"] === iterate && (typeof this.add === "function" && this.add["primmap set.add a489d49a"] === this.add) && this.$capacity() === 0) {
                        this.$copy(items);
                    }
                    else {
                        if (Array.isArray(items)) {
                            const rows = Math.min(items.length, 16, this.$settings.smallLimit);
                            if (rows > this.$capacity())
                                this.$resize(rows);
                        }
                        this.$addEach(items);
                    }
                }
                get size() {
                    return this.$table === undefined ? this.$counts & 65535 : this.$table.size;
                }
                has(key) {
                    return (this.$table === undefined ? this.$search(key) : this.$table.find(key)) >= 0;
                }
                delete(key) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search(key);
                        if (slot >= 0)
                            this.$removeSmall(slot);
                        return slot >= 0;
                    }
                    const slot = table.find(key);
                    if (slot >= 0)
                        table.removeAt(slot);
                    return slot >= 0;
                }
                forEach(callback, thisArg) {
                    if (typeof callback !== "function")
                        shape.refuse("forEach", callback, "a function");
                    const visit = thisArg === undefined ? callback : callback.bind(thisArg);
                    for (const run = this.$loop(); !run.next().done;) {
                        for (let place = run.first; place !== 0; place = run.after(place))
                            visit(run.item(place), run.key(place), this);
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
                    return 0;
                }
                $pass(yields) {
                    return new KeyedSteps(this, yields);
                }
                $loop() {
                    return new KeyedLoop(this);
                }
                $keyArray() {
                    const size = this.$table === undefined ? this.$counts & 65535 : this.$table.size;
                    const isDense = this.$table === undefined && size === this.$counts >> 16;
                    if (isDense)
                        return this.$entries.slice(0, size);
                    const array = new Array(size);
                    if (isDense) {
                        for (let slot = 0; slot < size; slot++)
                            array[slot] = this.$entries[slot];
                    }
                    for (let index = 0, run = this.$loop(); !isDense && !run.next().done;) {
                        for (let place = run.first; place !== 0; place &= place - 1 | 0)
                            array[index++] = run.key(place);
                    }
                    return array;
                }
                $valueArray() {
                    return this.$keyArray();
                }
                $entryArray() {
                    const array = new Array(this.$table === undefined ? this.$counts & 65535 : this.$table.size);
                    for (let index = 0, run = this.$loop(); !run.next().done;) {
                        for (let place = run.first; place !== 0; place &= place - 1 | 0)
                            array[index++] = [run.key(place), run.item(place)];
                    }
                    return array;
                }
                $clone() {
                    let copy;
                    if (this.$settings === PrimSet.prototype.$settings) {
                        copy = new PrimSet();
                    }
                    else {
                        copy = new PrimSet(this.$settings);
                    }
                    copy.$copy(this);
                    return copy;
                }
                union(other) {
                    const elements = elementsOf(operandOf(this, other, "union"));
                    const result = this.$clone();
                    for (const element of elements)
                        result.$include(element, "union");
                    return result;
                }
                intersection(other) {
                    const operand = operandOf(this, other, "intersection");
                    const isSmaller = (this.$table === undefined ? this.$counts & 65535 : this.$table.size) <= operand.size;
                    let result;
                    if (this.$settings === PrimSet.prototype.$settings) {
                        result = new PrimSet();
                    }
                    else {
                        result = new PrimSet(this.$settings);
                    }
                    if (operand.isAsked) {
                        for (const pass = new KeyedSteps(this, 0); pass.advance();) {
                            const element = this.$keyAt(pass.slot);
                            if (operand.has.call(other, element))
                                result.$include(element, "intersection");
                        }
                    }
                    else {
                        for (const element of elementsOf(operand)) {
                            if (this.$find(element) >= 0)
                                result.$include(element, "intersection");
                        }
                        if (isSmaller)
                            return this.$inOwnOrder(result);
                    }
                    return result;
                }
                difference(other) {
                    return this.$without(operandOf(this, other, "difference"));
                }
                symmetricDifference(other) {
                    const elements = elementsOf(operandOf(this, other, "symmetricDifference"));
                    const result = this.$clone();
                    for (const element of elements) {
                        if (this.$find(element) >= 0) {
                            result.delete(element);
                        }
                        else {
                            result.$include(element, "symmetricDifference");
                        }
                    }
                    return result;
                }
                isSubsetOf(other) {
                    const operand = operandOf(this, other, "isSubsetOf");
                    if (operand.isAsked)
                        return this.$answersAll(operand, true);
                    let value = (this.$table === undefined ? this.$counts & 65535 : this.$table.size) <= operand.size;
                    if (value) {
                        const self = this.$without(operand);
                        value = (self.$table === undefined ? self.$counts & 65535 : self.$table.size) === 0;
                    }
                    return value;
                }
                isSupersetOf(other) {
                    const operand = operandOf(this, other, "isSupersetOf");
                    return ((this.$table === undefined ? this.$counts & 65535 : this.$table.size) >= operand.size || operand.isLoose) && this.$findsAll(elementsOf(operand), true);
                }
                isDisjointFrom(other) {
                    const operand = operandOf(this, other, "isDisjointFrom");
                    if (operand.isAsked) {
                        return this.$answersAll(operand, false);
                    }
                    else {
                        return this.$findsAll(elementsOf(operand), false);
                    }
                }
                $include(element, operation) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search(element);
                        if (slot < 0)
                            this.$addSmall(slot, element, undefined, operation);
                    }
                    else {
                        const slot = table.find(element);
                        if (slot < 0)
                            table.insert(slot, element, operation);
                    }
                }
                $without(operand) {
                    const result = this.$clone();
                    if (operand.isAsked) {
                        for (const pass = new KeyedSteps(result, 0); pass.advance();) {
                            if (operand.has.call(operand.other, result.$keyAt(pass.slot)))
                                result.$removeAt(pass.slot);
                        }
                    }
                    else {
                        for (const element of elementsOf(operand))
                            result.delete(element);
                    }
                    return result;
                }
                $answersAll(operand, answer) {
                    for (const pass = new KeyedSteps(this, 0); pass.advance();) {
                        if (!operand.has.call(operand.other, this.$keyAt(pass.slot)) === answer)
                            return false;
                    }
                    return true;
                }
                $findsAll(elements, answer) {
                    for (const element of elements) {
                        if (this.$find(element) < 0 === answer)
                            return false;
                    }
                    return true;
                }
                [Symbol.iterator]() {
                    return new KeyedSteps(this, 0);
                }
                add(value) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search(value);
                        if (slot < 0)
                            this.$addSmall(slot, value, undefined, "add");
                        return this;
                    }
                    const slot = table.find(value);
                    if (slot < 0)
                        table.insert(slot, value, "add");
                    return this;
                }
                tryAdd(value) {
                    const table = this.$table;
                    if (table === undefined) {
                        const slot = this.$search(value);
                        if (slot < 0)
                            this.$addSmall(slot, value, undefined, "tryAdd");
                        return slot < 0;
                    }
                    const slot = table.find(value);
                    if (slot < 0)
                        table.insert(slot, value, "tryAdd");
                    return slot < 0;
                }
                $addEach(items) {
                    for (const value of items)
                        this.add(value);
                }
            }
            class SequenceTable {
                constructor(settings, count, operation) {
                    this.settings = settings;
                    this.size = 0;
                    this.limit = 0;
                    this.leaves = 0;
                    this.$version = 0;
                    this.removed = -1;
                    this.end = 0;
                    this.epoch = undefined;
                    this.shift = 0;
                    this.reach = 0;
                    this.seed = -1640531535;
                    this.freely = 0;
                    this.reseeds = 0;
                    this.isInSequence = false;
                    this.origin = 0;
                    this.nullSlot = -1;
                    this.pool = new Int32Array(16);
                    this.held = 0;
                    this.reserve(count, operation);
                }
                $firstFrom(from) {
                    return nextInTree(this.used, 0, this.leaves, from);
                }
                $runFrom(from) {
                    return from >> 5 < this.leaves ? this.used[from >> 5] & -1 << from : 0;
                }
                $itemOf(slot) {
                    return this.$keyOf(slot);
                }
                span() {
                    return Infinity;
                }
                wipeAll() {
                    this.size = 0;
                    this.$version = this.$version + 2 & 1073741823;
                    for (let first = nextInTree(this.used, 0, this.leaves, 0); first !== -1; first = nextInTree(this.used, 0, this.leaves, first)) {
                        for (let bits = this.used[first >> 5]; bits !== 0; bits &= bits - 1 | 0) { }
                        this.used[first >> 5] = 0;
                        flipAbove(this.used, this.leaves, first >> 5);
                    }
                }
                pack(to) {
                    const keys = to.keys;
                    let target = 0;
                    for (let slot = 0; slot < this.end; slot++) {
                        if (!((this.used[slot >> 5] & 1 << slot) !== 0))
                            continue;
                        this.moveKey(keys, slot, target);
                        target++;
                    }
                }
                find(key) {
                    const count = this.stage(key);
                    staged.count = count;
                    if (count < 0) {
                        return -1;
                    }
                    else {
                        const hash = this.hashRun(staged.run, 0, staged.count);
                        staged.hash = hash;
                        return this.probe(hash);
                    }
                }
                findInSequence(words) {
                    const keys = this.keys;
                    const slot = words - this.origin | 0;
                    if (slot >>> 0 >= this.end)
                        return slot === this.end ? -2 : -1;
                    return this.holds(keys, slot, words) ? slot : -1;
                }
                holds(keys, slot) {
                    const pool = this.pool;
                    const run = staged.run;
                    const count = staged.count;
                    const start = slot === 0 ? 0 : keys[slot - 1];
                    if (keys[slot] - start !== count)
                        return false;
                    let from = Math.imul(slot, count);
                    if (from !== start)
                        from = start;
                    for (let at = 0; at < count; at++) {
                        if (pool[from + at] !== run[at])
                            return false;
                    }
                    return (this.used[slot >> 5] & 1 << slot) !== 0;
                }
                probe(words) {
                    const keys = this.keys;
                    const last = -1 >>> this.shift | 0;
                    const hash = words;
                    const tag = (hash ^ words >> -this.shift) << -this.shift;
                    const home = hash >>> this.shift | 0;
                    for (let cell = home, miss = -1;; cell = cell + 1 & last) {
                        const mark = this.index[cell];
                        if (mark === 0)
                            return miss === -1 ? -2 - cell | 0 : miss;
                        if ((mark & ~last) === tag) {
                            const slot = (mark & last) - 1 | 0;
                            if (this.holds(keys, slot, words))
                                return slot;
                            if (!((this.used[slot >> 5] & 1 << slot) !== 0))
                                miss = -2 - cell | 0;
                        }
                        if ((cell - home & last) === this.reach)
                            return miss;
                    }
                }
                insert(miss, key, operation) {
                    const run = staged.run;
                    const count = staged.count;
                    const isFull = this.end === this.limit || (this.end === 0 ? 0 : this.keys[this.end - 1]) + count > this.pool.length;
                    const place = miss === -1 || isFull ? this.makeRoom(key, operation) : miss;
                    const slot = this.end++;
                    const pool = this.pool;
                    const from = slot === 0 ? 0 : this.keys[slot - 1];
                    this.size++;
                    this.$version = this.$version + 2 & 1073741823;
                    const before = this.used[slot >> 5];
                    this.used[slot >> 5] = before | 1 << slot;
                    if (before === 0)
                        flipAbove(this.used, this.leaves, slot >> 5);
                    this.held += count;
                    for (let at = 0; at < count; at++)
                        pool[from + at] = run[at];
                    this.keys[slot] = from + count;
                    this.index[-2 - place] = (staged.hash ^ staged.hash >> -this.shift) << -this.shift | slot + 1;
                    return slot;
                }
                list(budget) {
                    const index = this.index;
                    const keys = this.keys;
                    const last = -1 >>> this.shift | 0;
                    let left = budget;
                    for (let slot = 0; slot < this.end; slot++) {
                        if (!((this.used[slot >> 5] & 1 << slot) !== 0))
                            continue;
                        const words = this.hashRun(this.pool, slot === 0 ? 0 : keys[slot - 1], keys[slot]);
                        const hash = words;
                        const home = hash >>> this.shift | 0;
                        let cell = home;
                        while (index[cell] !== 0)
                            cell = cell + 1 & last;
                        left -= cell - home & last;
                        if ((cell - home & last) > this.reach || left < 0)
                            return false;
                        index[cell] = (hash ^ words >> -this.shift) << -this.shift | slot + 1;
                    }
                    return true;
                }
                $keyOf(slot) {
                    const pool = this.pool;
                    const from = slot === 0 ? 0 : this.keys[slot - 1];
                    const key = new Array(this.keys[slot] - (slot === 0 ? 0 : this.keys[slot - 1]) >> 0);
                    for (let at = 0; at < key.length; at++)
                        key[at] = pool[from + at * 1] | 0;
                    return key;
                }
                removeAt(slot) {
                    this.size--;
                    this.$version = this.$version + 1 & 1073741823;
                    this.removed = slot;
                    this.held -= this.keys[slot] - (slot === 0 ? 0 : this.keys[slot - 1]);
                    const after = this.used[slot >> 5] & ~(1 << slot);
                    this.used[slot >> 5] = after;
                    if (after === 0)
                        flipAbove(this.used, this.leaves, slot >> 5);
                }
                moveKey(keys, from, to) {
                    const pool = this.pool;
                    const source = from === 0 ? 0 : this.keys[from - 1];
                    const count = this.keys[from] - source;
                    const target = to === 0 ? 0 : keys[to - 1];
                    if (target < source) {
                        for (let at = 0; at < count; at++)
                            pool[target + at] = pool[source + at];
                    }
                    keys[to] = target + count;
                }
                hashRun(run, from, to) {
                    const seed = this.seed;
                    let hash = seed + to - from | 0;
                    for (let at = from; at < to; at++) {
                        const value = hash << 13 | hash >>> 19;
                        const word = run[at];
                        const once = Math.imul(word ^ word >>> 16, seed);
                        hash = Math.imul(value ^ Math.imul(once ^ once >>> 15, 1935289751), seed);
                    }
                    const once2 = Math.imul(hash ^ hash >>> 16, seed);
                    return Math.imul(once2 ^ once2 >>> 15, 1935289751);
                }
                stage(key) {
                    const length = Array.isArray(key) || ArrayBuffer.isView(key) ? key.length : -1;
                    if (!(typeof length === "number" && (length & 67108863) === length))
                        return -1;
                    const count = length * 1;
                    let run;
                    if (staged.run.length < count || staged.run.length > 65536 || staged.isBusy) {
                        run = new Int32Array(count + 64);
                    }
                    else {
                        run = staged.run;
                    }
                    staged.isBusy = true;
                    let word = 0;
                    let at = 0;
                    for (; at < length; at++) {
                        const item = key[at];
                        if (!(typeof item === "number" && (item | 0) === item))
                            break;
                        run[at] = item | 0;
                    }
                    staged.run = run;
                    staged.isBusy = false;
                    return at < length ? -1 : count;
                }
            }
            class KeyedSteps {
                constructor(owner, yields) {
                    this.owner = owner;
                    const rows = owner.$table === undefined ? owner : owner.$table;
                    this.rows = rows;
                    this.slot = -1;
                    this.ahead = 0;
                    this.version = rows.$version;
                    this.yields = yields;
                    this.bits = 0;
                }
                [Symbol.iterator]() {
                    return this;
                }
                resume(rest) {
                    const owner = this.owner;
                    if ((this.version + 1 & 1073741823) !== (owner.$table === undefined ? owner.$version : owner.$table.$version) || this.slot === -1) {
                        this.refuse();
                    }
                    else if (owner.$table === undefined ? !(owner.$entries[this.slot] === -981408197) : owner.$table.removed !== this.slot)
                        this.refuse();
                    this.version = owner.$table === undefined ? owner.$version : owner.$table.$version;
                    return rest;
                }
                advance() {
                    let bits = this.bits;
                    if (this.rows.$version !== this.version) {
                        if (this.version === -1)
                            return false;
                        bits = this.resume(bits);
                    }
                    if (bits === 0) {
                        const rows = this.rows;
                        const near = rows.$runFrom(this.ahead);
                        const first = near === 0 ? rows.$firstFrom(this.ahead) : this.ahead;
                        this.ahead = (first | 31) + 1;
                        bits = near !== 0 || first === -1 ? near : rows.$runFrom(first);
                    }
                    if (bits === 0) {
                        this.version = -1;
                        return false;
                    }
                    this.slot = this.ahead - 1 - Math.clz32(bits & -bits) | 0;
                    this.bits = bits & (bits - 1 | 0);
                    return true;
                }
                next() {
                    const done = !this.advance();
                    let value;
                    if (!done) {
                        const rows = this.rows;
                        const slot = this.slot;
                        if (this.yields === 2) {
                            value = [rows.$keyOf(slot), rows.$itemOf(slot)];
                        }
                        else {
                            value = rows.$keyOf(slot);
                        }
                    }
                    return {
                        value,
                        done
                    };
                }
            }
            class KeyedLoop {
                constructor(owner) {
                    this.owner = owner;
                    const rows = owner.$table === undefined ? owner : owner.$table;
                    this.rows = rows;
                    this.slot = -1;
                    this.ahead = 0;
                    this.version = rows.$version;
                    this.first = 0;
                    this.done = false;
                }
                [Symbol.iterator]() {
                    return this;
                }
                resume(rest) {
                    const owner = this.owner;
                    if ((this.version + 1 & 1073741823) !== (owner.$table === undefined ? owner.$version : owner.$table.$version) || this.slot === -1) {
                        this.refuse();
                    }
                    else if (owner.$table === undefined ? !(owner.$entries[this.slot] === -981408197) : owner.$table.removed !== this.slot)
                        this.refuse();
                    this.version = owner.$table === undefined ? owner.$version : owner.$table.$version;
                    return rest;
                }
                get value() {
                    return this;
                }
                next() {
                    const rest = this.rows.$version === this.version ? 0 : this.catchUp(this.first);
                    let first;
                    if (rest === 0) {
                        const rows = this.rows;
                        const near = rows.$runFrom(this.ahead);
                        const first2 = near === 0 ? rows.$firstFrom(this.ahead) : this.ahead;
                        this.ahead = (first2 | 31) + 1;
                        first = near !== 0 || first2 === -1 ? near : rows.$runFrom(first2);
                    }
                    else {
                        first = rest;
                    }
                    this.first = first;
                    this.done = first === 0;
                    return this;
                }
                after(place) {
                    const rest = place & (place - 1 | 0);
                    this.first = place;
                    return this.rows.$version === this.version ? rest : 0;
                }
                catchUp(place) {
                    this.slot = this.ahead - 1 - Math.clz32(place & -place) | 0;
                    return this.resume(place & (place - 1 | 0));
                }
                key(place) {
                    return this.rows.$keyOf(this.ahead - 1 - Math.clz32(place & -place) | 0);
                }
                item(place) {
                    return this.rows.$itemOf(this.ahead - 1 - Math.clz32(place & -place) | 0);
                }
            }
            return { Container: PrimSet, Store: SequenceTable, Steps: KeyedSteps, Loop: KeyedLoop };
        }
    });
}
var PrimList_int32_class$;
function PrimList_int32$(base) {
    const known = PrimList_int32_class$;
    return known !== undefined && known.$base === base ? known : PrimList_int32_define$(base);
}
function PrimList_int32_define$(base) {
    return PrimList_int32_class$ = base.$specialize({
        version: 1,
        kernel: "a489d49a",
        kinds: ["int32"],
        classes(shape) {
            class PrimList {
                constructor(source, options) {
                    const isPlain = options === undefined && this.$settings !== undefined && !(typeof source === "object" && source !== null && typeof source[Symbol.iterator] !== "function");
                    const value = isPlain ? new Vector(this.$settings) : this.$configure(new.target, source, options);
                    this.$store = value;
                    if (isPlain && source !== undefined && source !== null)
                        this.$fill(source);
                }
                get length() {
                    return this.$store.length;
                }
                get(index) {
                    const vector = this.$store;
                    if (!(typeof index === "number" && (index | 0) === index && index >= 0 && index < vector.length))
                        vector.refuseIndex("get", index);
                    return vector.items[index];
                }
                set(index, value) {
                    const vector = this.$store;
                    if (!(typeof index === "number" && (index | 0) === index && index >= 0 && index < vector.length))
                        vector.refuseIndex("set", index);
                    if (!(typeof value === "number" && (value | 0) === value))
                        shape.refuseValue("set", value);
                    vector.items[index] = value;
                    return this;
                }
                push(value) {
                    const vector = this.$store;
                    if (arguments.length !== 1)
                        return this.$pushEach(arguments);
                    if (!(typeof value === "number" && (value | 0) === value))
                        shape.refuseValue("push", value);
                    const index = vector.length;
                    if (index === vector.capacity)
                        vector.grow(index + 1, "push");
                    vector.items[index] = value;
                    vector.length = index + 1;
                    return vector.length;
                }
                pop() {
                    const vector = this.$store;
                    if (vector.length === 0)
                        return undefined;
                    vector.length--;
                    return vector.items[vector.length];
                }
                swap(first, second) {
                    const vector = this.$store;
                    if (!(typeof first === "number" && (first | 0) === first && first >= 0 && first < vector.length))
                        vector.refuseIndex("swap", first);
                    if (!(typeof second === "number" && (second | 0) === second && second >= 0 && second < vector.length))
                        vector.refuseIndex("swap", second);
                    const value = vector.items[first];
                    vector.items[first] = vector.items[second];
                    vector.items[second] = value;
                    return this;
                }
                forEach(callback, thisArg) {
                    const vector = this.$store;
                    if (typeof callback !== "function")
                        shape.refuse("forEach", callback, "a function");
                    for (let index = 0, end = vector.length; index < end && index < vector.length; index++)
                        callback.call(thisArg, vector.items[index], index, this);
                }
                [Symbol.iterator]() {
                    return new ListSteps(this.$store, 1);
                }
                values() {
                    return new ListSteps(this.$store, 1);
                }
                keys() {
                    return new ListSteps(this.$store, 0);
                }
                entries() {
                    return new ListSteps(this.$store, 2);
                }
                $loop() {
                    return new ListLoop(this.$store);
                }
                $valueArray() {
                    const vector = this.$store;
                    const items = vector.items;
                    const length = vector.length;
                    const array = new Array(length);
                    for (let index = 0; index < length; index++)
                        array[index] = items[index];
                    return array;
                }
                $entryArray() {
                    const vector = this.$store;
                    const array = new Array(vector.length);
                    for (let index = 0; index < array.length; index++)
                        array[index] = [index, vector.items[index]];
                    return array;
                }
            }
            class Vector {
                constructor(settings) {
                    this.settings = settings;
                    this.items = new Int32Array(0);
                    this.length = 0;
                    this.capacity = 0;
                }
                read(index) {
                    return this.items[index];
                }
                write(index, value) {
                    this.items[index] = value;
                }
                append(value, operation) {
                    if (!(typeof value === "number" && (value | 0) === value))
                        shape.refuseValue(operation, value);
                    const index = this.length;
                    if (index === this.capacity)
                        this.grow(index + 1, operation);
                    this.items[index] = value;
                    this.length = index + 1;
                }
                appendArray(array, operation) {
                    this.grow(this.length + array.length, operation);
                    for (let index = 0; index < array.length; index++) {
                        const value = array[index];
                        if (!(typeof value === "number" && (value | 0) === value))
                            shape.refuseValue(operation, value);
                        const index2 = this.length;
                        if (index2 === this.capacity)
                            this.grow(index2 + 1, operation);
                        this.items[index2] = value;
                        this.length = index2 + 1;
                    }
                }
                appendEach(items, operation) {
                    for (const item of items) {
                        if (!(typeof item === "number" && (item | 0) === item))
                            shape.refuseValue(operation, item);
                        const index = this.length;
                        if (index === this.capacity)
                            this.grow(index + 1, operation);
                        this.items[index] = item;
                        this.length = index + 1;
                    }
                }
                search(value, from, step) {
                    if (!(typeof value === "number" && (value | 0) === value))
                        return -1;
                    const target = value | 0;
                    const items = this.items;
                    for (let index = from; index >= 0 && index < this.length; index += step) {
                        const item = items[index];
                        if (item === target)
                            return index;
                    }
                    return -1;
                }
                total() {
                    const items = this.items;
                    let sum = 0;
                    for (let index = 0; index < this.length; index++) {
                        const item = items[index];
                        sum += item;
                        if (Math.abs(sum) >= 9007199254740992)
                            return Number.NaN;
                    }
                    return sum;
                }
                extreme(greatest) {
                    const items = this.items;
                    let best = -1;
                    for (let index = 0; index < this.length; index++) {
                        const item = items[index];
                        if (best < 0)
                            best = index;
                        const rival = items[best];
                        if (greatest ? item > rival : item < rival)
                            best = index;
                    }
                    return best;
                }
            }
            class ListSteps {
                constructor(vector, yields) {
                    this.vector = vector;
                    this.key = -1;
                    this.done = false;
                    this.yields = yields;
                }
                [Symbol.iterator]() {
                    return this;
                }
                next() {
                    const vector = this.vector;
                    const done = this.done || ++this.key >= vector.length;
                    this.done = done;
                    let value;
                    if (!done) {
                        const index = this.key;
                        if (this.yields === 1) {
                            value = vector.items[index];
                        }
                        else {
                            value = this.yields === 0 ? index : [index, vector.items[index]];
                        }
                    }
                    return {
                        value,
                        done
                    };
                }
            }
            class ListLoop {
                constructor(vector) {
                    this.vector = vector;
                    this.first = 0;
                    this.done = false;
                }
                [Symbol.iterator]() {
                    return this;
                }
                get value() {
                    return this;
                }
                next() {
                    this.done = this.first === 1 || this.vector.length === 0;
                    this.first = 1;
                    return this;
                }
                after(place) {
                    return place < this.vector.length ? place + 1 | 0 : 0;
                }
                key(place) {
                    return place - 1 | 0;
                }
                item(place) {
                    return this.vector.items[place - 1 | 0];
                }
            }
            return { Container: PrimList, Store: Vector, Steps: ListSteps, Loop: ListLoop };
        }
    });
}
var PrimSet_int32_alone_class$;
function PrimSet_int32_alone$() {
    return PrimSet_int32_alone_class$ || (PrimSet_int32_alone_class$ = PrimSet_int32_alone_define$());
}
function PrimSet_int32_alone_define$() {
    const kept = [];
    function keepSpecimen(specimen) {
        const fields = specimen;
        for (const [name, value] of Object.entries(fields)) {
            if (typeof value !== "object")
                fields[name] = typeof value === "number" ? value - 1 : !value;
        }
        kept.push(specimen);
    }
    const NO_ENTRIES = [];
    function where(operation) {
        return `PrimSet<int32>.${operation}:`;
    }
    function show(value) {
        if (typeof value === "string")
            return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
        if (typeof value === "bigint")
            return `${value}n`;
        if (Object(value) === value)
            return Object.prototype.toString.call(value);
        return Object.is(value, -0) ? "-0" : String(value);
    }
    function refusal(subject, value) {
        const text = `${subject} ${show(value)} is not an int32`;
        if (typeof value !== "number")
            return new TypeError(`${text}; pass a number`);
        if (!Number.isInteger(value))
            return new RangeError(`${text} (-2147483648 to 2147483647); use float64 for other numbers`);
        const value2 = value < 0 ? "smaller" : "larger";
        return new RangeError(`${text} (-2147483648 to 2147483647); use int53 for ${value2} integers`);
    }
    function refuseKey(operation, key) {
        throw refusal(`${where(operation)} key`, key);
    }
    function admit(key, operation) {
        if (!(typeof key === "number" && (key | 0) === key))
            refuseKey(operation, key);
        const stored = key | 0;
        return stored;
    }
    const sampled = new Set();
    function nextInLeaves(tree, leaves, from) {
        for (let at = from; at >> 5 < leaves; at = (at | 31) + 1) {
            const bits = tree[at >> 5] & -1 << at;
            if (bits !== 0)
                return at & -32 | 31 ^ Math.clz32(bits & -bits);
        }
        return -1;
    }
    function bitsFor(count, outgrown) {
        let bits = 3;
        while (bits < 30 && ((1 << bits) * (bits < 5 || bits > 18 ? 0.75 : 0.5) | 0) < count)
            bits++;
        const aim = outgrown === 0 ? Math.log2(count / 1) : outgrown + 1;
        while (bits < 30 && bits + 0.5 < aim && count / 2 ** (bits + 1) >= 0.0009765625)
            bits++;
        return bits;
    }
    class ConcurrentModificationError extends Error {
        constructor() {
            super(...arguments);
            this.name = "ConcurrentModificationError";
        }
        get [Symbol.for("primmap.ConcurrentModificationError")]() {
            return true;
        }
    }
    class PrimSet {
        constructor() {
            this.$entries = NO_ENTRIES;
            this.$index = undefined;
            this.$table = undefined;
            this.$counts = 0;
            this.$version = 0;
        }
        $keyArray() {
            const size = this.$table === undefined ? this.$counts & 65535 : this.$table.size;
            const isDense = this.$table === undefined && size === this.$counts >> 16;
            if (isDense)
                return this.$entries.slice(0, size);
            const array = new Array(size);
            if (isDense) {
                for (let slot = 0; slot < size; slot++)
                    array[slot] = this.$entries[slot] | 0;
            }
            for (let index = 0, run = this.$loop(); !isDense && !run.next().done;) {
                for (let place = run.first; place !== 0; place &= place - 1 | 0)
                    array[index++] = run.key(place);
            }
            return array;
        }
        add(value) {
            const table = this.$table;
            if (table === undefined) {
                const slot = this.$search(value);
                if (slot < 0)
                    this.$addSmall(slot, value, undefined, "add");
                return this;
            }
            const slot = table.find(value);
            if (slot < 0)
                table.insert(slot, value, "add");
            return this;
        }
        $search(key) {
            if (!(typeof key === "number" && (key | 0) === key) || key === -981408197)
                return -2;
            if (this.$index !== undefined)
                return this.$probe(key);
            const words = key | 0;
            const entries = this.$entries;
            let slot = (this.$counts >> 16) - 1;
            while (slot >= 0 && !(entries[slot] === words))
                slot--;
            return slot;
        }
        $probe(key) {
            const words = key | 0;
            const entries = this.$entries;
            const index = this.$index;
            const shift = Math.clz32(index.length) + 1;
            const home = Math.imul(words | 0, -1640531535) >>> shift | 0;
            for (let cell = home;; cell = cell + 1 & -1 >>> shift) {
                const slot = index[cell] - 1;
                if (slot < 0)
                    return (cell - home & -1 >>> shift) > 32 ? -2 : -3 - cell;
                if (entries[slot] === words)
                    return slot;
            }
        }
        $addSmall(miss, key, value, operation) {
            const place = miss === -2 || this.$counts >> 16 < this.$entries.length ? miss : this.$makeRow(key);
            if (place === -2) {
                this.$outgrow(key, value, operation);
            }
            else {
                const slot = this.$counts >> 16;
                if (place !== -1)
                    this.$index[-3 - place] = slot + 1;
                this.$entries[slot] = key | 0;
                this.$counts += 65537;
            }
        }
        $makeRow(key) {
            const rows = this.$entries.length;
            if (rows === 0) {
                this.$entries = new Array(4);
                return -1;
            }
            const wanted = rows < 512 ? Math.min(rows * 2, 512) : 0;
            if (wanted === 0)
                return -2;
            this.$resize(wanted);
            return this.$index !== undefined ? this.$probe(key) : -1;
        }
        $outgrow(given, value, operation) {
            const key = given;
            admit(key, operation);
            const table = this.$createTable(this.$entries.length * 1.5 + 1 | 0, operation, this);
            const copy = new PrimSet();
            copy.$table = table;
            copy.$writeAll(this, "move");
            this.$become(copy);
            this.$write(this.$find(key), key, value, operation);
        }
        $createTable(count, operation, coming) {
            const Store = HashTable;
            if (!sampled.has(Store)) {
                const specimen = new Store(undefined, 1, operation);
                specimen.reserve(16, operation);
                keepSpecimen(specimen);
                sampled.add(Store);
            }
            return new Store(undefined, count, operation, coming);
        }
        $writeAll(source, operation) {
            const rows = source.$table === undefined ? source : source.$table;
            for (let first = rows.$firstFrom(0); first !== -1; first = rows.$firstFrom((first | 31) + 1)) {
                for (let bits = rows.$runFrom(first); bits !== 0; bits &= bits - 1 | 0) {
                    const slot = first & -32 | 31 ^ Math.clz32(bits & -bits);
                    const key = rows.$keyOf(slot);
                    const value = rows.$itemOf(slot);
                    const table = this.$table;
                    if (table === undefined) {
                        const miss = this.$search(key);
                        this.$addSmall(miss, key, value, operation);
                    }
                    else {
                        const miss = table.find(key);
                        table.insert(miss, key, operation);
                    }
                }
            }
        }
        $become(copy) {
            const next = copy.$table;
            this.$table = next;
            this.$entries = copy.$entries;
            this.$index = copy.$index;
            this.$counts = copy.$counts;
            return;
        }
        $loop() {
            return new KeyedLoop(this);
        }
        $keyOf(slot) {
            return this.$entries[slot] | 0;
        }
        $itemOf(slot) {
            return this.$entries[slot] | 0;
        }
        $firstFrom(from) {
            const end = this.$counts >> 16;
            return from < end ? from : -1;
        }
        $runFrom(from) {
            const end = this.$counts >> 16;
            if (from >= end)
                return 0;
            const bits = (from >> 5 === end >> 5 ? ~(-1 << end) : -1) & -1 << from;
            return bits;
        }
        $resize(rows) {
            const size = this.$counts & 65535;
            const end = this.$counts >> 16;
            const old = this.$entries;
            const length = rows;
            let cells;
            if (rows * 2 <= 64) {
                cells = 64;
            }
            else {
                const cells2 = rows <= 128 ? 256 : 1024;
                cells = cells2 + (cells2 >> 5);
            }
            const wasListed = this.$index !== undefined && this.$index.length === cells;
            let index;
            if (rows <= 16) {
                index = undefined;
            }
            else {
                index = wasListed ? this.$index : cells === 64 ? new Uint8Array(cells) : new Uint16Array(cells);
            }
            if (length === old.length * 2 && length > 64) {
                this.$entries = old.concat(old);
            }
            else if (length > old.length) {
                const entries = new Array(length);
                for (let at = size - 1; at >= 0; at--)
                    entries[at] = old[at];
                this.$entries = entries;
            }
            if (index === undefined || wasListed && size === end)
                return;
            this.$index = index;
            const shift = Math.clz32(index.length) + 1;
            const last = -1 >>> shift | 0;
            for (let slot = 0; slot < size; slot++) {
                const words = old[slot] | 0;
                let cell = Math.imul(words | 0, -1640531535) >>> shift | 0;
                while (index[cell] !== 0)
                    cell = cell + 1 & last;
                index[cell] = slot + 1;
            }
        }
        $find(key) {
            return this.$table === undefined ? this.$search(key) : this.$table.find(key);
        }
        $write(found, key, value, operation) {
            const table = this.$table;
            if (table === undefined) {
                if (!(found >= 0))
                    this.$addSmall(found, key, value, operation);
            }
            else if (!(found >= 0))
                table.insert(found, key, operation);
        }
    }
    class HashTable {
        constructor(settings, count, operation, coming) {
            this.size = 0;
            this.limit = 0;
            this.leaves = 0;
            this.$version = 0;
            this.seed = -1640531535;
            this.shift = 0;
            this.reach = 0;
            this.firstHome = 0;
            this.freely = 0;
            this.reseeds = 0;
            this.start(count, operation, coming);
        }
        $firstFrom(from) {
            return nextInLeaves(this.used, this.leaves, from);
        }
        $runFrom(from) {
            return from >> 5 < this.leaves ? this.used[from >> 5] & -1 << from : 0;
        }
        $itemOf(slot) {
            return this.$keyOf(slot);
        }
        reserve(count, operation) {
            this.rebuild(this.planned(count, 0), count, operation, 0);
        }
        rebuild(wanted, count, operation, failedBefore) {
            let seed;
            if (failedBefore === 0) {
                seed = wanted.direct ? 1 << 32 - wanted.bits : (this.seed & 1) === 0 ? -1640531535 : this.seed;
            }
            else {
                seed = this.seed;
            }
            for (let failed = failedBefore; failed <= 8; failed++) {
                if (failed > 0) {
                    const nth = ++this.reseeds;
                    if ((seed & 1) === 0) {
                        seed = -1640531535;
                    }
                    else {
                        const word = seed ^ (nth > 4 ? Math.random() * 4294967296 : this.size);
                        const once = Math.imul(word ^ word >>> 16, 2246822507);
                        const twice = Math.imul(once ^ once >>> 13, 3266489909);
                        seed = twice ^ twice >>> 16 | 1;
                    }
                }
                const plan = failed < 8 ? wanted : {
                    ...wanted,
                    reach: wanted.limit
                };
                const slots = 3 + plan.reach + (1 << plan.bits);
                const allocate = () => {
                    const leaves = Math.ceil(slots / 32) | 0;
                    const length = leaves * 32;
                    const keysAt = length * 0;
                    const usedAt = keysAt + length * 4;
                    const buffer = new ArrayBuffer(usedAt + leaves * 4);
                    const used = new Int32Array(buffer, usedAt);
                    return {
                        keys: new Int32Array(buffer, keysAt, length),
                        values: undefined,
                        used,
                        leaves
                    };
                };
                const whole116 = this.tryAllocate(count, plan.limit, operation, allocate);
                const keys = whole116.keys;
                const values = whole116.values;
                const used = whole116.used;
                const leaves = whole116.leaves;
                const layout = {
                    keys,
                    values,
                    used,
                    leaves,
                    plan,
                    seed
                };
                let test = this.size > 0;
                if (test) {
                    let value;
                    if ((seed & 1) === 0) {
                        value = 0;
                    }
                    else {
                        const entries = this.size;
                        const load = entries / 2 ** plan.bits;
                        const value2 = Math.ceil(32 + entries * (0.25 + 2 * load / (1 - load)));
                        const value3 = failed < 8 ? 2 ** failed : 1073741824;
                        value = value2 * value3;
                    }
                    test = !this.copyInto(layout, value);
                }
                if (test)
                    continue;
                if (plan.bits !== 32 - this.shift)
                    this.reseeds = 0;
                this.adopt(layout);
                return;
            }
        }
        find(key) {
            if (!(typeof key === "number" && (key | 0) === key))
                return -1;
            const words = key | 0;
            if (words === 0)
                return (this.used[0] & 1) !== 0 ? 0 : -2;
            const home = (Math.imul(words, this.seed) >>> this.shift) + this.firstHome | 0;
            const keys = this.keys;
            if (keys[home] === words)
                return home;
            const run = Math.clz32(~this.used[home >> 5] << ~home);
            return run <= (this.seed & 1) ? run - 2 - home | 0 : this.probe(home, words);
        }
        probe(home, words) {
            const keys = this.keys;
            const last = home - this.reach | 0;
            for (let slot = home - 1 | 0; slot >= last; slot = slot - 1 | 0) {
                if (keys[slot] === words)
                    return slot;
                if (keys[slot] === 0)
                    return -2 - slot | 0;
            }
            return -1;
        }
        insert(miss, key, operation) {
            const slot = miss === -1 || this.size >= this.freely ? this.makeRoom(key, operation) : -2 - miss;
            this.size++;
            this.used[slot >> 5] = this.used[slot >> 5] | 1 << slot;
            this.keys[slot] = key | 0;
            return slot;
        }
        $keyOf(slot) {
            return this.keys[slot];
        }
        copyInto(to, budget) {
            const oldKeys = this.keys;
            const keys = to.keys;
            const used = to.used;
            const seed = to.seed;
            const shift = 32 - to.plan.bits;
            const reach = (to.seed & 1) === 0 ? 0 : to.plan.reach;
            const firstHome = 3 + to.plan.reach;
            let left = budget;
            for (let leaf = 0; leaf < this.leaves; leaf++) {
                for (let bits = this.used[leaf]; bits !== 0; bits &= bits - 1 | 0) {
                    const slot = leaf << 5 | 31 ^ Math.clz32(bits & -bits);
                    const words = oldKeys[slot];
                    const home = slot < 2 ? slot : (Math.imul(words, seed) >>> shift) + firstHome | 0;
                    const target = this.freeSlot(used, home, home - reach | 0);
                    left -= home - target;
                    if (home - target > reach || left < 0)
                        return false;
                    keys[target] = words;
                    used[target >> 5] |= 1 << target;
                }
            }
            return true;
        }
        tryAllocate(count, most, operation, allocate) {
            let cause = `the most is ${most}`;
            try {
                if (count <= most)
                    return allocate();
            }
            catch (error) {
                cause = `out of memory (${error.message})`;
            }
            throw new RangeError(`${where(operation)} cannot hold ${count} entries: ${cause}`);
        }
        adopt(layout) {
            const plan = layout.plan;
            this.keys = layout.keys;
            this.values = layout.values;
            this.used = layout.used;
            this.leaves = layout.leaves;
            this.plan = plan;
            this.seed = layout.seed;
            this.shift = 32 - plan.bits;
            this.reach = (layout.seed & 1) === 0 ? 0 : layout.plan.reach;
            this.firstHome = 3 + plan.reach;
            this.limit = plan.limit;
            const value = this.size < 64 && this.wantsSample() ? Math.min(64, this.freeSize()) : this.freeSize();
            this.freely = value;
        }
        freeSize() {
            return (this.seed & 1) === 0 ? 805306368 : this.limit;
        }
        wantsSample() {
            return this.limit >= 512 && !((this.seed & 1) === 0) && this.reseeds === 0;
        }
        makeRoom(key, operation) {
            admit(key, operation);
            const count = this.size + 1;
            if (count > this.limit) {
                this.makeRoomFor(count, operation);
            }
            else if (this.size === 64 && this.wantsSample())
                this.sample(operation);
            for (let failed = 1;; failed++) {
                const miss = this.find(key);
                if (miss !== -1)
                    return -2 - miss;
                this.rebuild(this.plan, count, operation, failed);
            }
        }
        sample(operation) {
            const homes = 2 ** this.plan.bits;
            if (this.span(this, homes) <= homes) {
                this.rebuild({
                    ...this.plan,
                    direct: true
                }, this.size, operation, 0);
            }
            else {
                this.freely = this.freeSize();
            }
        }
        planned(count, outgrown, given2) {
            const rows = given2 === undefined ? this : given2;
            const isEmpty = rows.$firstFrom(0) === -1;
            const span = isEmpty ? Infinity : this.span(rows, Math.max(count, this.limit) * 16);
            const hashed = bitsFor(count, outgrown);
            let bits;
            if (outgrown > 0 && hashed < 18 && span > 2 ** hashed && span <= 2 ** (hashed + 1)) {
                bits = hashed + 1;
            }
            else {
                bits = hashed;
            }
            const limit = (1 << bits) * (bits < 5 || bits > 18 ? 0.75 : 0.5) | 0;
            return {
                bits,
                limit,
                reach: Math.min(limit, (1.5 * bits + 16) / (1 - (bits < 5 || bits > 18 ? 0.75 : 0.5)) ** 2) | 0,
                direct: span <= 2 ** bits
            };
        }
        start(count, operation, coming) {
            const snug = this.planned(count, 0, coming);
            const skips = coming !== undefined && !snug.direct;
            this.rebuild(skips ? this.planned(count * 2, 0, coming) : snug, count, operation, 0);
        }
        makeRoomFor(count, operation) {
            this.rebuild(this.planned(count, 32 - this.shift), count, operation, 0);
        }
        freeSlot(used, home, last) {
            let slot = home;
            let free = ~used[home >> 5] << ~home;
            for (; free === 0 && slot > last; free = ~used[slot >> 5])
                slot = (slot & -32) - 1 | 0;
            return slot - Math.clz32(free) | 0;
        }
        span(rows, most) {
            let origin = 0;
            let low = 0;
            let high = -1;
            for (let first = rows.$firstFrom(0); first >= 0 && high - low < most; first = rows.$firstFrom((first | 31) + 1)) {
                for (let bits = rows.$runFrom(first); bits !== 0; bits &= bits - 1 | 0) {
                    const key = rows.$keyOf(first & -32 | 31 ^ Math.clz32(bits & -bits));
                    const words = key | 0;
                    if (words === 0)
                        continue;
                    if (high < 0)
                        origin = words;
                    low = Math.min(low, words - origin | 0);
                    high = Math.max(high, words - origin | 0);
                }
            }
            return high - low < most ? high - low + 1 : Infinity;
        }
    }
    class KeyedLoop {
        constructor(owner) {
            this.owner = owner;
            const rows = owner.$table === undefined ? owner : owner.$table;
            this.rows = rows;
            this.slot = -1;
            this.ahead = 0;
            this.version = rows.$version;
            this.first = 0;
            this.done = false;
        }
        next() {
            if (!(this.rows.$version === this.version))
                this.refuse();
            const rows = this.rows;
            const near = rows.$runFrom(this.ahead);
            const first2 = near === 0 ? rows.$firstFrom(this.ahead) : this.ahead;
            this.ahead = (first2 | 31) + 1;
            const first = near !== 0 || first2 === -1 ? near : rows.$runFrom(first2);
            this.first = first;
            this.done = first === 0;
            return this;
        }
        key(place) {
            return this.rows.$keyOf(this.ahead - 1 - Math.clz32(place & -place) | 0);
        }
        refuse() {
            throw new ConcurrentModificationError("PrimSet<int32> changed during iteration; only setting values and deleting the current entry are allowed");
        }
    }
    keepSpecimen(new PrimSet());
    keepSpecimen(new PrimSet().$loop());
    return PrimSet;
}
