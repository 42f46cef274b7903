// Notes the types and ranges of keys and values, and how string keys are made up.
import { types } from "node:util";
import { BIGINT, BOOLEAN, FRACTION, INTEGER, NULL, OBJECT, type Seen, STRING, type Strings, WIDE } from "../site.js";
import { bare, uncurried } from "./built-ins.js";

const { isSafeInteger, MAX_VALUE } = Number;
const { asIntN } = BigInt;
const { isArray } = Array;
const { getOwnPropertyDescriptor, hasOwn } = Object;
const { isProxy } = types;
const charCodeAt = uncurried(String.prototype.charCodeAt);

const [PLUS, MINUS, POINT, ZERO, NINE, BRACKET, E] = [..."+-.09[e"].map((character) => character.charCodeAt(0));

/** More characters than this between two numbers, or more digits than this in an integer, make a key text. */
const [LONGEST_SEPARATOR, MOST_DIGITS] = [4, 15];

export function nothingSeen(): Seen {
  return bare({ types: 0, min: MAX_VALUE, max: -MAX_VALUE });
}

export function noStrings(): Strings {
  return bare({
    isText: false,
    isRounded: false,
    keysRead: 0,
    lengths: nothingSeen(),
    parts: nothingSeen(),
    partCounts: nothingSeen(),
    prefixes: nothingSeen(),
    suffixes: nothingSeen(),
    separators: nothingSeen(),
    separatorLists: nothingSeen(),
  });
}

function seeInteger(seen: Seen, item: number): void {
  seen.types |= INTEGER;
  if (item < seen.min) seen.min = item;
  if (item > seen.max) seen.max = item;
}

export function see(seen: Seen, item: unknown): void {
  if (typeof item === "number") {
    if (isSafeInteger(item) && (item !== 0 || 1 / item > 0)) seeInteger(seen, item);
    else seen.types |= FRACTION;
  } else if (typeof item === "string") seen.types |= STRING;
  else if (typeof item === "boolean") seen.types |= BOOLEAN;
  else if (typeof item === "bigint") seen.types |= asIntN(64, item) === item ? BIGINT : WIDE;
  else seen.types |= item === null ? NULL : OBJECT;
}

/** Whether a value is an array, and no proxy, whose traps would be the program's code. */
export function isPlainArray(value: unknown): value is unknown[] {
  return typeof value === "object" && !isProxy(value) && isArray(value);
}

/** It runs no getter. */
export function seeLastItem(seen: Seen, array: unknown[]): void {
  const last = array.length === 0 ? undefined : getOwnPropertyDescriptor(array, array.length - 1);
  if (last !== undefined) see(seen, hasOwn(last, "value") ? last.value : undefined);
}

/** Gives -1 past the end, where `charCodeAt` would leave the engine's fast path. */
function codeAt(key: string, index: number): number {
  return index < key.length ? charCodeAt(key, index) : -1;
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}

function endOfDigits(key: string, start: number): number {
  let index = start;
  while (isDigit(codeAt(key, index))) index++;
  return index;
}

/** Notes the fraction and exponent, if any, that follow an integer's digits. Returns where the number ends. */
function seeFraction(strings: Strings, key: string, start: number): number {
  let end = start;
  if (codeAt(key, end) === POINT && isDigit(codeAt(key, end + 1))) {
    end = endOfDigits(key, end + 2);
    if (codeAt(key, end - 1) === ZERO) strings.isRounded = true;
    // An address, such as 10.1.2.30.
    if (codeAt(key, end) === POINT) strings.isText = true;
  }
  if (codeAt(key, end) !== E) return end;
  const sign = codeAt(key, end + 1);
  return (sign === PLUS || sign === MINUS) && isDigit(codeAt(key, end + 2)) ? endOfDigits(key, end + 3) : end;
}

/** Distinct for ASCII text of up to LONGEST_SEPARATOR characters. */
function hashed(hash: number, code: number): number {
  return (hash * 131 + code + 1) & 0x3fffffff;
}

/** Reads a key as numbers with text around them. */
export function seeString(strings: Strings, key: string): void {
  strings.keysRead++;
  seeInteger(strings.lengths, key.length);
  let count = 0;
  let separatorList = 0;
  // The text since the last number.
  let text = 0;
  let textLength = 0;
  let index = 0;
  let code = codeAt(key, 0);
  while (code !== -1) {
    // A minus that follows a digit is a separator, as in `3-4`.
    const isNegative = code === MINUS && (index === 0 || textLength > 0) && isDigit(codeAt(key, index + 1));
    if (!isNegative && !isDigit(code)) {
      if (++textLength > LONGEST_SEPARATOR) break;
      text = hashed(text, code);
      code = codeAt(key, ++index);
      continue;
    }
    if (count++ === 0) seeInteger(strings.prefixes, text);
    else {
      seeInteger(strings.separators, text);
      separatorList = hashed(separatorList, text);
    }
    text = textLength = 0;

    if (isNegative) code = codeAt(key, ++index);
    const start = index;
    const first = code;
    let size = 0;
    for (; isDigit(code); code = codeAt(key, ++index)) size = size * 10 + (code - ZERO);
    // Padded and overlong digits, as in dates and serial numbers.
    if (index - start > (first === ZERO ? 1 : MOST_DIGITS)) strings.isText = true;
    const end = code === POINT || code === E ? seeFraction(strings, key, index) : index;
    if (end > index) {
      strings.parts.types |= FRACTION;
      index = end;
      code = codeAt(key, end);
    } else if (isNegative && size === 0) strings.isRounded = true;
    else seeInteger(strings.parts, isNegative ? -size : size);
  }
  seeInteger(strings.partCounts, count);
  if (count > 0 && textLength <= LONGEST_SEPARATOR) {
    seeInteger(strings.suffixes, text);
    seeInteger(strings.separatorLists, separatorList);
  } else if (key === "" || key === "[]") seeInteger(strings.prefixes, key === "" ? 0 : hashed(0, BRACKET));
  else strings.isText = true;
}
