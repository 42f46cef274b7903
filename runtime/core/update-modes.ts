// The bits of the mode of `$addTo`, which say how the user wrote the update that it stands for.

/** `get(key) ?? fallback`. With neither this nor the next, the fallback stands for `undefined`. */
export const OR_NULLISH = 1;
/** `get(key) || fallback` */
export const OR_FALSY = 2;
/** `delta + old`, which differs from `old + delta` where that is a string. */
export const DELTA_FIRST = 4;
/** `old - delta`, for which the delta comes negated. That too differs only where the old value is a string. */
export const MINUS = 8;
