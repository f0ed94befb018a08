// Typed arrays and their kin travel as one part, which the structured clone handles itself.
import { areSame, type Pieces } from './format.js';

const SHARED = 'SharedArrayBuffer';

function isShared(value: object): boolean {
  const buffer = ArrayBuffer.isView(value) ? value.buffer : value;
  return Reflect.get(buffer, Symbol.toStringTag) === SHARED;
}

/** The pieces of binary data of the class `name`; undefined for anything else. Shared memory stays shared. */
export function bytesOf(value: object, name: string): Pieces | undefined {
  if (name !== 'Buffer' && isShared(value)) return { shape: { type: 'bytes', name: SHARED }, parts: [value] };
  const view = name === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : value; // The name has told the class.
  if (!ArrayBuffer.isView(view)) return undefined;
  // Cloning a view would copy the whole of the buffer under it.
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
  return { shape: { type: 'bytes', name }, parts: [bytes] };
}

/** Copies the part, which so stays as it came and can show whether a callback has changed the data. */
export function fromBytes(name: string, part: Uint8Array): object {
  if (name === SHARED) return part;
  const { buffer } = new Uint8Array(part);
  if (name === 'ArrayBuffer') return buffer;
  const type = Reflect.get(globalThis, name);
  return name === 'Buffer' ? type.from(buffer) : new type(buffer);
}

export function haveSameBytes(name: string, part: Uint8Array, other: Uint8Array): boolean {
  return name === SHARED || areSame(part, other);
}
