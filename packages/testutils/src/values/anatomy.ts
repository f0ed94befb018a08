/** Takes an object apart, for the code that compares, hashes or explains it by its contents. */
import { hasValueEquality } from '@rich-collections/api';
import { brandNameOf } from './brands.js';
import { classFactsOf } from './classes.js';
import {
  classNameOf,
  entriesOf,
  factsOf,
  hasMethod,
  isArray,
  isBuiltIn,
  isIterable,
  isOpenEnded,
  isRich,
  isStored,
  isTuple,
  runsOf,
  sizeOf,
  type Run,
} from './contents.js';

/** Two objects have the same contents if they agree in all of these. */
export interface Anatomy {
  readonly source: object;
  /** Its class, or for one of the library's values its kind or brand. */
  readonly type: unknown;
  /** A primitive that no property shows: the time of a Date, the text of a URL, the size of a collection. */
  readonly state?: unknown;
  /** The properties that count. */
  readonly keys: readonly PropertyKey[];
  /** Elements whose order counts. */
  readonly items?: Iterable<unknown>;
  /** Elements, or `[key, value]` entries, whose order does not. */
  readonly members?: Iterable<Run>;
  /** Whether a part that is `-0` equals one that is `0`, as it does for the library's `equals`. */
  readonly ignoresSignOfZero?: boolean;
  /**
   * With `alone`, the library's `equals` decides and the parts do not: the object is a value object, or its contents
   * cannot be read and it equals only itself. With `too`, its own `equals` must agree with the parts.
   */
  readonly usesEquals?: 'alone' | 'too';
}

/** Stands for the part that one of two objects lacks. */
export const ABSENT: unique symbol = Symbol('absent');

/** A part of an object, with its key or index, and how many times it is there. All members have the place -1. */
export type Part<T> = readonly [value: T, place: PropertyKey, count: number];

/** The parts of two objects at one key or index. */
export type PairOfParts = readonly [step: PropertyKey, one: unknown, other: unknown];

/** Listing the keys of a typed array makes a string of each index, so a longer one is compared by its elements alone. */
const MAX_LISTED_LENGTH = 2 ** 16;

const WRAPPERS = ['Number', 'String', 'Boolean', 'BigInt', 'Symbol', 'Date'];

/** The names of the subclasses with which fake timers replace Date. */
const FAKE_DATE = /^(Clock|Mock|Fake)?Date$/;

function enumerableKeysOf(value: object): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(value);
  if (symbols.length === 0) return Object.keys(value);
  return [...Object.keys(value), ...symbols.filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))];
}

function* membersOf(collection: Iterable<unknown>): Generator<Run, void> {
  const entries = entriesOf(collection);
  if (entries === undefined) return yield* runsOf(collection);
  // An entry is compared as an array, in which the sign of a zero would count.
  const partOf = (part: unknown): unknown => (part === 0 && isRich(collection) ? 0 : part);
  for (const [key, value] of entries) yield [[partOf(key), partOf(value)], 1];
}

function elementsOf(collection: Iterable<unknown>): Partial<Anatomy> {
  const state = sizeOf(collection);
  return factsOf(collection)?.orderCounts === false
    ? { state, members: { [Symbol.iterator]: () => membersOf(collection) } }
    : { state, items: collection };
}

function bytesOf(buffer: ArrayBufferLike, offset: number, length: number): Partial<Anatomy> {
  // A buffer that has been transferred has no bytes, and allows no view.
  return elementsOf(length === 0 ? [] : new Uint8Array(buffer, offset, length));
}

/** What an instance of the class `builtIn` holds, or `undefined` if that cannot be read, as for a Promise or a WeakMap. */
function builtInParts(value: object, builtIn: string): Partial<Anatomy> | undefined {
  if (Array.isArray(value)) return { state: value.length };
  if (builtIn === 'Object') return isBuiltIn(value, 'Arguments') ? { state: true } : {};
  if (WRAPPERS.includes(builtIn)) return { state: value.valueOf() };
  if (builtIn === 'RegExp') return { state: String(value), keys: ['lastIndex', ...enumerableKeysOf(value)] };
  if (builtIn.endsWith('Error')) {
    return { keys: [...new Set(['name', 'message', ...Reflect.ownKeys(value)])].filter((key) => key !== 'stack') };
  }
  if (isArray(value)) {
    const keys = value.length > MAX_LISTED_LENGTH ? [] : enumerableKeysOf(value).slice(value.length);
    return { ...elementsOf(value), keys };
  }
  if (isStored(value)) return elementsOf(value);
  if (ArrayBuffer.isView(value)) return bytesOf(value.buffer, value.byteOffset, value.byteLength);
  if (!builtIn.endsWith('ArrayBuffer')) return undefined;
  const buffer = value as ArrayBuffer; // It may be of another realm, where `instanceof` would fail.
  return bytesOf(buffer, 0, buffer.byteLength);
}

