"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.others = void 0;
exports.totalOf = totalOf;
exports.makeAmounts = makeAmounts;
exports.distinct = distinct;
exports.tally = tally;
exports.squares = squares;
// A library as it might have been published: it uses every construction and rewrite of the first release.
const primmap_1 = require("primmap");
class Tally extends (PrimMap_int32_int32$(primmap_1.PrimMap)) {
    count(key) {
        let target$, set$, key$, operand$, target2$, get$, key2$, store$, own$, slot$, seenSlot$, seenStore$, seenKey$, seenVersion$, proven$, store2$, own2$, slot2$, found$;
        (target$ = this, set$ = target$.set, key$ = key, operand$ = ((target2$ = this, get$ = target2$.get, key2$ = key, (proven$ = (store$ = target2$.$store) != null && (own$ = store$["PrimMap<int32, int32> 54acfade"]) !== void 0 && get$ === own$.get) && (slot$ = (seenSlot$ = store$.find(key2$), seenStore$ = store$, seenKey$ = key2$, seenVersion$ = store$.version, seenSlot$)) >= 0 ? store$.values[slot$] : ((proven$ ? void 0 : get$.call(target2$, key2$)) ?? 0))) + 1, (store2$ = target$.$store) != null && (own2$ = store2$["PrimMap<int32, int32> 54acfade"]) !== void 0 && set$ === own2$.set ? (found$ = store2$ === seenStore$ && key$ === seenKey$ && store2$.version === seenVersion$ ? seenSlot$ : store2$.find(key$), !(typeof operand$ === "number" && (operand$ | 0) === operand$) && store2$.refuseValue("set", operand$), slot2$ = found$ < 0 ? store2$.insert(found$, key$, "set") : found$, store2$.values[slot2$] = operand$, slot2$, target$) : set$.call(target$, key$, operand$));
    }
}
function totalOf(amounts) {
    let total = 0;
    let target3$, iterate$, store3$, own3$;
    {
        target3$ = amounts, iterate$ = target3$[Symbol.iterator];
        if ((store3$ = target3$.$store) != null && (own3$ = store3$["PrimMap<int32, float64> 54acfade"]) !== void 0 && iterate$ === own3$[Symbol.iterator]) {
            for (let block$ = store3$.end + 31 & -32, entries$ = 0, slot3$ = -1, version$ = store3$.version; entries$ !== 0 || block$ > store3$.start; version$ = store3$.version === version$ ? version$ : store3$.resume(version$, slot3$)) {
                if (entries$ === 0) {
                    block$ = block$ - 32 | 0;
                    entries$ = store3$.used[block$ >> 5] & store3$.window;
                    continue;
                }
                slot3$ = block$ | 31 ^ Math.clz32(entries$);
                entries$ ^= 1 << slot3$;
                const id = store3$.keys[slot3$];
                const amount = store3$.values[slot3$];
                total += id * amount;
            }
        }
        else
            for (const [id, amount] of target3$)
                total += id * amount;
    }
    let target4$, keys$, store4$, own4$;
    {
        target4$ = amounts, keys$ = target4$.keys;
        if ((store4$ = target4$.$store) != null && (own4$ = store4$["PrimMap<int32, float64> 54acfade"]) !== void 0 && keys$ === own4$.keys) {
            for (let block2$ = store4$.end + 31 & -32, entries2$ = 0, slot4$ = -1, version2$ = store4$.version; entries2$ !== 0 || block2$ > store4$.start; version2$ = store4$.version === version2$ ? version2$ : store4$.resume(version2$, slot4$)) {
                if (entries2$ === 0) {
                    block2$ = block2$ - 32 | 0;
                    entries2$ = store4$.used[block2$ >> 5] & store4$.window;
                    continue;
                }
                slot4$ = block2$ | 31 ^ Math.clz32(entries2$);
                entries2$ ^= 1 << slot4$;
                const id = store4$.keys[slot4$];
                {
                    let target5$, get2$, key3$, store5$, own5$, slot5$, slot6$, home$, low$, target6$, getOrDefault$, key4$, store6$, own6$, slot7$, home2$, low2$, slot8$;
                    total += (target5$ = amounts, get2$ = target5$.get, key3$ = id, (store5$ = target5$.$store) != null && (own5$ = store5$["PrimMap<int32, float64> 54acfade"]) !== void 0 && get2$ === own5$.get && (slot5$ = !(typeof key3$ === "number" && (key3$ | 0) === key3$) ? -1 : (low$ = key3$ | 0, low$ === 0 ? (slot6$ = store5$.start, (store5$.used[slot6$ >> 5] & 1 << slot6$) !== 0 ? slot6$ : -2 - slot6$) : (home$ = (Math.imul(low$, store5$.seed) >>> store5$.shift) + store5$.start + 2 | 0, store5$.keys[home$] === low$ ? home$ : store5$.probe(home$, low$)))) >= 0 ? store5$.values[slot5$] : get2$.call(target5$, key3$)) + (target6$ = amounts, getOrDefault$ = target6$.getOrDefault, key4$ = -id, (store6$ = target6$.$store) != null && (own6$ = store6$["PrimMap<int32, float64> 54acfade"]) !== void 0 && getOrDefault$ === own6$.getOrDefault ? (slot8$ = !(typeof key4$ === "number" && (key4$ | 0) === key4$) ? -1 : (low2$ = key4$ | 0, low2$ === 0 ? (slot7$ = store6$.start, (store6$.used[slot7$ >> 5] & 1 << slot7$) !== 0 ? slot7$ : -2 - slot7$) : (home2$ = (Math.imul(low2$, store6$.seed) >>> store6$.shift) + store6$.start + 2 | 0, store6$.keys[home2$] === low2$ ? home2$ : store6$.probe(home2$, low2$))), slot8$ >= 0 ? store6$.values[slot8$] : +store6$.settings.defaultValue) : getOrDefault$.call(target6$, key4$));
                }
            }
        }
        else
            for (const id of keys$.call(target4$))
                total += amounts.get(id) + amounts.getOrDefault(-id);
    }
    let target7$, forEach$, store7$, own7$;
    {
        target7$ = amounts, forEach$ = target7$.forEach;
        if ((store7$ = target7$.$store) != null && (own7$ = store7$["PrimMap<int32, float64> 54acfade"]) !== void 0 && forEach$ === own7$.forEach) {
            for (let block3$ = store7$.end + 31 & -32, entries3$ = 0, slot9$ = -1, version3$ = store7$.version; entries3$ !== 0 || block3$ > store7$.start; version3$ = store7$.version === version3$ ? version3$ : store7$.resume(version3$, slot9$)) {
                if (entries3$ === 0) {
                    block3$ = block3$ - 32 | 0;
                    entries3$ = store7$.used[block3$ >> 5] & store7$.window;
                    continue;
                }
                slot9$ = block3$ | 31 ^ Math.clz32(entries3$);
                entries3$ ^= 1 << slot9$;
                let amount = store7$.values[slot9$];
                {
                    total += amount;
                }
            }
        }
        else
            forEach$.call(target7$, (amount) => {
                total += amount;
            });
    }
    return total;
}
function makeAmounts(size) {
    const amounts = new (PrimMap_int32_float64$(primmap_1.PrimMap))();
    for (let id = 1; id <= size; id++) {
        let target8$, set2$, key5$, operand2$, target9$, get3$, key6$, store8$, own8$, slot10$, slot11$, home3$, low3$, seenSlot2$, seenStore2$, seenKey2$, seenVersion2$, proven2$, store9$, own9$, slot12$, found2$;
        (target8$ = amounts, set2$ = target8$.set, key5$ = id, operand2$ = ((target9$ = amounts, get3$ = target9$.get, key6$ = id, (proven2$ = (store8$ = target9$.$store) != null && (own8$ = store8$["PrimMap<int32, float64> 54acfade"]) !== void 0 && get3$ === own8$.get) && (slot10$ = (seenSlot2$ = !(typeof key6$ === "number" && (key6$ | 0) === key6$) ? -1 : (low3$ = key6$ | 0, low3$ === 0 ? (slot11$ = store8$.start, (store8$.used[slot11$ >> 5] & 1 << slot11$) !== 0 ? slot11$ : -2 - slot11$) : (home3$ = (Math.imul(low3$, store8$.seed) >>> store8$.shift) + store8$.start + 2 | 0, store8$.keys[home3$] === low3$ ? home3$ : store8$.probe(home3$, low3$))), seenStore2$ = store8$, seenKey2$ = key6$, seenVersion2$ = store8$.version, seenSlot2$)) >= 0 ? store8$.values[slot10$] : ((proven2$ ? void 0 : get3$.call(target9$, key6$)) ?? 0))) + 0.5, (store9$ = target8$.$store) != null && (own9$ = store9$["PrimMap<int32, float64> 54acfade"]) !== void 0 && set2$ === own9$.set ? (found2$ = store9$ === seenStore2$ && key5$ === seenKey2$ && store9$.version === seenVersion2$ ? seenSlot2$ : store9$.find(key5$), !(typeof operand2$ === "number") && store9$.refuseValue("set", operand2$), slot12$ = found2$ < 0 ? store9$.insert(found2$, key5$, "set") : found2$, store9$.values[slot12$] = operand2$, slot12$, target8$) : set2$.call(target8$, key5$, operand2$));
        let target10$, addValue$, key7$, operand3$, store10$, own10$, slot13$, sum$, value$, slot14$;
        (target10$ = amounts, addValue$ = target10$.addValue, key7$ = id, operand3$ = 1, (store10$ = target10$.$store) != null && (own10$ = store10$["PrimMap<int32, float64> 54acfade"]) !== void 0 && addValue$ === own10$.addValue ? (slot14$ = store10$ === seenStore2$ && key7$ === seenKey2$ && store10$.version === seenVersion2$ ? seenSlot2$ : store10$.find(key7$), value$ = slot14$ < 0 ? +store10$.settings.defaultValue : store10$.values[slot14$], !(typeof operand3$ === "number") && store10$.refuseSum(value$, operand3$), sum$ = value$ + operand3$, !(typeof sum$ === "number") && store10$.refuseValue("addValue", sum$), slot13$ = slot14$ < 0 ? store10$.insert(slot14$, key7$, "addValue") : slot14$, store10$.values[slot13$] = sum$, slot13$, +sum$) : addValue$.call(target10$, key7$, operand3$));
        let target11$, merge$, key8$, operand4$, store11$, own11$, argument$, argument2$, slot15$, slot16$, merged$, version4$, slot17$;
        (target11$ = amounts, merge$ = target11$.merge, key8$ = id, operand4$ = 2, (store11$ = target11$.$store) != null && (own11$ = store11$["PrimMap<int32, float64> 54acfade"]) !== void 0 && merge$ === own11$.merge ? (slot17$ = store11$ === seenStore2$ && key8$ === seenKey2$ && store11$.version === seenVersion2$ ? seenSlot2$ : store11$.find(key8$), slot17$ < 0 && (!(typeof operand4$ === "number") && store11$.refuseValue("merge", operand4$)), version4$ = store11$.version, merged$ = slot17$ < 0 ? operand4$ : (argument$ = store11$.values[slot17$], argument2$ = operand4$, (argument$ * argument2$)), slot16$ = store11$.version === version4$ ? slot17$ : store11$.find(key8$), merged$ === void 0 ? (target11$.$drop(slot16$, "merge"), +store11$.settings.defaultValue) : (!(typeof merged$ === "number") && store11$.refuseValue("merge", merged$), slot15$ = slot16$ < 0 ? store11$.insert(slot16$, key8$, "merge") : slot16$, store11$.values[slot15$] = merged$, slot15$, +merged$)) : merge$.call(target11$, key8$, operand4$, (old, given) => old * given));
        let target12$, compute$, key9$, store12$, own12$, slot18$, home4$, low4$, argument3$, slot19$, slot20$, value2$, version5$, slot21$;
        (target12$ = amounts, compute$ = target12$.compute, key9$ = id, (store12$ = target12$.$store) != null && (own12$ = store12$["PrimMap<int32, float64> 54acfade"]) !== void 0 && compute$ === own12$.compute ? (slot21$ = !(typeof key9$ === "number" && (key9$ | 0) === key9$) ? -1 : (low4$ = key9$ | 0, low4$ === 0 ? (slot18$ = store12$.start, (store12$.used[slot18$ >> 5] & 1 << slot18$) !== 0 ? slot18$ : -2 - slot18$) : (home4$ = (Math.imul(low4$, store12$.seed) >>> store12$.shift) + store12$.start + 2 | 0, store12$.keys[home4$] === low4$ ? home4$ : store12$.probe(home4$, low4$))), version5$ = store12$.version, value2$ = (argument3$ = slot21$ < 0 ? +store12$.settings.defaultValue : store12$.values[slot21$], slot21$ < 0 ? store12$.admit(key9$, "compute") : store12$.keys[slot21$], (argument3$ + 1)), slot20$ = store12$.version === version5$ ? slot21$ : store12$.find(key9$), value2$ === void 0 ? (target12$.$drop(slot20$, "compute"), +store12$.settings.defaultValue) : (!(typeof value2$ === "number") && store12$.refuseValue("compute", value2$), slot19$ = slot20$ < 0 ? store12$.insert(slot20$, key9$, "compute") : slot20$, store12$.values[slot19$] = value2$, slot19$, +value2$)) : compute$.call(target12$, key9$, (old) => old + 1));
    }
    return amounts;
}
function distinct(items) {
    const seen = (PrimSet_int32$(primmap_1.PrimSet)).factory().create();
    let target13$, has$, key10$, store13$, own13$, slot22$, home5$, low5$, seenSlot3$, seenStore3$, seenKey3$, seenVersion3$, target14$, add$, key11$, store14$, own14$, slot23$;
    for (const item of items)
        if (!(target13$ = seen, has$ = target13$.has, key10$ = item, (store13$ = target13$.$store) != null && (own13$ = store13$["PrimSet<int32> 54acfade"]) !== void 0 && has$ === own13$.has ? (seenSlot3$ = !(typeof key10$ === "number" && (key10$ | 0) === key10$) ? -1 : (low5$ = key10$ | 0, low5$ === 0 ? (slot22$ = store13$.start, (store13$.used[slot22$ >> 5] & 1 << slot22$) !== 0 ? slot22$ : -2 - slot22$) : (home5$ = (Math.imul(low5$, store13$.seed) >>> store13$.shift) + store13$.start + 2 | 0, store13$.keys[home5$] === low5$ ? home5$ : store13$.probe(home5$, low5$))), seenStore3$ = store13$, seenKey3$ = key10$, seenVersion3$ = store13$.version, seenSlot3$) >= 0 : has$.call(target13$, key10$)))
            (target14$ = seen, add$ = target14$.add, key11$ = item, (store14$ = target14$.$store) != null && (own14$ = store14$["PrimSet<int32> 54acfade"]) !== void 0 && add$ === own14$.add ? (slot23$ = store14$ === seenStore3$ && key11$ === seenKey3$ && store14$.version === seenVersion3$ ? seenSlot3$ : store14$.find(key11$), slot23$ < 0 && store14$.insert(slot23$, key11$, "add"), slot23$ < 0, target14$) : add$.call(target14$, key11$));
    let target15$, iterate2$, store15$, own15$;
    {
        target15$ = seen, iterate2$ = target15$[Symbol.iterator];
        if ((store15$ = target15$.$store) != null && (own15$ = store15$["PrimSet<int32> 54acfade"]) !== void 0 && iterate2$ === own15$[Symbol.iterator]) {
            for (let block4$ = store15$.end + 31 & -32, entries4$ = 0, slot24$ = -1, version6$ = store15$.version; entries4$ !== 0 || block4$ > store15$.start; version6$ = store15$.version === version6$ ? version6$ : store15$.resume(version6$, slot24$)) {
                if (entries4$ === 0) {
                    block4$ = block4$ - 32 | 0;
                    entries4$ = store15$.used[block4$ >> 5] & store15$.window;
                    continue;
                }
                slot24$ = block4$ | 31 ^ Math.clz32(entries4$);
                entries4$ ^= 1 << slot24$;
                const item = store15$.keys[slot24$];
                {
                    let target16$, delete$, key12$, store16$, own16$, slot25$, home6$, low6$, slot26$;
                    if (item < 0)
                        (target16$ = seen, delete$ = target16$.delete, key12$ = item, (store16$ = target16$.$store) != null && (own16$ = store16$["PrimSet<int32> 54acfade"]) !== void 0 && delete$ === own16$.delete ? (slot26$ = !(typeof key12$ === "number" && (key12$ | 0) === key12$) ? -1 : (low6$ = key12$ | 0, low6$ === 0 ? (slot25$ = store16$.start, (store16$.used[slot25$ >> 5] & 1 << slot25$) !== 0 ? slot25$ : -2 - slot25$) : (home6$ = (Math.imul(low6$, store16$.seed) >>> store16$.shift) + store16$.start + 2 | 0, store16$.keys[home6$] === low6$ ? home6$ : store16$.probe(home6$, low6$))), slot26$ >= 0 && store16$.removeAt(slot26$), slot26$ >= 0) : delete$.call(target16$, key12$));
                }
            }
        }
        else
            for (const item of target15$)
                if (item < 0)
                    seen.delete(item);
    }
    return seen;
}
function tally(items) {
    const counts = new Tally();
    for (const item of items)
        counts.count(item);
    return counts;
}
function squares(size) {
    const list = new (PrimList_float64$(primmap_1.PrimList))();
    let target17$, push$, key13$, store17$, own17$, index$;
    for (let n = 0; n < size; n++)
        (target17$ = list, push$ = target17$.push, key13$ = n, (store17$ = target17$.$store) != null && (own17$ = store17$["PrimList<float64> 54acfade"]) !== void 0 && push$ === own17$.push ? (!(typeof key13$ === "number") && store17$.refuseValue("push", key13$), index$ = store17$.length, index$ === store17$.capacity && store17$.grow(index$ + 1, "push"), store17$.items[index$] = key13$, store17$.length = index$ + 1, store17$.length) : push$.call(target17$, key13$));
    let target18$, set3$, key14$, operand5$, target19$, get4$, key15$, store18$, own18$, store19$, own19$;
    for (let n = 0; n < size; n++)
        (target18$ = list, set3$ = target18$.set, key14$ = n, operand5$ = (target19$ = list, get4$ = target19$.get, key15$ = n, (store18$ = target19$.$store) != null && (own18$ = store18$["PrimList<float64> 54acfade"]) !== void 0 && get4$ === own18$.get ? (!(typeof key15$ === "number" && (key15$ | 0) === key15$ && key15$ >= 0 && key15$ < store18$.length) && store18$.refuseIndex("get", key15$), store18$.items[key15$]) : get4$.call(target19$, key15$)) ** 2, (store19$ = target18$.$store) != null && (own19$ = store19$["PrimList<float64> 54acfade"]) !== void 0 && set3$ === own19$.set ? (!(typeof key14$ === "number" && (key14$ | 0) === key14$ && key14$ >= 0 && key14$ < store19$.length) && store19$.refuseIndex("set", key14$), !(typeof operand5$ === "number") && store19$.refuseValue("set", operand5$), store19$.items[key14$] = operand5$, target18$) : set3$.call(target18$, key14$, operand5$));
    const result = [];
    let target20$, iterate3$, store20$, own20$;
    {
        target20$ = list, iterate3$ = target20$[Symbol.iterator];
        if ((store20$ = target20$.$store) != null && (own20$ = store20$["PrimList<float64> 54acfade"]) !== void 0 && iterate3$ === own20$[Symbol.iterator]) {
            for (let index2$ = 0; index2$ < store20$.length; index2$++) {
                const item = store20$.items[index2$];
                result.push(item);
            }
        }
        else
            for (const item of target20$)
                result.push(item);
    }
    let target21$, forEach2$, store21$, own21$;
    {
        target21$ = list, forEach2$ = target21$.forEach;
        if ((store21$ = target21$.$store) != null && (own21$ = store21$["PrimList<float64> 54acfade"]) !== void 0 && forEach2$ === own21$.forEach) {
            for (let index3$ = 0, end$ = store21$.length; index3$ < end$ && index3$ < store21$.length; index3$++) {
                let item = store21$.items[index3$];
                let index = index3$;
                {
                    result[index] += item;
                }
            }
        }
        else
            forEach2$.call(target21$, (item, index) => {
                result[index] += item;
            });
    }
    return result;
}
exports.others = [
    new (PrimMap_int32_uint8$(primmap_1.PrimMap))([[1, 2]], { key: primmap_1.int32, value: primmap_1.uint8 }),
    (PrimMap_int64_int32OrNull$(primmap_1.PrimMap)).fromJSON([["5", null]]),
    new (BitList$(primmap_1.BitList))([true]),
    new (BitsList_3$(primmap_1.BitsList))([7]),
];
var PrimMap_int32_int32_class$;
function PrimMap_int32_int32$(base) {
    if (PrimMap_int32_int32_class$?.$base === base)
        return PrimMap_int32_int32_class$;
    return PrimMap_int32_int32_class$ = base.$specialize({
        version: 1,
        kernel: "54acfade",
        kinds: ["int32", "int32"],
        store: Base => class extends Base {
            constructor(settings) {
                super();
                this.settings = settings;
                const blank = this.slab().blank;
                this.keys = blank.keys;
                this.values = blank.values;
                this.used = blank.used;
                this.seed = -1640531535;
                this.shift = 29;
                this.start = 0;
                this.end = 0;
                this.window = 0;
                this.reach = 1;
                this.size = 0;
                this.limit = 0;
                this.freely = 0;
                this.version = 0;
                this.removed = -1;
                this.reseeds = 0;
            }
            valueAt(slot) {
                return this.values[slot];
            }
            write(found, key, value, operation) {
                if (!(typeof value === "number" && (value | 0) === value))
                    this.refuseValue(operation, value);
                const slot = found < 0 ? this.insert(found, key, operation) : found;
                this.values[slot] = value;
                return slot;
            }
            before(slot) {
                if (slot <= this.start)
                    return -1;
                let block = slot - 1 & -32;
                let entries = this.used[block >> 5] & this.window & -1 >>> -slot;
                while (entries === 0) {
                    if (block <= this.start)
                        return -1;
                    block -= 32;
                    entries = this.used[block >> 5] & this.window;
                }
                return block | 31 ^ Math.clz32(entries);
            }
            allocate(slots, Memory) {
                const length = slots + 31 & -32;
                const keysAt = length * 4;
                const usedAt = keysAt + length * 4;
                const buffer = new Memory(usedAt + length / 8);
                return { keys: new Int32Array(buffer, keysAt, length), values: new Int32Array(buffer, 0, length), used: new Int32Array(buffer, usedAt, length / 32) };
            }
            adopt(layout) {
                const plan = layout.plan;
                this.keys = layout.columns.keys;
                this.values = layout.columns.values;
                this.used = layout.columns.used;
                this.seed = layout.seed;
                this.shift = 32 - plan.bits;
                this.start = layout.start;
                this.end = layout.start + 2 + (1 << plan.bits) + plan.reach + 1;
                this.window = plan.bits === 3 ? 65535 << layout.start : -1;
                this.reach = plan.reach;
                this.limit = plan.limit;
                this.freely = (this.settings.domain ?? this.settings.complement) === void 0 ? plan.limit : 0;
                this.version = this.version + 2 & 1073741823;
            }
            find(key) {
                if (!(typeof key === "number" && (key | 0) === key))
                    return -1;
                const low = key | 0;
                if (low === 0) {
                    const slot = this.start;
                    return (this.used[slot >> 5] & 1 << slot) !== 0 ? slot : -2 - slot;
                }
                const home = (Math.imul(low, this.seed) >>> this.shift) + this.start + 2 | 0;
                return this.keys[home] === low ? home : this.probe(home, low);
            }
            probe(home, low) {
                const keys = this.keys;
                const last = home + this.reach | 0;
                for (let slot = home; slot < last; slot = slot + 2 | 0) {
                    const next = slot + 1 | 0;
                    const second = +(keys[next] === low);
                    if ((+(keys[slot] === low) | second) !== 0)
                        return slot + second | 0;
                    const free = +(keys[slot] === 0);
                    if ((free | +(keys[next] === 0)) !== 0)
                        return -2 - next + free | 0;
                }
                return -1;
            }
            insert(miss, key, operation) {
                const slot = miss === -1 || this.size >= this.freely ? this.makeRoom(key, operation) : -2 - miss;
                this.keys[slot] = key | 0;
                this.used[slot >> 5] |= 1 << slot;
                this.size++;
                this.version = this.version + 2 & 1073741823;
                return slot;
            }
            keyAt(slot) {
                return this.keys[slot];
            }
            wipe(slot) {
                this.keys[slot] = 0;
            }
            removeAt(slot) {
                const keys = this.keys;
                const values = this.values;
                let gap = slot;
                for (let next = slot + 1; next - gap <= this.reach && !(keys[next] === 0); next++) {
                    const low = keys[next];
                    if (((Math.imul(low, this.seed) >>> this.shift) + this.start + 2 | 0) <= gap) {
                        keys[gap] = low;
                        values[gap] = values[next];
                        gap = next;
                    }
                }
                this.keys[gap] = 0;
                this.used[gap >> 5] &= ~(1 << gap);
                this.size--;
                this.removed = slot;
                this.version = this.version + 1 & 1073741823;
            }
            copyInto(to, budget) {
                const keys = to.columns.keys;
                const values = to.columns.values;
                const used = to.columns.used;
                const seed = to.seed;
                const shift = 32 - to.plan.bits;
                const reach = to.plan.reach;
                const firstHome = to.start + 2;
                const oldFirstHome = this.start + 2;
                let left = budget;
                for (let block = this.start & -32; block < this.end; block += 32)
                    for (let entries = this.used[block >> 5] & this.window; entries !== 0; entries &= entries - 1 | 0) {
                        const slot = block | 31 ^ Math.clz32(entries & -entries);
                        const low = this.keys[slot];
                        const home = (slot < oldFirstHome ? slot - oldFirstHome : Math.imul(low, seed) >>> shift) + firstHome | 0;
                        let target = home;
                        let free = ~used[home >> 5] >> home;
                        for (; free === 0; free = ~used[target >> 5])
                            target = (target | 31) + 1;
                        target = target + (31 ^ Math.clz32(free & -free)) | 0;
                        left -= target - home;
                        if (target - home > reach || left < 0)
                            return false;
                        keys[target] = low;
                        values[target] = this.values[slot];
                        used[target >> 5] |= 1 << target;
                    }
                return true;
            }
        },
        container: Base => class extends Base {
            get size() {
                return this.$store.size;
            }
            has(key) {
                return this.$store.find(key) >= 0;
            }
            delete(key) {
                const table = this.$store;
                const slot = table.find(key);
                if (slot >= 0)
                    table.removeAt(slot);
                return slot >= 0;
            }
            forEach(callback, thisArg) {
                const table = this.$store;
                if (typeof callback !== "function")
                    table.refuseCallback("forEach", callback);
                for (let block = table.end + 31 & -32, entries = 0, slot = -1, version = table.version; entries !== 0 || block > table.start; version = table.version === version ? version : table.resume(version, slot)) {
                    if (entries === 0) {
                        block = block - 32 | 0;
                        entries = table.used[block >> 5] & table.window;
                        continue;
                    }
                    slot = block | 31 ^ Math.clz32(entries);
                    entries ^= 1 << slot;
                    callback.call(thisArg, table.values[slot], table.keyAt(slot), this);
                }
            }
            get(key) {
                const table = this.$store;
                const slot = table.find(key);
                return slot < 0 ? void 0 : table.values[slot];
            }
            getOrDefault(key, fallback) {
                const table = this.$store;
                const slot = table.find(key);
                if (slot >= 0)
                    return table.values[slot];
                return fallback === void 0 ? table.settings.defaultValue | 0 : fallback;
            }
            set(key, value) {
                const table = this.$store;
                const found = table.find(key);
                if (!(typeof value === "number" && (value | 0) === value))
                    table.refuseValue("set", value);
                const slot = found < 0 ? table.insert(found, key, "set") : found;
                table.values[slot] = value;
                return this;
            }
            put(key, value) {
                const table = this.$store;
                const slot = table.find(key);
                const previous = slot < 0 ? table.settings.defaultValue | 0 : table.values[slot];
                if (!(typeof value === "number" && (value | 0) === value))
                    table.refuseValue("put", value);
                const slot2 = slot < 0 ? table.insert(slot, key, "put") : slot;
                table.values[slot2] = value;
                return previous;
            }
            getOrInsert(key, value) {
                const table = this.$store;
                const slot = table.find(key);
                let slot2;
                const filled = slot < 0 ? (!(typeof value === "number" && (value | 0) === value) && table.refuseValue("getOrInsert", value), slot2 = slot < 0 ? table.insert(slot, key, "getOrInsert") : slot, table.values[slot2] = value, slot2) : slot;
                return table.values[filled];
            }
            addValue(key, delta, initial) {
                const table = this.$store;
                const slot = table.find(key);
                const value = slot < 0 && initial !== void 0 ? (!(typeof initial === "number" && (initial | 0) === initial) && table.refuseValue("addValue", initial), initial | 0) : slot < 0 ? table.settings.defaultValue | 0 : table.values[slot];
                if (!Number.isInteger(delta))
                    table.refuseSum(value, delta);
                const sum = value + delta;
                if (!(typeof sum === "number" && (sum | 0) === sum))
                    table.refuseValue("addValue", sum);
                const slot2 = slot < 0 ? table.insert(slot, key, "addValue") : slot;
                table.values[slot2] = sum;
                return sum | 0;
            }
            compute(key, callback) {
                const table = this.$store;
                const slot = table.find(key);
                const version = table.version;
                const value = callback(slot < 0 ? table.settings.defaultValue | 0 : table.values[slot], slot < 0 ? table.admit(key, "compute") : table.keyAt(slot));
                let slot2;
                const slot3 = table.version === version ? slot : table.find(key);
                return value === void 0 ? (this.$drop(slot3, "compute"), table.settings.defaultValue | 0) : (!(typeof value === "number" && (value | 0) === value) && table.refuseValue("compute", value), slot2 = slot3 < 0 ? table.insert(slot3, key, "compute") : slot3, table.values[slot2] = value, slot2, value | 0);
            }
            merge(key, value, callback) {
                const table = this.$store;
                const slot = table.find(key);
                if (slot < 0) {
                    if (!(typeof value === "number" && (value | 0) === value))
                        table.refuseValue("merge", value);
                }
                const version = table.version;
                const merged = slot < 0 ? value : callback(table.values[slot], value);
                let slot2;
                const slot3 = table.version === version ? slot : table.find(key);
                return merged === void 0 ? (this.$drop(slot3, "merge"), table.settings.defaultValue | 0) : (!(typeof merged === "number" && (merged | 0) === merged) && table.refuseValue("merge", merged), slot2 = slot3 < 0 ? table.insert(slot3, key, "merge") : slot3, table.values[slot2] = merged, slot2, merged | 0);
            }
        }
    });
}
var PrimMap_int32_float64_class$;
function PrimMap_int32_float64$(base) {
    if (PrimMap_int32_float64_class$?.$base === base)
        return PrimMap_int32_float64_class$;
    return PrimMap_int32_float64_class$ = base.$specialize({
        version: 1,
        kernel: "54acfade",
        kinds: ["int32", "float64"],
        store: Base => class extends Base {
            constructor(settings) {
                super();
                this.settings = settings;
                const blank = this.slab().blank;
                this.keys = blank.keys;
                this.values = blank.values;
                this.used = blank.used;
                this.seed = -1640531535;
                this.shift = 29;
                this.start = 0;
                this.end = 0;
                this.window = 0;
                this.reach = 1;
                this.size = 0;
                this.limit = 0;
                this.freely = 0;
                this.version = 0;
                this.removed = -1;
                this.reseeds = 0;
            }
            valueAt(slot) {
                return this.values[slot];
            }
            write(found, key, value, operation) {
                if (!(typeof value === "number"))
                    this.refuseValue(operation, value);
                const slot = found < 0 ? this.insert(found, key, operation) : found;
                this.values[slot] = value;
                return slot;
            }
            before(slot) {
                if (slot <= this.start)
                    return -1;
                let block = slot - 1 & -32;
                let entries = this.used[block >> 5] & this.window & -1 >>> -slot;
                while (entries === 0) {
                    if (block <= this.start)
                        return -1;
                    block -= 32;
                    entries = this.used[block >> 5] & this.window;
                }
                return block | 31 ^ Math.clz32(entries);
            }
            allocate(slots, Memory) {
                const length = slots + 31 & -32;
                const keysAt = length * 8;
                const usedAt = keysAt + length * 4;
                const buffer = new Memory(usedAt + length / 8);
                return { keys: new Int32Array(buffer, keysAt, length), values: new Float64Array(buffer, 0, length), used: new Int32Array(buffer, usedAt, length / 32) };
            }
            adopt(layout) {
                const plan = layout.plan;
                this.keys = layout.columns.keys;
                this.values = layout.columns.values;
                this.used = layout.columns.used;
                this.seed = layout.seed;
                this.shift = 32 - plan.bits;
                this.start = layout.start;
                this.end = layout.start + 2 + (1 << plan.bits) + plan.reach + 1;
                this.window = plan.bits === 3 ? 65535 << layout.start : -1;
                this.reach = plan.reach;
                this.limit = plan.limit;
                this.freely = (this.settings.domain ?? this.settings.complement) === void 0 ? plan.limit : 0;
                this.version = this.version + 2 & 1073741823;
            }
            find(key) {
                if (!(typeof key === "number" && (key | 0) === key))
                    return -1;
                const low = key | 0;
                if (low === 0) {
                    const slot = this.start;
                    return (this.used[slot >> 5] & 1 << slot) !== 0 ? slot : -2 - slot;
                }
                const home = (Math.imul(low, this.seed) >>> this.shift) + this.start + 2 | 0;
                return this.keys[home] === low ? home : this.probe(home, low);
            }
            probe(home, low) {
                const keys = this.keys;
                const last = home + this.reach | 0;
                for (let slot = home; slot < last; slot = slot + 2 | 0) {
                    const next = slot + 1 | 0;
                    const second = +(keys[next] === low);
                    if ((+(keys[slot] === low) | second) !== 0)
                        return slot + second | 0;
                    const free = +(keys[slot] === 0);
                    if ((free | +(keys[next] === 0)) !== 0)
                        return -2 - next + free | 0;
                }
                return -1;
            }
            insert(miss, key, operation) {
                const slot = miss === -1 || this.size >= this.freely ? this.makeRoom(key, operation) : -2 - miss;
                this.keys[slot] = key | 0;
                this.used[slot >> 5] |= 1 << slot;
                this.size++;
                this.version = this.version + 2 & 1073741823;
                return slot;
            }
            keyAt(slot) {
                return this.keys[slot];
            }
            wipe(slot) {
                this.keys[slot] = 0;
            }
            removeAt(slot) {
                const keys = this.keys;
                const values = this.values;
                let gap = slot;
                for (let next = slot + 1; next - gap <= this.reach && !(keys[next] === 0); next++) {
                    const low = keys[next];
                    if (((Math.imul(low, this.seed) >>> this.shift) + this.start + 2 | 0) <= gap) {
                        keys[gap] = low;
                        values[gap] = values[next];
                        gap = next;
                    }
                }
                this.keys[gap] = 0;
                this.used[gap >> 5] &= ~(1 << gap);
                this.size--;
                this.removed = slot;
                this.version = this.version + 1 & 1073741823;
            }
            copyInto(to, budget) {
                const keys = to.columns.keys;
                const values = to.columns.values;
                const used = to.columns.used;
                const seed = to.seed;
                const shift = 32 - to.plan.bits;
                const reach = to.plan.reach;
                const firstHome = to.start + 2;
                const oldFirstHome = this.start + 2;
                let left = budget;
                for (let block = this.start & -32; block < this.end; block += 32)
                    for (let entries = this.used[block >> 5] & this.window; entries !== 0; entries &= entries - 1 | 0) {
                        const slot = block | 31 ^ Math.clz32(entries & -entries);
                        const low = this.keys[slot];
                        const home = (slot < oldFirstHome ? slot - oldFirstHome : Math.imul(low, seed) >>> shift) + firstHome | 0;
                        let target = home;
                        let free = ~used[home >> 5] >> home;
                        for (; free === 0; free = ~used[target >> 5])
                            target = (target | 31) + 1;
                        target = target + (31 ^ Math.clz32(free & -free)) | 0;
                        left -= target - home;
                        if (target - home > reach || left < 0)
                            return false;
                        keys[target] = low;
                        values[target] = this.values[slot];
                        used[target >> 5] |= 1 << target;
                    }
                return true;
            }
        },
        container: Base => class extends Base {
            get size() {
                return this.$store.size;
            }
            has(key) {
                return this.$store.find(key) >= 0;
            }
            delete(key) {
                const table = this.$store;
                const slot = table.find(key);
                if (slot >= 0)
                    table.removeAt(slot);
                return slot >= 0;
            }
            forEach(callback, thisArg) {
                const table = this.$store;
                if (typeof callback !== "function")
                    table.refuseCallback("forEach", callback);
                for (let block = table.end + 31 & -32, entries = 0, slot = -1, version = table.version; entries !== 0 || block > table.start; version = table.version === version ? version : table.resume(version, slot)) {
                    if (entries === 0) {
                        block = block - 32 | 0;
                        entries = table.used[block >> 5] & table.window;
                        continue;
                    }
                    slot = block | 31 ^ Math.clz32(entries);
                    entries ^= 1 << slot;
                    callback.call(thisArg, table.values[slot], table.keyAt(slot), this);
                }
            }
            get(key) {
                const table = this.$store;
                const slot = table.find(key);
                return slot < 0 ? void 0 : table.values[slot];
            }
            getOrDefault(key, fallback) {
                const table = this.$store;
                const slot = table.find(key);
                if (slot >= 0)
                    return table.values[slot];
                return fallback === void 0 ? +table.settings.defaultValue : fallback;
            }
            set(key, value) {
                const table = this.$store;
                const found = table.find(key);
                if (!(typeof value === "number"))
                    table.refuseValue("set", value);
                const slot = found < 0 ? table.insert(found, key, "set") : found;
                table.values[slot] = value;
                return this;
            }
            put(key, value) {
                const table = this.$store;
                const slot = table.find(key);
                const previous = slot < 0 ? +table.settings.defaultValue : table.values[slot];
                if (!(typeof value === "number"))
                    table.refuseValue("put", value);
                const slot2 = slot < 0 ? table.insert(slot, key, "put") : slot;
                table.values[slot2] = value;
                return previous;
            }
            getOrInsert(key, value) {
                const table = this.$store;
                const slot = table.find(key);
                let slot2;
                const filled = slot < 0 ? (!(typeof value === "number") && table.refuseValue("getOrInsert", value), slot2 = slot < 0 ? table.insert(slot, key, "getOrInsert") : slot, table.values[slot2] = value, slot2) : slot;
                return table.values[filled];
            }
            addValue(key, delta, initial) {
                const table = this.$store;
                const slot = table.find(key);
                const value = slot < 0 && initial !== void 0 ? (!(typeof initial === "number") && table.refuseValue("addValue", initial), +initial) : slot < 0 ? +table.settings.defaultValue : table.values[slot];
                if (!(typeof delta === "number"))
                    table.refuseSum(value, delta);
                const sum = value + delta;
                if (!(typeof sum === "number"))
                    table.refuseValue("addValue", sum);
                const slot2 = slot < 0 ? table.insert(slot, key, "addValue") : slot;
                table.values[slot2] = sum;
                return +sum;
            }
            compute(key, callback) {
                const table = this.$store;
                const slot = table.find(key);
                const version = table.version;
                const value = callback(slot < 0 ? +table.settings.defaultValue : table.values[slot], slot < 0 ? table.admit(key, "compute") : table.keyAt(slot));
                let slot2;
                const slot3 = table.version === version ? slot : table.find(key);
                return value === void 0 ? (this.$drop(slot3, "compute"), +table.settings.defaultValue) : (!(typeof value === "number") && table.refuseValue("compute", value), slot2 = slot3 < 0 ? table.insert(slot3, key, "compute") : slot3, table.values[slot2] = value, slot2, +value);
            }
            merge(key, value, callback) {
                const table = this.$store;
                const slot = table.find(key);
                if (slot < 0) {
                    if (!(typeof value === "number"))
                        table.refuseValue("merge", value);
                }
                const version = table.version;
                const merged = slot < 0 ? value : callback(table.values[slot], value);
                let slot2;
                const slot3 = table.version === version ? slot : table.find(key);
                return merged === void 0 ? (this.$drop(slot3, "merge"), +table.settings.defaultValue) : (!(typeof merged === "number") && table.refuseValue("merge", merged), slot2 = slot3 < 0 ? table.insert(slot3, key, "merge") : slot3, table.values[slot2] = merged, slot2, +merged);
            }
        }
    });
}
var PrimSet_int32_class$;
function PrimSet_int32$(base) {
    if (PrimSet_int32_class$?.$base === base)
        return PrimSet_int32_class$;
    return PrimSet_int32_class$ = base.$specialize({
        version: 1,
        kernel: "54acfade",
        kinds: ["int32"],
        store: Base => class extends Base {
            constructor(settings) {
                super();
                this.settings = settings;
                const blank = this.slab().blank;
                this.keys = blank.keys;
                this.values = blank.values;
                this.used = blank.used;
                this.seed = -1640531535;
                this.shift = 29;
                this.start = 0;
                this.end = 0;
                this.window = 0;
                this.reach = 1;
                this.size = 0;
                this.limit = 0;
                this.freely = 0;
                this.version = 0;
                this.removed = -1;
                this.reseeds = 0;
            }
            valueAt() {
                return void 0;
            }
            write(found, key, value, operation) {
                const slot = found < 0 ? this.insert(found, key, operation) : found;
                return slot;
            }
            before(slot) {
                if (slot <= this.start)
                    return -1;
                let block = slot - 1 & -32;
                let entries = this.used[block >> 5] & this.window & -1 >>> -slot;
                while (entries === 0) {
                    if (block <= this.start)
                        return -1;
                    block -= 32;
                    entries = this.used[block >> 5] & this.window;
                }
                return block | 31 ^ Math.clz32(entries);
            }
            allocate(slots, Memory) {
                const length = slots + 31 & -32;
                const keysAt = length * 0;
                const usedAt = keysAt + length * 4;
                const buffer = new Memory(usedAt + length / 8);
                return { keys: new Int32Array(buffer, keysAt, length), values: void 0, used: new Int32Array(buffer, usedAt, length / 32) };
            }
            adopt(layout) {
                const plan = layout.plan;
                this.keys = layout.columns.keys;
                this.values = layout.columns.values;
                this.used = layout.columns.used;
                this.seed = layout.seed;
                this.shift = 32 - plan.bits;
                this.start = layout.start;
                this.end = layout.start + 2 + (1 << plan.bits) + plan.reach + 1;
                this.window = plan.bits === 3 ? 65535 << layout.start : -1;
                this.reach = plan.reach;
                this.limit = plan.limit;
                this.freely = (this.settings.domain ?? this.settings.complement) === void 0 ? plan.limit : 0;
                this.version = this.version + 2 & 1073741823;
            }
            find(key) {
                if (!(typeof key === "number" && (key | 0) === key))
                    return -1;
                const low = key | 0;
                if (low === 0) {
                    const slot = this.start;
                    return (this.used[slot >> 5] & 1 << slot) !== 0 ? slot : -2 - slot;
                }
                const home = (Math.imul(low, this.seed) >>> this.shift) + this.start + 2 | 0;
                return this.keys[home] === low ? home : this.probe(home, low);
            }
            probe(home, low) {
                const keys = this.keys;
                const last = home + this.reach | 0;
                for (let slot = home; slot < last; slot = slot + 2 | 0) {
                    const next = slot + 1 | 0;
                    const second = +(keys[next] === low);
                    if ((+(keys[slot] === low) | second) !== 0)
                        return slot + second | 0;
                    const free = +(keys[slot] === 0);
                    if ((free | +(keys[next] === 0)) !== 0)
                        return -2 - next + free | 0;
                }
                return -1;
            }
            insert(miss, key, operation) {
                const slot = miss === -1 || this.size >= this.freely ? this.makeRoom(key, operation) : -2 - miss;
                this.keys[slot] = key | 0;
                this.used[slot >> 5] |= 1 << slot;
                this.size++;
                this.version = this.version + 2 & 1073741823;
                return slot;
            }
            keyAt(slot) {
                return this.keys[slot];
            }
            wipe(slot) {
                this.keys[slot] = 0;
            }
            removeAt(slot) {
                const keys = this.keys;
                const values = this.values;
                let gap = slot;
                for (let next = slot + 1; next - gap <= this.reach && !(keys[next] === 0); next++) {
                    const low = keys[next];
                    if (((Math.imul(low, this.seed) >>> this.shift) + this.start + 2 | 0) <= gap) {
                        keys[gap] = low;
                        gap = next;
                    }
                }
                this.keys[gap] = 0;
                this.used[gap >> 5] &= ~(1 << gap);
                this.size--;
                this.removed = slot;
                this.version = this.version + 1 & 1073741823;
            }
            copyInto(to, budget) {
                const keys = to.columns.keys;
                const values = to.columns.values;
                const used = to.columns.used;
                const seed = to.seed;
                const shift = 32 - to.plan.bits;
                const reach = to.plan.reach;
                const firstHome = to.start + 2;
                const oldFirstHome = this.start + 2;
                let left = budget;
                for (let block = this.start & -32; block < this.end; block += 32)
                    for (let entries = this.used[block >> 5] & this.window; entries !== 0; entries &= entries - 1 | 0) {
                        const slot = block | 31 ^ Math.clz32(entries & -entries);
                        const low = this.keys[slot];
                        const home = (slot < oldFirstHome ? slot - oldFirstHome : Math.imul(low, seed) >>> shift) + firstHome | 0;
                        let target = home;
                        let free = ~used[home >> 5] >> home;
                        for (; free === 0; free = ~used[target >> 5])
                            target = (target | 31) + 1;
                        target = target + (31 ^ Math.clz32(free & -free)) | 0;
                        left -= target - home;
                        if (target - home > reach || left < 0)
                            return false;
                        keys[target] = low;
                        used[target >> 5] |= 1 << target;
                    }
                return true;
            }
        },
        container: Base => class extends Base {
            get size() {
                return this.$store.size;
            }
            has(key) {
                return this.$store.find(key) >= 0;
            }
            delete(key) {
                const table = this.$store;
                const slot = table.find(key);
                if (slot >= 0)
                    table.removeAt(slot);
                return slot >= 0;
            }
            forEach(callback, thisArg) {
                const table = this.$store;
                if (typeof callback !== "function")
                    table.refuseCallback("forEach", callback);
                for (let block = table.end + 31 & -32, entries = 0, slot = -1, version = table.version; entries !== 0 || block > table.start; version = table.version === version ? version : table.resume(version, slot)) {
                    if (entries === 0) {
                        block = block - 32 | 0;
                        entries = table.used[block >> 5] & table.window;
                        continue;
                    }
                    slot = block | 31 ^ Math.clz32(entries);
                    entries ^= 1 << slot;
                    callback.call(thisArg, table.keyAt(slot), table.keyAt(slot), this);
                }
            }
            add(value) {
                const table = this.$store;
                const slot = table.find(value);
                if (slot < 0)
                    table.insert(slot, value, "add");
                return this;
            }
            tryAdd(value) {
                const table = this.$store;
                const slot = table.find(value);
                if (slot < 0)
                    table.insert(slot, value, "tryAdd");
                return slot < 0;
            }
        }
    });
}
var PrimList_float64_class$;
function PrimList_float64$(base) {
    if (PrimList_float64_class$?.$base === base)
        return PrimList_float64_class$;
    return PrimList_float64_class$ = base.$specialize({
        version: 1,
        kernel: "54acfade",
        kinds: ["float64"],
        store: Base => class extends Base {
            constructor(settings) {
                super();
                this.settings = settings;
                this.items = new Float64Array(0);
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
                if (!(typeof value === "number"))
                    this.refuseValue(operation, value);
                const index = this.length;
                if (index === this.capacity)
                    this.grow(index + 1, operation);
                this.items[index] = value;
                this.length = index + 1;
            }
            search(value, from, step) {
                if (!(typeof value === "number"))
                    return -1;
                const target = +value;
                const wantsNaN = Number.isNaN(target);
                const items = this.items;
                for (let index = from; index >= 0 && index < this.length; index += step) {
                    const item = items[index];
                    if (item === target || wantsNaN && Number.isNaN(item))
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
                }
                return sum;
            }
            extreme(greatest) {
                const items = this.items;
                let best = -1;
                for (let index = 0; index < this.length; index++) {
                    const item = items[index];
                    if (Number.isNaN(item))
                        return index;
                    if (best < 0)
                        best = index;
                    const rival = items[best];
                    if (greatest ? item > rival : item < rival)
                        best = index;
                    if (item === 0 && rival === 0 && 1 / item > 0 === greatest)
                        best = index;
                }
                return best;
            }
        },
        container: Base => class extends Base {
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
                if (!(typeof value === "number"))
                    vector.refuseValue("set", value);
                vector.items[index] = value;
                return this;
            }
            push(value) {
                const vector = this.$store;
                if (arguments.length !== 1)
                    return this.$pushEach(arguments);
                if (!(typeof value === "number"))
                    vector.refuseValue("push", value);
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
                    return void 0;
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
                    vector.refuseCallback("forEach", callback);
                for (let index = 0, end = vector.length; index < end && index < vector.length; index++)
                    callback.call(thisArg, vector.items[index], index, this);
            }
        }
    });
}
var PrimMap_int32_uint8_class$;
function PrimMap_int32_uint8$(base) {
    if (PrimMap_int32_uint8_class$?.$base === base)
        return PrimMap_int32_uint8_class$;
    return PrimMap_int32_uint8_class$ = base.$specialize({
        version: 1,
        kernel: "54acfade",
        kinds: ["int32", "uint8"],
        store: Base => class extends Base {
            constructor(settings) {
                super();
                this.settings = settings;
                const blank = this.slab().blank;
                this.keys = blank.keys;
                this.values = blank.values;
                this.used = blank.used;
                this.seed = -1640531535;
                this.shift = 29;
                this.start = 0;
                this.end = 0;
                this.window = 0;
                this.reach = 1;
                this.size = 0;
                this.limit = 0;
                this.freely = 0;
                this.version = 0;
                this.removed = -1;
                this.reseeds = 0;
            }
            valueAt(slot) {
                return this.values[slot];
            }
            write(found, key, value, operation) {
                if (!(typeof value === "number" && (value & 255) === value))
                    this.refuseValue(operation, value);
                const slot = found < 0 ? this.insert(found, key, operation) : found;
                this.values[slot] = value;
                return slot;
            }
            before(slot) {
                if (slot <= this.start)
                    return -1;
                let block = slot - 1 & -32;
                let entries = this.used[block >> 5] & this.window & -1 >>> -slot;
                while (entries === 0) {
                    if (block <= this.start)
                        return -1;
                    block -= 32;
                    entries = this.used[block >> 5] & this.window;
                }
                return block | 31 ^ Math.clz32(entries);
            }
            allocate(slots, Memory) {
                const length = slots + 31 & -32;
                const keysAt = length * 1;
                const usedAt = keysAt + length * 4;
                const buffer = new Memory(usedAt + length / 8);
                return { keys: new Int32Array(buffer, keysAt, length), values: new Uint8Array(buffer, 0, length), used: new Int32Array(buffer, usedAt, length / 32) };
            }
            adopt(layout) {
                const plan = layout.plan;
                this.keys = layout.columns.keys;
                this.values = layout.columns.values;
                this.used = layout.columns.used;
                this.seed = layout.seed;
                this.shift = 32 - plan.bits;
                this.start = layout.start;
                this.end = layout.start + 2 + (1 << plan.bits) + plan.reach + 1;
                this.window = plan.bits === 3 ? 65535 << layout.start : -1;
                this.reach = plan.reach;
                this.limit = plan.limit;
                this.freely = (this.settings.domain ?? this.settings.complement) === void 0 ? plan.limit : 0;
                this.version = this.version + 2 & 1073741823;
            }
            find(key) {
                if (!(typeof key === "number" && (key | 0) === key))
                    return -1;
                const low = key | 0;
                if (low === 0) {
                    const slot = this.start;
                    return (this.used[slot >> 5] & 1 << slot) !== 0 ? slot : -2 - slot;
                }
                const home = (Math.imul(low, this.seed) >>> this.shift) + this.start + 2 | 0;
                return this.keys[home] === low ? home : this.probe(home, low);
            }
            probe(home, low) {
                const keys = this.keys;
                const last = home + this.reach | 0;
                for (let slot = home; slot < last; slot = slot + 2 | 0) {
                    const next = slot + 1 | 0;
                    const second = +(keys[next] === low);
                    if ((+(keys[slot] === low) | second) !== 0)
                        return slot + second | 0;
                    const free = +(keys[slot] === 0);
                    if ((free | +(keys[next] === 0)) !== 0)
                        return -2 - next + free | 0;
                }
                return -1;
            }
            insert(miss, key, operation) {
                const slot = miss === -1 || this.size >= this.freely ? this.makeRoom(key, operation) : -2 - miss;
                this.keys[slot] = key | 0;
                this.used[slot >> 5] |= 1 << slot;
                this.size++;
                this.version = this.version + 2 & 1073741823;
                return slot;
            }
            keyAt(slot) {
                return this.keys[slot];
            }
            wipe(slot) {
                this.keys[slot] = 0;
            }
            removeAt(slot) {
                const keys = this.keys;
                const values = this.values;
                let gap = slot;
                for (let next = slot + 1; next - gap <= this.reach && !(keys[next] === 0); next++) {
                    const low = keys[next];
                    if (((Math.imul(low, this.seed) >>> this.shift) + this.start + 2 | 0) <= gap) {
                        keys[gap] = low;
                        values[gap] = values[next];
                        gap = next;
                    }
                }
                this.keys[gap] = 0;
                this.used[gap >> 5] &= ~(1 << gap);
                this.size--;
                this.removed = slot;
                this.version = this.version + 1 & 1073741823;
            }
            copyInto(to, budget) {
                const keys = to.columns.keys;
                const values = to.columns.values;
                const used = to.columns.used;
                const seed = to.seed;
                const shift = 32 - to.plan.bits;
                const reach = to.plan.reach;
                const firstHome = to.start + 2;
                const oldFirstHome = this.start + 2;
                let left = budget;
                for (let block = this.start & -32; block < this.end; block += 32)
                    for (let entries = this.used[block >> 5] & this.window; entries !== 0; entries &= entries - 1 | 0) {
                        const slot = block | 31 ^ Math.clz32(entries & -entries);
                        const low = this.keys[slot];
                        const home = (slot < oldFirstHome ? slot - oldFirstHome : Math.imul(low, seed) >>> shift) + firstHome | 0;
                        let target = home;
                        let free = ~used[home >> 5] >> home;
                        for (; free === 0; free = ~used[target >> 5])
                            target = (target | 31) + 1;
                        target = target + (31 ^ Math.clz32(free & -free)) | 0;
                        left -= target - home;
                        if (target - home > reach || left < 0)
                            return false;
                        keys[target] = low;
                        values[target] = this.values[slot];
                        used[target >> 5] |= 1 << target;
                    }
                return true;
            }
        },
        container: Base => class extends Base {
            get size() {
                return this.$store.size;
            }
            has(key) {
                return this.$store.find(key) >= 0;
            }
            delete(key) {
                const table = this.$store;
                const slot = table.find(key);
                if (slot >= 0)
                    table.removeAt(slot);
                return slot >= 0;
            }
            forEach(callback, thisArg) {
                const table = this.$store;
                if (typeof callback !== "function")
                    table.refuseCallback("forEach", callback);
                for (let block = table.end + 31 & -32, entries = 0, slot = -1, version = table.version; entries !== 0 || block > table.start; version = table.version === version ? version : table.resume(version, slot)) {
                    if (entries === 0) {
                        block = block - 32 | 0;
                        entries = table.used[block >> 5] & table.window;
                        continue;
                    }
                    slot = block | 31 ^ Math.clz32(entries);
                    entries ^= 1 << slot;
                    callback.call(thisArg, table.values[slot], table.keyAt(slot), this);
                }
            }
            get(key) {
                const table = this.$store;
                const slot = table.find(key);
                return slot < 0 ? void 0 : table.values[slot];
            }
            getOrDefault(key, fallback) {
                const table = this.$store;
                const slot = table.find(key);
                if (slot >= 0)
                    return table.values[slot];
                return fallback === void 0 ? table.settings.defaultValue >>> 0 : fallback;
            }
            set(key, value) {
                const table = this.$store;
                const found = table.find(key);
                if (!(typeof value === "number" && (value & 255) === value))
                    table.refuseValue("set", value);
                const slot = found < 0 ? table.insert(found, key, "set") : found;
                table.values[slot] = value;
                return this;
            }
            put(key, value) {
                const table = this.$store;
                const slot = table.find(key);
                const previous = slot < 0 ? table.settings.defaultValue >>> 0 : table.values[slot];
                if (!(typeof value === "number" && (value & 255) === value))
                    table.refuseValue("put", value);
                const slot2 = slot < 0 ? table.insert(slot, key, "put") : slot;
                table.values[slot2] = value;
                return previous;
            }
            getOrInsert(key, value) {
                const table = this.$store;
                const slot = table.find(key);
                let slot2;
                const filled = slot < 0 ? (!(typeof value === "number" && (value & 255) === value) && table.refuseValue("getOrInsert", value), slot2 = slot < 0 ? table.insert(slot, key, "getOrInsert") : slot, table.values[slot2] = value, slot2) : slot;
                return table.values[filled];
            }
            addValue(key, delta, initial) {
                const table = this.$store;
                const slot = table.find(key);
                const value = slot < 0 && initial !== void 0 ? (!(typeof initial === "number" && (initial & 255) === initial) && table.refuseValue("addValue", initial), initial >>> 0) : slot < 0 ? table.settings.defaultValue >>> 0 : table.values[slot];
                if (!Number.isInteger(delta))
                    table.refuseSum(value, delta);
                const sum = value + delta;
                if (!(typeof sum === "number" && (sum & 255) === sum))
                    table.refuseValue("addValue", sum);
                const slot2 = slot < 0 ? table.insert(slot, key, "addValue") : slot;
                table.values[slot2] = sum;
                return sum >>> 0;
            }
            compute(key, callback) {
                const table = this.$store;
                const slot = table.find(key);
                const version = table.version;
                const value = callback(slot < 0 ? table.settings.defaultValue >>> 0 : table.values[slot], slot < 0 ? table.admit(key, "compute") : table.keyAt(slot));
                let slot2;
                const slot3 = table.version === version ? slot : table.find(key);
                return value === void 0 ? (this.$drop(slot3, "compute"), table.settings.defaultValue >>> 0) : (!(typeof value === "number" && (value & 255) === value) && table.refuseValue("compute", value), slot2 = slot3 < 0 ? table.insert(slot3, key, "compute") : slot3, table.values[slot2] = value, slot2, value >>> 0);
            }
            merge(key, value, callback) {
                const table = this.$store;
                const slot = table.find(key);
                if (slot < 0) {
                    if (!(typeof value === "number" && (value & 255) === value))
                        table.refuseValue("merge", value);
                }
                const version = table.version;
                const merged = slot < 0 ? value : callback(table.values[slot], value);
                let slot2;
                const slot3 = table.version === version ? slot : table.find(key);
                return merged === void 0 ? (this.$drop(slot3, "merge"), table.settings.defaultValue >>> 0) : (!(typeof merged === "number" && (merged & 255) === merged) && table.refuseValue("merge", merged), slot2 = slot3 < 0 ? table.insert(slot3, key, "merge") : slot3, table.values[slot2] = merged, slot2, merged >>> 0);
            }
        }
    });
}
var PrimMap_int64_int32OrNull_class$;
function PrimMap_int64_int32OrNull$(base) {
    if (PrimMap_int64_int32OrNull_class$?.$base === base)
        return PrimMap_int64_int32OrNull_class$;
    return PrimMap_int64_int32OrNull_class$ = base.$specialize({
        version: 1,
        kernel: "54acfade",
        kinds: ["int64", "int32 | null"],
        store: Base => class extends Base {
            constructor(settings) {
                super();
                this.settings = settings;
                const blank = this.slab().blank;
                this.keys = blank.keys;
                this.values = blank.values;
                this.used = blank.used;
                this.seed = -1640531535;
                this.shift = 29;
                this.start = 0;
                this.end = 0;
                this.window = 0;
                this.reach = 1;
                this.size = 0;
                this.limit = 0;
                this.freely = 0;
                this.version = 0;
                this.removed = -1;
                this.reseeds = 0;
            }
            valueAt(slot) {
                const column = this.values;
                return (column.present[slot >> 5] & 1 << slot) !== 0 ? column.items[slot] : null;
            }
            write(found, key, value, operation) {
                if (!(value === null || typeof value === "number" && (value | 0) === value))
                    this.refuseValue(operation, value);
                const slot = found < 0 ? this.insert(found, key, operation) : found;
                const column = this.values;
                if (value === null)
                    column.present[slot >> 5] &= ~(1 << slot);
                else {
                    column.items[slot] = value;
                    column.present[slot >> 5] |= 1 << slot;
                }
                return slot;
            }
            before(slot) {
                if (slot <= this.start)
                    return -1;
                let block = slot - 1 & -32;
                let entries = this.used[block >> 5] & this.window & -1 >>> -slot;
                while (entries === 0) {
                    if (block <= this.start)
                        return -1;
                    block -= 32;
                    entries = this.used[block >> 5] & this.window;
                }
                return block | 31 ^ Math.clz32(entries);
            }
            allocate(slots, Memory) {
                const length = slots + 31 & -32;
                const keysAt = length * 4.125;
                const usedAt = keysAt + length * 8;
                const buffer = new Memory(usedAt + length / 8);
                return { keys: new Int32Array(buffer, keysAt, length * 2), values: { items: new Int32Array(buffer, 0, length), present: new Int32Array(buffer, 0 + length * 4, length / 32) }, used: new Int32Array(buffer, usedAt, length / 32) };
            }
            adopt(layout) {
                const plan = layout.plan;
                this.keys = layout.columns.keys;
                this.values = layout.columns.values;
                this.used = layout.columns.used;
                this.seed = layout.seed;
                this.shift = 32 - plan.bits;
                this.start = layout.start;
                this.end = layout.start + 2 + (1 << plan.bits) + plan.reach + 1;
                this.window = plan.bits === 3 ? 65535 << layout.start : -1;
                this.reach = plan.reach;
                this.limit = plan.limit;
                this.freely = (this.settings.domain ?? this.settings.complement) === void 0 ? plan.limit : 0;
                this.version = this.version + 2 & 1073741823;
            }
            find(key) {
                if (!(typeof key === "bigint" && BigInt.asIntN(64, key) === key))
                    return -1;
                this.scratch.int64[0] = key;
                const low = this.scratch.words[0];
                const high = this.scratch.words[1];
                if ((low | high) === 0) {
                    const slot = this.start;
                    return (this.used[slot >> 5] & 1 << slot) !== 0 ? slot : -2 - slot;
                }
                let seed;
                const home = ((seed = this.seed, Math.imul(low + Math.imul(high, seed), seed)) >>> this.shift) + this.start + 2 | 0;
                let keys;
                return (keys = this.keys, (keys[home * 2] ^ low | keys[home * 2 + 1] ^ high) === 0) ? home : this.probe(home, low, high);
            }
            probe(home, low, high) {
                const keys = this.keys;
                const last = home + this.reach | 0;
                for (let slot = home; slot < last; slot = slot + 2 | 0) {
                    const next = slot + 1 | 0;
                    const second = +((keys[next * 2] ^ low | keys[next * 2 + 1] ^ high) === 0);
                    if ((+((keys[slot * 2] ^ low | keys[slot * 2 + 1] ^ high) === 0) | second) !== 0)
                        return slot + second | 0;
                    const free = +((keys[slot * 2] | keys[slot * 2 + 1]) === 0);
                    if ((free | +((keys[next * 2] | keys[next * 2 + 1]) === 0)) !== 0)
                        return -2 - next + free | 0;
                }
                return -1;
            }
            insert(miss, key, operation) {
                const slot = miss === -1 || this.size >= this.freely ? this.makeRoom(key, operation) : -2 - miss;
                this.scratch.int64[0] = key;
                const keys = this.keys;
                const low = this.scratch.words[0];
                const high = this.scratch.words[1];
                keys[slot * 2] = low;
                keys[slot * 2 + 1] = high;
                this.used[slot >> 5] |= 1 << slot;
                this.size++;
                this.version = this.version + 2 & 1073741823;
                return slot;
            }
            keyAt(slot) {
                const scratch = this.scratch;
                const keys = this.keys;
                scratch.words[0] = keys[slot * 2];
                scratch.words[1] = keys[slot * 2 + 1];
                return scratch.int64[0];
            }
            wipe(slot) {
                const keys = this.keys;
                keys[slot * 2] = 0;
                keys[slot * 2 + 1] = 0;
            }
            removeAt(slot) {
                const keys = this.keys;
                const values = this.values;
                let gap = slot;
                for (let next = slot + 1; next - gap <= this.reach && !((keys[next * 2] | keys[next * 2 + 1]) === 0); next++) {
                    const low = keys[next * 2];
                    const high = keys[next * 2 + 1];
                    let seed;
                    if ((((seed = this.seed, Math.imul(low + Math.imul(high, seed), seed)) >>> this.shift) + this.start + 2 | 0) <= gap) {
                        keys[gap * 2] = low;
                        keys[gap * 2 + 1] = high;
                        const value = (values.present[next >> 5] & 1 << next) !== 0 ? values.items[next] : null;
                        if (value === null)
                            values.present[gap >> 5] &= ~(1 << gap);
                        else {
                            values.items[gap] = value;
                            values.present[gap >> 5] |= 1 << gap;
                        }
                        gap = next;
                    }
                }
                const keys2 = this.keys;
                keys2[gap * 2] = 0;
                keys2[gap * 2 + 1] = 0;
                this.used[gap >> 5] &= ~(1 << gap);
                this.size--;
                this.removed = slot;
                this.version = this.version + 1 & 1073741823;
            }
            copyInto(to, budget) {
                const keys = to.columns.keys;
                const values = to.columns.values;
                const used = to.columns.used;
                const seed = to.seed;
                const shift = 32 - to.plan.bits;
                const reach = to.plan.reach;
                const firstHome = to.start + 2;
                const oldFirstHome = this.start + 2;
                let left = budget;
                for (let block = this.start & -32; block < this.end; block += 32)
                    for (let entries = this.used[block >> 5] & this.window; entries !== 0; entries &= entries - 1 | 0) {
                        const slot = block | 31 ^ Math.clz32(entries & -entries);
                        const low = this.keys[slot * 2];
                        const high = this.keys[slot * 2 + 1];
                        const home = (slot < oldFirstHome ? slot - oldFirstHome : Math.imul(low + Math.imul(high, seed), seed) >>> shift) + firstHome | 0;
                        let target = home;
                        let free = ~used[home >> 5] >> home;
                        for (; free === 0; free = ~used[target >> 5])
                            target = (target | 31) + 1;
                        target = target + (31 ^ Math.clz32(free & -free)) | 0;
                        left -= target - home;
                        if (target - home > reach || left < 0)
                            return false;
                        keys[target * 2] = low;
                        keys[target * 2 + 1] = high;
                        const column = this.values;
                        const value = (column.present[slot >> 5] & 1 << slot) !== 0 ? column.items[slot] : null;
                        if (value === null)
                            values.present[target >> 5] &= ~(1 << target);
                        else {
                            values.items[target] = value;
                            values.present[target >> 5] |= 1 << target;
                        }
                        used[target >> 5] |= 1 << target;
                    }
                return true;
            }
        },
        container: Base => class extends Base {
            get size() {
                return this.$store.size;
            }
            has(key) {
                return this.$store.find(key) >= 0;
            }
            delete(key) {
                const table = this.$store;
                const slot = table.find(key);
                if (slot >= 0)
                    table.removeAt(slot);
                return slot >= 0;
            }
            forEach(callback, thisArg) {
                const table = this.$store;
                if (typeof callback !== "function")
                    table.refuseCallback("forEach", callback);
                for (let block = table.end + 31 & -32, entries = 0, slot = -1, version = table.version; entries !== 0 || block > table.start; version = table.version === version ? version : table.resume(version, slot)) {
                    if (entries === 0) {
                        block = block - 32 | 0;
                        entries = table.used[block >> 5] & table.window;
                        continue;
                    }
                    slot = block | 31 ^ Math.clz32(entries);
                    entries ^= 1 << slot;
                    let column;
                    callback.call(thisArg, (column = table.values, (column.present[slot >> 5] & 1 << slot) !== 0 ? column.items[slot] : null), table.keyAt(slot), this);
                }
            }
            get(key) {
                const table = this.$store;
                const slot = table.find(key);
                let column;
                return slot < 0 ? void 0 : (column = table.values, (column.present[slot >> 5] & 1 << slot) !== 0 ? column.items[slot] : null);
            }
            getOrDefault(key, fallback) {
                const table = this.$store;
                const slot = table.find(key);
                if (slot >= 0) {
                    const column = table.values;
                    return (column.present[slot >> 5] & 1 << slot) !== 0 ? column.items[slot] : null;
                }
                let value;
                return fallback === void 0 ? (value = table.settings.defaultValue, value === null ? null : value | 0) : fallback;
            }
            set(key, value) {
                const table = this.$store;
                const found = table.find(key);
                if (!(value === null || typeof value === "number" && (value | 0) === value))
                    table.refuseValue("set", value);
                const slot = found < 0 ? table.insert(found, key, "set") : found;
                const column = table.values;
                if (value === null)
                    column.present[slot >> 5] &= ~(1 << slot);
                else {
                    column.items[slot] = value;
                    column.present[slot >> 5] |= 1 << slot;
                }
                return this;
            }
            put(key, value) {
                const table = this.$store;
                const slot = table.find(key);
                let value2, column;
                const previous = slot < 0 ? (value2 = table.settings.defaultValue, value2 === null ? null : value2 | 0) : (column = table.values, (column.present[slot >> 5] & 1 << slot) !== 0 ? column.items[slot] : null);
                if (!(value === null || typeof value === "number" && (value | 0) === value))
                    table.refuseValue("put", value);
                const slot2 = slot < 0 ? table.insert(slot, key, "put") : slot;
                const column2 = table.values;
                if (value === null)
                    column2.present[slot2 >> 5] &= ~(1 << slot2);
                else {
                    column2.items[slot2] = value;
                    column2.present[slot2 >> 5] |= 1 << slot2;
                }
                return previous;
            }
            getOrInsert(key, value) {
                const table = this.$store;
                const slot = table.find(key);
                let column, slot2;
                const filled = slot < 0 ? (!(value === null || typeof value === "number" && (value | 0) === value) && table.refuseValue("getOrInsert", value), slot2 = slot < 0 ? table.insert(slot, key, "getOrInsert") : slot, column = table.values, value === null ? column.present[slot2 >> 5] &= ~(1 << slot2) : (column.items[slot2] = value, column.present[slot2 >> 5] |= 1 << slot2), slot2) : slot;
                const column2 = table.values;
                return (column2.present[filled >> 5] & 1 << filled) !== 0 ? column2.items[filled] : null;
            }
            addValue(key, delta, initial) {
                const table = this.$store;
                const slot = table.find(key);
                let value2, column;
                const value = slot < 0 && initial !== void 0 ? (!(initial === null || typeof initial === "number" && (initial | 0) === initial) && table.refuseValue("addValue", initial), initial === null ? null : initial | 0) : slot < 0 ? (value2 = table.settings.defaultValue, value2 === null ? null : value2 | 0) : (column = table.values, (column.present[slot >> 5] & 1 << slot) !== 0 ? column.items[slot] : null);
                if (!Number.isInteger(delta))
                    table.refuseSum(value, delta);
                const sum = value === null ? delta : value + delta;
                if (!(sum === null || typeof sum === "number" && (sum | 0) === sum))
                    table.refuseValue("addValue", sum);
                const slot2 = slot < 0 ? table.insert(slot, key, "addValue") : slot;
                const column2 = table.values;
                if (sum === null)
                    column2.present[slot2 >> 5] &= ~(1 << slot2);
                else {
                    column2.items[slot2] = sum;
                    column2.present[slot2 >> 5] |= 1 << slot2;
                }
                return sum === null ? null : sum | 0;
            }
            compute(key, callback) {
                const table = this.$store;
                const slot = table.find(key);
                const version = table.version;
                let value2, column;
                const value = callback(slot < 0 ? (value2 = table.settings.defaultValue, value2 === null ? null : value2 | 0) : (column = table.values, (column.present[slot >> 5] & 1 << slot) !== 0 ? column.items[slot] : null), slot < 0 ? table.admit(key, "compute") : table.keyAt(slot));
                let value3, column2, slot2;
                const slot3 = table.version === version ? slot : table.find(key);
                return value === void 0 ? (this.$drop(slot3, "compute"), value3 = table.settings.defaultValue, value3 === null ? null : value3 | 0) : (!(value === null || typeof value === "number" && (value | 0) === value) && table.refuseValue("compute", value), slot2 = slot3 < 0 ? table.insert(slot3, key, "compute") : slot3, column2 = table.values, value === null ? column2.present[slot2 >> 5] &= ~(1 << slot2) : (column2.items[slot2] = value, column2.present[slot2 >> 5] |= 1 << slot2), slot2, value === null ? null : value | 0);
            }
            merge(key, value, callback) {
                const table = this.$store;
                const slot = table.find(key);
                if (slot < 0) {
                    if (!(value === null || typeof value === "number" && (value | 0) === value))
                        table.refuseValue("merge", value);
                }
                const version = table.version;
                let column;
                const merged = slot < 0 ? value : callback((column = table.values, (column.present[slot >> 5] & 1 << slot) !== 0 ? column.items[slot] : null), value);
                let value2, column2, slot2;
                const slot3 = table.version === version ? slot : table.find(key);
                return merged === void 0 ? (this.$drop(slot3, "merge"), value2 = table.settings.defaultValue, value2 === null ? null : value2 | 0) : (!(merged === null || typeof merged === "number" && (merged | 0) === merged) && table.refuseValue("merge", merged), slot2 = slot3 < 0 ? table.insert(slot3, key, "merge") : slot3, column2 = table.values, merged === null ? column2.present[slot2 >> 5] &= ~(1 << slot2) : (column2.items[slot2] = merged, column2.present[slot2 >> 5] |= 1 << slot2), slot2, merged === null ? null : merged | 0);
            }
        }
    });
}
var BitList_class$;
function BitList$(base) {
    if (BitList_class$?.$base === base)
        return BitList_class$;
    return BitList_class$ = base.$specialize({
        version: 1,
        kernel: "54acfade",
        kinds: [],
        store: Base => class extends Base {
            constructor(settings) {
                super();
                this.settings = settings;
                this.items = new Int32Array(Math.ceil(0));
                this.length = 0;
                this.capacity = 0;
            }
            read(index) {
                return (this.items[index >> 5] & 1 << index) !== 0;
            }
            write(index, value) {
                const words = this.items;
                words[index >> 5] = words[index >> 5] & ~(1 << index) | +value << index;
            }
            append(value, operation) {
                if (!(typeof value === "boolean"))
                    this.refuseValue(operation, value);
                const index = this.length;
                if (index === this.capacity)
                    this.grow(index + 1, operation);
                const words = this.items;
                words[index >> 5] = words[index >> 5] & ~(1 << index) | +value << index;
                this.length = index + 1;
            }
            search(value, from, step) {
                if (!(typeof value === "boolean"))
                    return -1;
                const target = value;
                const items = this.items;
                for (let index = from; index >= 0 && index < this.length; index += step) {
                    const item = (items[index >> 5] & 1 << index) !== 0;
                    if (item === target)
                        return index;
                }
                return -1;
            }
            total() {
                const items = this.items;
                let sum = 0;
                for (let index = 0; index < this.length; index++) {
                    const item = (items[index >> 5] & 1 << index) !== 0;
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
                    const item = (items[index >> 5] & 1 << index) !== 0;
                    if (best < 0)
                        best = index;
                    const rival = (items[best >> 5] & 1 << best) !== 0;
                    if (greatest ? item > rival : item < rival)
                        best = index;
                }
                return best;
            }
        },
        container: Base => class extends Base {
            get length() {
                return this.$store.length;
            }
            get(index) {
                const vector = this.$store;
                if (!(typeof index === "number" && (index | 0) === index && index >= 0 && index < vector.length))
                    vector.refuseIndex("get", index);
                return (vector.items[index >> 5] & 1 << index) !== 0;
            }
            set(index, value) {
                const vector = this.$store;
                if (!(typeof index === "number" && (index | 0) === index && index >= 0 && index < vector.length))
                    vector.refuseIndex("set", index);
                if (!(typeof value === "boolean"))
                    vector.refuseValue("set", value);
                const words = vector.items;
                words[index >> 5] = words[index >> 5] & ~(1 << index) | +value << index;
                return this;
            }
            push(value) {
                const vector = this.$store;
                if (arguments.length !== 1)
                    return this.$pushEach(arguments);
                if (!(typeof value === "boolean"))
                    vector.refuseValue("push", value);
                const index = vector.length;
                if (index === vector.capacity)
                    vector.grow(index + 1, "push");
                const words = vector.items;
                words[index >> 5] = words[index >> 5] & ~(1 << index) | +value << index;
                vector.length = index + 1;
                return vector.length;
            }
            pop() {
                const vector = this.$store;
                if (vector.length === 0)
                    return void 0;
                vector.length--;
                const index = vector.length;
                return (vector.items[index >> 5] & 1 << index) !== 0;
            }
            swap(first, second) {
                const vector = this.$store;
                if (!(typeof first === "number" && (first | 0) === first && first >= 0 && first < vector.length))
                    vector.refuseIndex("swap", first);
                if (!(typeof second === "number" && (second | 0) === second && second >= 0 && second < vector.length))
                    vector.refuseIndex("swap", second);
                const value = (vector.items[first >> 5] & 1 << first) !== 0;
                const value2 = (vector.items[second >> 5] & 1 << second) !== 0;
                const words = vector.items;
                words[first >> 5] = words[first >> 5] & ~(1 << first) | +value2 << first;
                const words2 = vector.items;
                words2[second >> 5] = words2[second >> 5] & ~(1 << second) | +value << second;
                return this;
            }
            forEach(callback, thisArg) {
                const vector = this.$store;
                if (typeof callback !== "function")
                    vector.refuseCallback("forEach", callback);
                for (let index = 0, end = vector.length; index < end && index < vector.length; index++)
                    callback.call(thisArg, (vector.items[index >> 5] & 1 << index) !== 0, index, this);
            }
        }
    });
}
var BitsList_3_class$;
function BitsList_3$(base) {
    if (BitsList_3_class$?.$base === base)
        return BitsList_3_class$;
    return BitsList_3_class$ = base.$specialize({
        version: 1,
        kernel: "54acfade",
        kinds: ["3"],
        store: Base => class extends Base {
            constructor(settings) {
                super();
                this.settings = settings;
                this.items = new Int32Array(Math.ceil(1));
                this.length = 0;
                this.capacity = 0;
            }
            read(index) {
                const words = this.items;
                const word = (index >> 5) * 3 + ((index & 31) * 3 >> 5);
                const shift = (index & 31) * 3;
                return (words[word] >>> shift | words[word + 1] << 1 << ~shift) & 7;
            }
            write(index, value) {
                const words = this.items;
                const word = (index >> 5) * 3 + ((index & 31) * 3 >> 5);
                const shift = (index & 31) * 3;
                words[word] = words[word] & ~(7 << shift) | value << shift;
                words[word + 1] = words[word + 1] & ~(3 >> ~shift) | value >> 1 >> ~shift;
            }
            append(value, operation) {
                if (!(typeof value === "number" && (value & 7) === value))
                    this.refuseValue(operation, value);
                const index = this.length;
                if (index === this.capacity)
                    this.grow(index + 1, operation);
                const words = this.items;
                const word = (index >> 5) * 3 + ((index & 31) * 3 >> 5);
                const shift = (index & 31) * 3;
                words[word] = words[word] & ~(7 << shift) | value << shift;
                words[word + 1] = words[word + 1] & ~(3 >> ~shift) | value >> 1 >> ~shift;
                this.length = index + 1;
            }
            search(value, from, step) {
                if (!(typeof value === "number" && (value & 7) === value))
                    return -1;
                const target = value;
                const items = this.items;
                for (let index = from; index >= 0 && index < this.length; index += step) {
                    const word = (index >> 5) * 3 + ((index & 31) * 3 >> 5);
                    const shift = (index & 31) * 3;
                    const item = (items[word] >>> shift | items[word + 1] << 1 << ~shift) & 7;
                    if (item === target)
                        return index;
                }
                return -1;
            }
            total() {
                const items = this.items;
                let sum = 0;
                for (let index = 0; index < this.length; index++) {
                    const word = (index >> 5) * 3 + ((index & 31) * 3 >> 5);
                    const shift = (index & 31) * 3;
                    const item = (items[word] >>> shift | items[word + 1] << 1 << ~shift) & 7;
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
                    const word = (index >> 5) * 3 + ((index & 31) * 3 >> 5);
                    const shift = (index & 31) * 3;
                    const item = (items[word] >>> shift | items[word + 1] << 1 << ~shift) & 7;
                    if (best < 0)
                        best = index;
                    const word2 = (best >> 5) * 3 + ((best & 31) * 3 >> 5);
                    const shift2 = (best & 31) * 3;
                    const rival = (items[word2] >>> shift2 | items[word2 + 1] << 1 << ~shift2) & 7;
                    if (greatest ? item > rival : item < rival)
                        best = index;
                }
                return best;
            }
        },
        container: Base => class extends Base {
            get length() {
                return this.$store.length;
            }
            get(index) {
                const vector = this.$store;
                if (!(typeof index === "number" && (index | 0) === index && index >= 0 && index < vector.length))
                    vector.refuseIndex("get", index);
                const words = vector.items;
                const word = (index >> 5) * 3 + ((index & 31) * 3 >> 5);
                const shift = (index & 31) * 3;
                return (words[word] >>> shift | words[word + 1] << 1 << ~shift) & 7;
            }
            set(index, value) {
                const vector = this.$store;
                if (!(typeof index === "number" && (index | 0) === index && index >= 0 && index < vector.length))
                    vector.refuseIndex("set", index);
                if (!(typeof value === "number" && (value & 7) === value))
                    vector.refuseValue("set", value);
                const words = vector.items;
                const word = (index >> 5) * 3 + ((index & 31) * 3 >> 5);
                const shift = (index & 31) * 3;
                words[word] = words[word] & ~(7 << shift) | value << shift;
                words[word + 1] = words[word + 1] & ~(3 >> ~shift) | value >> 1 >> ~shift;
                return this;
            }
            push(value) {
                const vector = this.$store;
                if (arguments.length !== 1)
                    return this.$pushEach(arguments);
                if (!(typeof value === "number" && (value & 7) === value))
                    vector.refuseValue("push", value);
                const index = vector.length;
                if (index === vector.capacity)
                    vector.grow(index + 1, "push");
                const words = vector.items;
                const word = (index >> 5) * 3 + ((index & 31) * 3 >> 5);
                const shift = (index & 31) * 3;
                words[word] = words[word] & ~(7 << shift) | value << shift;
                words[word + 1] = words[word + 1] & ~(3 >> ~shift) | value >> 1 >> ~shift;
                vector.length = index + 1;
                return vector.length;
            }
            pop() {
                const vector = this.$store;
                if (vector.length === 0)
                    return void 0;
                vector.length--;
                const index = vector.length;
                const words = vector.items;
                const word = (index >> 5) * 3 + ((index & 31) * 3 >> 5);
                const shift = (index & 31) * 3;
                return (words[word] >>> shift | words[word + 1] << 1 << ~shift) & 7;
            }
            swap(first, second) {
                const vector = this.$store;
                if (!(typeof first === "number" && (first | 0) === first && first >= 0 && first < vector.length))
                    vector.refuseIndex("swap", first);
                if (!(typeof second === "number" && (second | 0) === second && second >= 0 && second < vector.length))
                    vector.refuseIndex("swap", second);
                const words = vector.items;
                const word = (first >> 5) * 3 + ((first & 31) * 3 >> 5);
                const shift = (first & 31) * 3;
                const value = (words[word] >>> shift | words[word + 1] << 1 << ~shift) & 7;
                const words2 = vector.items;
                const word2 = (second >> 5) * 3 + ((second & 31) * 3 >> 5);
                const shift2 = (second & 31) * 3;
                const value2 = (words2[word2] >>> shift2 | words2[word2 + 1] << 1 << ~shift2) & 7;
                const words3 = vector.items;
                const word3 = (first >> 5) * 3 + ((first & 31) * 3 >> 5);
                const shift3 = (first & 31) * 3;
                words3[word3] = words3[word3] & ~(7 << shift3) | value2 << shift3;
                words3[word3 + 1] = words3[word3 + 1] & ~(3 >> ~shift3) | value2 >> 1 >> ~shift3;
                const words4 = vector.items;
                const word4 = (second >> 5) * 3 + ((second & 31) * 3 >> 5);
                const shift4 = (second & 31) * 3;
                words4[word4] = words4[word4] & ~(7 << shift4) | value << shift4;
                words4[word4 + 1] = words4[word4 + 1] & ~(3 >> ~shift4) | value >> 1 >> ~shift4;
                return this;
            }
            forEach(callback, thisArg) {
                const vector = this.$store;
                if (typeof callback !== "function")
                    vector.refuseCallback("forEach", callback);
                for (let index = 0, end = vector.length; index < end && index < vector.length; index++) {
                    let shift, word, words;
                    callback.call(thisArg, (words = vector.items, word = (index >> 5) * 3 + ((index & 31) * 3 >> 5), shift = (index & 31) * 3, (words[word] >>> shift | words[word + 1] << 1 << ~shift) & 7), index, this);
                }
            }
        }
    });
}
