// What the recorder saves for the command: plain data, with no key or value of the program's but the ends of ranges.

/** Bits for the types of keys and values. `WIDE` is a bigint that `int64` cannot hold. */
export const [INTEGER, FRACTION, BIGINT, BOOLEAN, NULL, STRING, OBJECT, WIDE] = [1, 2, 4, 8, 16, 32, 64, 128];

/** The bit for a value that is an array, so long as all the site's values are. */
export const ARRAY = 256;

/** There are four bands of size. A call is counted in the band of its container's peak so far. */
export function bandOf(size: number): number {
  return size < 1000 ? 0 : size < 20_000 ? 1 : size < 250_000 ? 2 : 3;
}

/** The types among some items, and the range of the integers. */
export interface Seen {
  types: number;
  min: number;
  max: number;
}

export interface Tally {
  calls: number;
  /** The calls that took a container to a new peak. */
  entries: number;
}

/** Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A place in the code that ran, which a runner may have compiled from the file that it names. */
export interface Frame extends Place {
  /** In characters, from the start of that code. */
  readonly offset: number;
  /** Tells apart scripts that have no name. It is empty for the rest. */
  readonly scriptHash: string;
}

/** The numbers in a site's string keys, and hashes of the text around them. */
export interface Strings {
  /** Whether some key was not numbers and separators. The rest then means nothing. */
  isText: boolean;
  /** Whether some number was not as `String` writes it, such as `1.50` or `-0`. */
  isRounded: boolean;
  keysRead: number;
  readonly lengths: Seen;
  readonly parts: Seen;
  readonly partCounts: Seen;
  readonly prefixes: Seen;
  readonly suffixes: Seen;
  readonly separators: Seen;
  /** Each key's separators in their order. */
  readonly separatorLists: Seen;
}

/** What is known of one `new` in the program. */
export interface Site {
  readonly className: "Map" | "Set";
  readonly frame: Frame;
  /** Where a source map in the program's memory puts the frame. */
  source?: Place;
  /** Whether `frame` is a call of a container whose `new` was not sampled. */
  readonly isUse: boolean;
  isSubclass: boolean;
  isIterated: boolean;
  /** Whether some of its containers or string keys may have been left out of the sample. */
  isSampled: boolean;
  containers: number;
  peakSize: number;
  readonly bands: readonly Tally[];
  /** The sizes of the containers at each pass over one, summed. */
  steps: number;
  readonly keys: Seen;
  readonly values: Seen;
  /** A sample of the items of values that are arrays. */
  readonly items: Seen;
  readonly strings: Strings;
}

/** One thread's file. */
export interface Recording {
  /** The script that the process was started with, or an empty string. A worker has none. */
  readonly program?: string;
  readonly sites: readonly Site[];
  /** Whether it was saved as the thread ended. */
  readonly isFinal: boolean;
  /** Whether the recorder threw, and so missed something. */
  readonly hasFailed: boolean;
}
