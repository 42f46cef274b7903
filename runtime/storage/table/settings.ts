import type { AnyEquivalence } from "../../core/equality.js";
import { checkCount, checkNumber } from "../../core/errors.js";
import { type BaseSettings, type Shape, shapeIn } from "../../core/shape.js";
import { show } from "../../kinds/show.js";

type Bounds = readonly [min: number | bigint, max: number | bigint];

export interface Loads {
  readonly min: number;
  readonly target: number;
  readonly max: number;
}

/** The highest load of a table that was given no load options. A miss there reads 8.5 slots on average. */
export const DEFAULT_MAX_LOAD = 0.75;

const COMMON_OPTIONS =
  "expectedSize minLoad targetLoad maxLoad growthFactor keysDomain keysDomainComplement keyEquivalence";
const MAP_OPTIONS = `key value defaultValue valueEquivalence ${COMMON_OPTIONS}`.split(" ");
const SET_OPTIONS = `element ${COMMON_OPTIONS}`.split(" ");

/** The validated options of a map or set. Containers made with no options share one, so it never changes. */
export class Settings implements BaseSettings {
  readonly shapeId: number;
  readonly expectedSize: number;
  readonly defaultValue: unknown;
  /** Unset when no load was given: the table then picks one by its size. */
  readonly loads: Loads | undefined;
  readonly growthFactor: number | undefined;
  readonly domain: Bounds | undefined;
  readonly complement: Bounds | undefined;
  readonly keyEquivalence: AnyEquivalence;
  readonly valueEquivalence: AnyEquivalence;
  /** Whether each new key must be checked against a domain. */
  readonly isBounded: boolean;
  /** Whether loads or a growth factor were given. */
  readonly isSized: boolean;
  /** The most rows of the small form. */
  readonly smallLimit: number;

  /** @param {Shape} shape */
  constructor(shape: Shape, options: Readonly<Record<string, unknown>>) {
    const { label, valueKind } = shape;
    this.shapeId = shape.id;
    const known = valueKind.bits === 0 ? SET_OPTIONS : MAP_OPTIONS;
    for (const name of Object.keys(options)) {
      if (!known.includes(name)) {
        throw new TypeError(`${label}: unknown option ${show(name)}; the options are ${known.join(", ")}`);
      }
    }
    const option = <T>(name: string, check: (subject: string, value: unknown) => T): T | undefined =>
      options[name] === undefined ? undefined : check(`${label}: ${name}`, options[name]);

    this.expectedSize = option("expectedSize", checkCount) ?? 0;
    const { defaultValue: given = valueKind.zero } = options;
    const defaultValue = shape.captureValue(given);
    if (!valueKind.accepts(defaultValue)) throw valueKind.refusal(`${label}: defaultValue`, defaultValue);
    this.defaultValue = valueKind.normalize(defaultValue);
    this.loads = adaptLoads(
      label,
      option("minLoad", (subject, value) => (value === 0 ? 0 : checkLoad(subject, value))),
      option("targetLoad", checkLoad),
      option("maxLoad", checkLoad),
    );
    this.growthFactor = option("growthFactor", (subject, value) =>
      checkNumber(subject, value, "a finite number above 1", (x) => x > 1 && x < Infinity),
    );
    this.domain = option("keysDomain", (subject, value) => checkBounds(subject, value, shape));
    this.complement = option("keysDomainComplement", (subject, value) => checkBounds(subject, value, shape));
    this.keyEquivalence = option("keyEquivalence", checkEquivalence);
    if (this.keyEquivalence !== undefined && shape.equivalenceKind === undefined) {
      throw new TypeError(
        `${label}: keyEquivalence does not apply to a ${shape.keyKind.name}, which is compared by value`,
      );
    }
    this.valueEquivalence = option("valueEquivalence", checkEquivalence);
    this.isBounded = (this.domain ?? this.complement) !== undefined;
    this.isSized = (this.loads ?? this.growthFactor) !== undefined;
    const asksForTable = this.isBounded || this.isSized || this.keyEquivalence !== undefined;
    this.smallLimit = asksForTable ? 0 : smallLimitOf(shape);
  }