function libraryAnatomyOf(source: object): Anatomy | undefined {
  const type = isRich(source) ? source.kind : isTuple(source) ? 'tuple' : brandNameOf(source);
  if (type === undefined) return undefined;
  const parts = isStored(source) ? elementsOf(source) : { keys: Object.keys(source) };
  return { source, type, keys: [], ignoresSignOfZero: true, ...parts };
}

function instanceAnatomyOf(source: object): Anatomy {
  const { identity: type, builtIn, hasPrivateFields, hasMethods } = classFactsOf(source);
  // Node.js writes these two classes in JavaScript, with private fields.
  if (isBuiltIn(source, 'URL') || isBuiltIn(source, 'URLSearchParams')) {
    return { source, type, state: String(source), keys: Object.keys(source) };
  }
  const parts = builtInParts(source, builtIn);
  const isInstance = builtIn === 'Object' && typeof type === 'object' && type !== null;
  const keys = parts?.keys ?? (isInstance ? Reflect.ownKeys(source) : enumerableKeysOf(source));
  const isFakeDate = builtIn === 'Date' && FAKE_DATE.test(classNameOf(source));
  const anatomy = { source, type: isFakeDate ? builtIn : type, ...parts, keys };
  if (hasMethod(Object.getPrototypeOf(source), 'equals')) return { ...anatomy, usesEquals: 'too' };
  const hidesState = parts === undefined || hasPrivateFields || (isInstance && hasMethods && keys.length === 0);
  return hidesState ? { source, type, keys: [], usesEquals: 'alone' } : anatomy;
}

export function anatomyOf(source: object): Anatomy {
  // Most objects are rows and their arrays, which need none of the questions below.
  const { identity: type } = classFactsOf(source);
  if (type === 'Array' && Array.isArray(source))
    return { source, type, state: source.length, keys: enumerableKeysOf(source) };
  if (type === 'Object' && !('hashCode' in source || Symbol.iterator in source || Symbol.asyncIterator in source)) {
    return { source, type, keys: enumerableKeysOf(source) };
  }
  if (isOpenEnded(source)) return { source, type: undefined, keys: [], usesEquals: 'alone' };
  const anatomy = libraryAnatomyOf(source);
  if (anatomy !== undefined) return anatomy;
  if (!hasValueEquality(source) || !('hashCode' in source)) return instanceAnatomyOf(source);
  // The fields may show why `equals` fails, unless they are the storage of another library's collection.
  const keys = isIterable(source) ? [] : Object.keys(source);
  return { source, type: undefined, keys, usesEquals: 'alone', ignoresSignOfZero: true };
}

export function* partsOf({ source, keys, items = [], members = [] }: Anatomy): Generator<Part<unknown>, void> {
  let index = 0;
  for (const each of items) yield [each, index++, 1];
  for (const key of keys) yield [Reflect.get(source, key), key, 1];
  for (const [each, count] of members) yield [each, -1, count];
}

/** Pairs the items of two objects by index, and their properties by key. */
export function* pairParts(one: Anatomy, other: Anatomy): Generator<PairOfParts, void> {
  if (one.items && other.items) {
    const [items, others] = [one.items[Symbol.iterator](), other.items[Symbol.iterator]()];
    for (let index = 0; ; index++) {
      const [item, counterpart] = [items.next(), others.next()];
      if (item.done && counterpart.done) break;
      yield [index, item.done ? ABSENT : item.value, counterpart.done ? ABSENT : counterpart.value];
    }
  }
  const isInStep = one.keys.length === other.keys.length && one.keys.every((key, i) => key === other.keys[i]);
  const unpaired = isInStep ? undefined : new Set(other.keys);
  for (const key of one.keys) {
    const isShared = unpaired?.delete(key) ?? true;
    yield [key, Reflect.get(one.source, key), isShared ? Reflect.get(other.source, key) : ABSENT];
  }
  for (const key of unpaired ?? []) yield [key, ABSENT, Reflect.get(other.source, key)];
}

/** Whether two parts of objects like `anatomy` are `0` and `-0`, and count as different. */
export function differInSign(anatomy: Anatomy, one: unknown, other: unknown): boolean {
  return !anatomy.ignoresSignOfZero && one === other && !Object.is(one, other);
}
