const ALLOCATORS = ["ArrayBuffer", "Uint8Array", "Uint16Array", "Int32Array", "Float64Array"];

/** Runs `body` while `observe(length)` is told of each buffer or typed array that is about to be allocated. */
export function watchingAllocations(observe, body) {
  const real = Object.fromEntries(ALLOCATORS.map((name) => [name, globalThis[name]]));
  const construct = (Class, args) => {
    if (typeof args[0] === "number") observe(args[0]);
    return new Class(...args);
  };
  for (const name of ALLOCATORS) globalThis[name] = new Proxy(real[name], { construct });
  try {
    return body();
  } finally {
    Object.assign(globalThis, real);
  }
}

/** Runs `body` while the `nth` allocation from now fails, as it would with no memory left. */
export function withFailingAllocation(nth, body) {
  let left = nth;
  return watchingAllocations(() => {
    if (--left === 0) throw new RangeError("Array buffer allocation failed");
  }, body);
}