  /** The key as it would read back once stored. Throws unless the container may hold it. */
  admit(key: unknown, operation: string): unknown {
    const shape = shapeIn(this);
    shape.checkKey(key, operation);
    const { domain, complement } = this;
    const stored = shape.keyKind.canonical(key) as number;
    const outside = domain !== undefined && !(stored >= domain[0] && stored <= domain[1]);
    const ruledOut = complement !== undefined && stored >= complement[0] && stored <= complement[1];
    if (key !== null && (outside || ruledOut)) {
      const rule = outside ? `outside keysDomain [${domain}]` : `inside keysDomainComplement [${complement}]`;
      throw new RangeError(`${shape.where(operation)} key ${show(key)} is ${rule}`);
    }
    return stored;
  }
}

/** Options that give only the kinds are the defaults too, so the explicit form costs a container no settings. @returns {Settings} */
export function settingsOf(shape: Shape, options?: unknown): Settings {
  const givesKind = (name: string): boolean => shape.kindOptions.includes(name);
  const isPlain = options === undefined || Object.keys(options as object).every(givesKind);
  const hasInherited = options !== undefined && Object.getPrototypeOf(options) !== Object.prototype;
  return isPlain && !hasInherited
    ? (shape.defaults as Settings)
    : new Settings(shape, options as Record<string, unknown>);
}

/**
 * A table costs about 700 bytes and 1 µs before it holds anything, and a buffer for each growth, which it earns back
 * from several hundred entries on. It takes over sooner where the small form cannot hash the keys, where it indexes them
 * directly, and where a plain array would box the numbers.
 */
function smallLimitOf({ keyKind, valueKind }: Shape): number {
  if (keyKind.isPooled) return 0;
  if (keyKind.isReference) return 8;
  if (keyKind.plain.bits <= 8) return 64;
  const isBig = typeof keyKind.plain.zero === "bigint" || typeof valueKind.plain.zero === "bigint";
  return isBig || (valueKind.plain.isBoxed && (keyKind.nullable || valueKind.nullable)) ? 256 : 512;
}

function checkLoad(subject: string, value: unknown): number {
  return checkNumber(subject, value, "above 0 and at most 0.95", (x) => x > 0 && x <= 0.95);
}

function adaptLoads(label: string, min?: number, target?: number, given?: number): Loads | undefined {
  if ((min ?? target ?? given) === undefined) return undefined;
  const max = given ?? Math.max(DEFAULT_MAX_LOAD, target ?? 0, Math.min(0.95, (min ?? 0) * 2));
  const loads = { min: min ?? 0, target: target ?? Math.max(min ?? 0, max / Math.SQRT2), max };
  if (loads.min <= loads.target && loads.target <= max) return loads;
  throw new RangeError(
    `${label}: loads must be in the order minLoad <= targetLoad <= maxLoad, not ${min ?? "unset"}, ` +
      `${target ?? "unset"}, ${given ?? "unset"}`,
  );
}

function checkBounds(subject: string, value: unknown, { keyKind }: Shape): Bounds {
  const kind = keyKind.plain;
  if (!kind.canAdd(kind.zero, kind.zero)) throw new TypeError(`${subject} needs numeric keys, not ${kind.name}`);
  if (!Array.isArray(value) || value.length !== 2) throw new TypeError(`${subject} must be [min, max]`);
  const [min, max] = Array.from(value, (bound) => {
    if (!kind.accepts(bound)) throw kind.refusal(`${subject} bound`, bound);
    return kind.normalize(bound) as number;
  });
  if (min <= max) return [min, max];
  throw new RangeError(`${subject} must have min <= max, not [${min}, ${max}]`);
}

function checkEquivalence(subject: string, value: unknown): AnyEquivalence {
  const equivalence = value as AnyEquivalence | null;
  if (typeof equivalence?.hash === "function" && typeof equivalence.equals === "function") return equivalence;
  throw new TypeError(`${subject} must have the methods hash and equals`);
}
