import { IllegalArgumentError } from '../errors.js';
import { isDate, isValueObject } from './equals.js';
import { createWeakTable, type WeakTable } from './weak-table.js';

/**
 * Shared through the global object, so that two loaded copies of the library give the same hash codes. Copies of every
 * release use these fields, so their names and meanings never change.
 */
interface HashState {
  readonly seed: number;
  identities: WeakTable<number>;
  identityCount: number;
}

const STATE = Symbol.for('rich-collections.hash-state');
const host: typeof globalThis & { [STATE]?: HashState } = globalThis;
const state: HashState = (host[STATE] ??= {
  seed: (Math.random() * 2 ** 32) | 0,
  identities: createWeakTable(),
  identityCount: 0,
});
// A copy of release 0.1 that was loaded first has put a plain WeakMap there. It reads the field for each look-up, so it
// follows the replacement.
if (state.identities instanceof WeakMap) state.identities = createWeakTable(state.identities, state.identityCount);
const { seed } = state;

const double = new Float64Array(1);
const doubleHalves = new Int32Array(double.buffer);

/** A bijection on 32-bit integers in which every input bit affects every output bit. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/**
 * Folds the hash code `next` into `sofar`, for writing a `hashCode` over several fields. Order matters.
 *
 * @example
 * const hashCode = combineHashes(hash(point.x), hash(point.y));
 */
export function combineHashes(sofar: number, next: number): number {
  return scramble((Math.imul(sofar ^ seed, 0x9e3779b1) + next) | 0);
}

function hashNumber(value: number): number {
  if ((value | 0) === value) return scramble(value ^ seed);
  if (value !== value) return 0x7ff80000; // NaN has many bit patterns.
  double[0] = value;
  return combineHashes(doubleHalves[0], doubleHalves[1]);
}

function hashString(text: string): number {
  let bits = seed ^ text.length;
  for (let i = 0; i < text.length; i++) {
    bits = Math.imul(bits ^ text.charCodeAt(i), 0x5bd1e995);
    bits ^= bits >>> 15;
  }
  return scramble(bits);
}

function hashIdentity(value: object): number {
  let code = state.identities.get(value);
  if (code === undefined) state.identities.set(value, (code = scramble(++state.identityCount ^ ~seed)));
  return code;
}

function hashSymbol(value: symbol): number {
  if (Symbol.keyFor(value) === undefined) {
    try {
      return hashIdentity(value as unknown as object); // From ES2023 on, a symbol can be a weak key too.
    } catch {
      // An older engine refuses it.
    }
  }
  return ~hashString(value.description ?? '');
}

function hashObject(value: object): number {
  if (!isValueObject(value)) return isDate(value) ? ~hashNumber(value.getTime()) : hashIdentity(value);
  const code: unknown = value.hashCode();
  if (typeof code !== 'number') {
    throw new IllegalArgumentError(`hashCode() must return a number, but returned a value of type ${typeof code}`);
  }
  return (code | 0) === code ? code | 0 : hashNumber(code);
}

/**
 * A 32-bit hash code that is the same for any two values that {@link equals} finds equal. It is seeded per process, so
 * never store it.
 */
export function hash(value: unknown): number {
  if (typeof value === 'string') return hashString(value);
  if (typeof value === 'number') return hashNumber(value);
  if (typeof value === 'object') return value === null ? 0x2d0a11 : hashObject(value);
  if (typeof value === 'boolean') return value ? 0x1b873593 : 0x3c6ef372;
  if (typeof value === 'bigint') return hashString(value.toString(32));
  if (typeof value === 'function') return hashIdentity(value);
  return typeof value === 'symbol' ? hashSymbol(value) : 0x51ed27;
}
