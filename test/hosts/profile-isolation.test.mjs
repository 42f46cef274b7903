// A program runs under `primmap profile` as it does without.
import assert from "node:assert/strict";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Folder } from "../support/folder.mjs";
import { test } from "../support/test.mjs";
import { PROFILE, profiled } from "./profiled.mjs";

test("the program sees what it would have seen", () => {
  const { folder, output } = profiled(
    {
      "main.js": `
      const attempt = (action) => { try { return action(); } catch (error) { return String(error); } };
      const describe = (object) => Reflect.ownKeys(object).map((key) => {
        const { value, ...rest } = Object.getOwnPropertyDescriptor(object, key);
        return [key, rest, typeof value === "function" && [value.name, value.length, String(value), Reflect.ownKeys(value)]];
      });
      class Doubled extends Set { add(x) { return super.add(x * 2); } get size() { throw new Error("read"); } }
      Error.prepareStackTrace = () => { throw new Error("traced"); };
      const map = Object.freeze(new Map([[1, 2]])).set(NaN, -0);
      delete Error.prepareStackTrace;
      const copy = structuredClone(map);
      require("node:assert").deepStrictEqual(copy, map);
      console.dir([
        [Map, Set, Map.prototype, Set.prototype].map(describe), Object.getOwnPropertyDescriptor(globalThis, "Map"),
        map, copy.set(3, 4), copy instanceof Map, copy.constructor === Map, Reflect.ownKeys(map), Map[Symbol.species] === Map,
        Map.prototype.entries === map[Symbol.iterator], Set.prototype.keys === Set.prototype.values,
        [...new Doubled([1, 2])], Reflect.construct(Map, [], Array) instanceof Array, new Set([, 1, 1]), new Set("aba"),
        attempt(() => Map()), attempt(() => new Map([1])), attempt(() => map.get.call(1)), attempt(() => map.has.call(new Set())),
        attempt(() => Set.prototype.values.call(map)), String(Function.prototype.toString), Error.stackTraceLimit, Math.random(),
      ], { depth: null });`,
    },
    "node --random-seed=1 main.js",
  );
  const plain = folder.ok("node --random-seed=1 main.js");
  assert.match(plain, /Map\(3\)/);
  assert.equal(output.slice(0, plain.length), plain);
  assert.match(output, /found no Map or Set there to convert/);
});

test("the profile keeps none of the program's maps alive", () => {
  const main = `class WatchedLost {} class WatchedKept {}
    for (let n = 0; n < 50; n++) new Map().set(n, new WatchedLost()).get(n);
    globalThis.kept = new Map([[1, new WatchedKept()]]);`;
  const survivors = fileURLToPath(new URL("../support/survivors.mjs", import.meta.url));
  assert.match(profiled({ "main.js": main }, `node --no-opt "${survivors}" main.js`).output, /^WatchedKept$/m);
});

test("a program may use maps while it formats a stack trace, as source-map-support does", () => {
  const { status, output } = profiled({
    "main.js": `
      Error.prepareStackTrace = (error) => {
        const busy = new (class extends Map {})([[0, 0]]);
        for (let i = 0; i < 2000; i++) busy.set(i, new Set([i]));
        return error.message + new Map(busy).size;
      };
      console.log(new Error("size ").stack);`,
  });
  assert.equal(status, 0, output);
  assert.match(output, /^size 2000\n/);
  assert.doesNotMatch(output, /recorder failed/);
});

test("the last match of a regular expression is kept through new sites, string keys and saves", () => {
  const program = `
    /(a)(b)/.test("ab");
    const cells = new Set(["1,2"]);
    for (let i = 0; i < 2000; i++) cells.add(i + ",0.5");
    console.log(RegExp.$2, RegExp.input);`;
  assert.match(profiled({ "main.mjs": program }, "node --enable-source-maps main.mjs").output, /^b ab\n/);
});

test("the recorder calls no built-in that the program has replaced, and no accessor that it has added", () => {
  const { at, output } = profiled({
    "main.js": `
      const fs = require("node:fs");
      const [{ writeSync }, { apply, construct, defineProperty, ownKeys, getOwnPropertyDescriptor }] = [fs, Reflect];
      let used = "";
      const spies = [];
      const iterators = [[].values(), new Map().keys(), new Set().keys()].map(Object.getPrototypeOf);
      const classes = [Object, Function, Array, String, Number, BigInt, RegExp, WeakMap, Error, Date];
      for (const owner of [globalThis, fs, JSON, Math, Reflect, ...iterators, ...classes.flatMap((c) => [c, c.prototype])]) {
        for (const key of ownKeys(owner)) {
          if (owner === globalThis && !classes.some(({ name }) => name === key)) continue;
          const { value, writable } = getOwnPropertyDescriptor(owner, key);
          const name = String(key) + " ";
          if (typeof value === "function" && writable) spies.push([owner, key, { get: () => ((used += name), value) }]);
        }
      }
      for (const key of ["toJSON", "0", "1", "stack", "source", "containers", "site"]) {
        spies.push([Object.prototype, key, { get() { used += key; }, set() { used += key; } }]);
      }
      for (const spy of spies) Object.setPrototypeOf(spy[2], null);
      for (let i = 0; i < spies.length; i++) defineProperty(spies[i][0], spies[i][1], spies[i][2]);
      class Sub extends Set { constructor() { super(); } }
      const cells = new Map(); // cells
      for (let i = 0; i < 3000; i++) cells.set(i + ",-1.5", i / 2).has(i), cells.delete(i);
      for (let i = 0; i < 6000; i++) new Sub().add(1n).forEach(() => {});
      writeSync(1, "used: " + used + "\\n");
      process.reallyExit(0);`,
  });
  assert.match(output, /^used: \n/);
  assert.ok(at("cells").peakSize > 1000);
  assert.match(output, /The last counts of main\.js may be missing/);
  assert.doesNotMatch(output, /recorder failed/);
});

