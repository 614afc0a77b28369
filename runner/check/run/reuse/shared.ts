// What two runs in one process may both use. None of it has state that the inventory cannot see.

export const SHARED_GLOBALS: readonly string[] = `
  Object Array String Number Boolean BigInt Symbol RegExp Date Promise Proxy Reflect JSON Math Intl Iterator
  Map Set WeakMap WeakSet ArrayBuffer DataView Uint8Array Uint16Array Uint32Array Int8Array Int16Array Int32Array
  Uint8ClampedArray Float32Array Float64Array BigInt64Array BigUint64Array
  Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError SuppressedError
  undefined NaN Infinity isNaN isFinite parseInt parseFloat escape unescape
  encodeURI encodeURIComponent decodeURI decodeURIComponent DisposableStack AsyncDisposableStack
  console structuredClone queueMicrotask setTimeout clearTimeout setInterval clearInterval setImmediate clearImmediate
  AbortController AbortSignal DOMException Event EventTarget URL URLSearchParams TextEncoder TextDecoder`
  .trim()
  .split(/\s+/);

export const SHARED_MODULES: readonly string[] = [
  "node:assert",
  "node:assert/strict",
  "node:events",
  "node:path",
  "node:util",
  "vitest",
];

/** The runner's notice, before a run, that it may ask AGAIN. Only then is the inventory worth its time. */
export const PREPARE = "learn:prepare";

/** The runner's question to a process that has finished a run. It reports "ready" again, or it ends. */
export const AGAIN = "learn:again";
