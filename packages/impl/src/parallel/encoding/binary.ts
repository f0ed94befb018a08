// Typed arrays, DataViews and buffers have a single part, their bytes, which the structured clone copies natively.
import { areSame, type Decomposed } from './format.js';

const SHARED = 'SharedArrayBuffer';

function isShared(value: object): boolean {
  const buffer = ArrayBuffer.isView(value) ? value.buffer : value;
  return Reflect.get(buffer, Symbol.toStringTag) === SHARED;
}

/** Decomposes binary data of the built-in class `name`; undefined for anything else. Shared memory stays shared. */
export function decomposeBinary(value: object, name: string): Decomposed | undefined {
  if (name !== 'Buffer' && isShared(value)) return { shape: { type: 'bytes', name: SHARED }, parts: [value] };
  const view = name === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : value; // `name` is the value's class.
  if (!ArrayBuffer.isView(view)) return undefined;
  // Cloning a view would copy the whole of the buffer under it.
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
  return { shape: { type: 'bytes', name }, parts: [bytes] };
}

/** Builds on a copy of `part`, so that comparing the two later shows whether a callback has changed the data. */
export function buildBinary(name: string, part: Uint8Array): object {
  if (name === SHARED) return part;
  const { buffer } = new Uint8Array(part);
  if (name === 'ArrayBuffer') return buffer;
  const type = Reflect.get(globalThis, name);
  return name === 'Buffer' ? type.from(buffer) : new type(buffer);
}

export function haveSameBytes(name: string, part: Uint8Array, other: Uint8Array): boolean {
  return name === SHARED || areSame(part, other);
}