test("a recorder that runs out of stack leaves the program's calls to finish, and is reported", () => {
  const { output } = profiled({
    "main.js": `
      const [cells, added] = [new Set(), []];
      (function descend(depth) {
        try { descend(depth + 1); } catch {}
        if (added.length === 300) return;
        try { cells.add(depth + ",1.5"); added[added.length] = depth; new Map(); } catch {}
      })(0);
      console.log(cells.size, added.length);`,
  });
  assert.match(output, /^300 300\n.*The recorder failed at times/s);
});

test("a program may remove the folder that the recorder saves in", () => {
  const { status, output } = profiled({
    "main.js": `
      require("node:fs").rmSync(process.env.PRIMMAP_PROFILE, { recursive: true });
      for (let i = 0; i < 100; i++) new Map();`,
  });
  assert.equal(status, 0, output);
  assert.match(output, /saw no program, so it has no verdict/);
});

test("a program with restricted permissions runs, and gets no verdict", () => {
  const flag = process.allowedNodeEnvironmentFlags.has("--permission") ? "--permission" : "--experimental-permission";
  for (const readable of ['"$PWD"', '"*"']) {
    const command = `node --no-warnings ${flag} --allow-fs-read=${readable} main.js`;
    const { output } = profiled({ "main.js": "console.log(new Set([1]).size);" }, command);
    assert.match(output, /^1\n\nprimmap profile saw no program.*\n.*restricted permissions/);
  }
});

test("the recorder loads after Yarn PnP's preload, and before any other", () => {
  const isRecorded = (name) =>
    `console.log("${name}", Object.keys(require.cache).some((path) => /recorder/.test(path)));`;
  const folder = new Folder().write({ "my app/.pnp.cjs": isRecorded("pnp"), "other.cjs": isRecorded("other") });
  const output = folder.ok(`NODE_OPTIONS='--require "./my app/.pnp.cjs" -r ./other.cjs' ${PROFILE} node -e 0`);
  assert.match(output, /pnp false\nother true\n\nprimmap profile saw node,/);
});

test("on Windows a .cmd file is run through the command interpreter", () => {
  const folder = new Folder().write({
    "windows.cjs": 'Object.defineProperty(process, "platform", { value: "win32" });',
    "start.cmd": "",
    interpreter: '#!/bin/sh\necho "$@"',
  });
  chmodSync(join(folder.path, "interpreter"), 0o755);
  const command = PROFILE.replace("node", "TEMP=. PATHEXT=.cmd comspec=./interpreter node -r ./windows.cjs");
  assert.match(folder.ok(`${command} start now`), /^\/d .*\/c .*start.*now/);
});

test("a signal ends a program that never yields, and the report follows", () => {
  const { at, status } = profiled(
    {
      "main.js": `
        const ids = new Set(); // ids
        for (let i = 0; ; i++) if (ids.add(i % 100) && i === 3e6) process.kill(process.ppid, "SIGTERM");`,
    },
    "node main.js",
  );
  assert.deepEqual([status, at("ids").peakSize], [143, 100]);
});

/** Prints how many SIGINTs came before a SIGTERM that it sends through the profile, after the first of them. */
const interrupted = (target) => `
  let count = 0;
  const alive = setInterval(() => {}, 1000);
  process.on("SIGINT", () => count++ === 0 && process.kill(process.ppid, "SIGTERM"));
  process.on("SIGTERM", () => setImmediate(() => (console.log("interrupts:", count), clearInterval(alive))));
  process.kill(${target}, "SIGINT");`;

test("a SIGINT to the profile alone reaches the program, with a terminal attached", async () => {
  const folder = new Folder().write({
    "main.js": interrupted("process.ppid"),
    "terminal.cjs": 'require("node:tty").isatty = () => true;',
  });
  const command = PROFILE.replace("node", "exec node -r ./terminal.cjs");
  await folder.during(`${command} node main.js`, (printed) => printed(/interrupts: 1\n.*saw main\.js/s));
});

test("a SIGINT to the whole process group, as from Ctrl-C, reaches the program once", async () => {
  const folder = new Folder().write({ "main.js": interrupted("-process.ppid") });
  await folder.during(`exec ${PROFILE} node main.js`, async (printed) => {
    assert.equal((await printed(/interrupts: (\d+)\n.*saw main\.js/s))[1], "1");
  });
});
