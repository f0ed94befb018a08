/*
 * How storage shows its contents to the deep comparisons of test runners, which look at enumerable fields and know
 * nothing of `equals`. They must never call different collections equal, and should call equal ones equal. Each
 * assumption below has a test of the same name in test/storage/deep-comparison.
 *
 * - "private fields are not compared". So contents are in ordinary fields, and bookkeeping is in #private ones.
 * - "layout is compared". Where that depends on history, as the shape of a B+tree or the spare capacity of a typed array
 *   does, it is #private too, and the storage shows a `contents` field that lists it. Small vectors and tries instead
 *   keep one layout for each content: see their shape.ts.
 * - "Jest does not look into a native Map" or Set within a collection. So hash tables show `contents` as well.
 * - "tags are read before fields". A getter of its own costs an object more than all the rest of its creation. So a
 *   storage that is made often starts with an empty `contents` field, which is filled when its tag is first read.
 * - "Jest takes [undefined] for []". So an array's store has its size in its tag.
 * - "Jest prints a copy, on which getters have become values". The copy has no private fields, and if its `toJSON` fails
 *   Jest prints the storage. So `toJSON` reads the original, which it reaches through the getter `uncopied`.
 */
import { combineHashes, hash } from '@rich-collections/api';

/** A storage that can list its contents in a way that does not depend on its history. */
export interface Listable {
  listContents(): unknown[];
}

const CONTENTS: PropertyDescriptor = {
  enumerable: true,
  configurable: false,
  get(this: Listable): unknown[] {
    return this.listContents();
  },
};

/** Gives `storage` its `contents` field. Its constructor calls this. */
export function showContents(storage: Listable): void {
  Object.defineProperty(storage, 'contents', CONTENTS);
}

/**
 * Points the `contents` field at the private layout of `storage`, so that a comparison which reads no tag still sees the
 * elements. A field that has been filled or frozen stays as it is.
 */
export function replaceContents(storage: { contents: unknown }, layout: object): void {
  try {
    storage.contents = layout;
  } catch {
    // It needs no help.
  }
}

/**
 * The `Symbol.toStringTag` of a storage. If it has a `contents` field that is not sealed, this fills that. The field
 * of a frozen storage cannot be filled, so its tag has a digest of the contents instead.
 */
export function tagOfStorage(storage: Listable & { readonly size: number }): string {
  const field = Object.getOwnPropertyDescriptor(storage, 'contents');
  if (field === undefined) return 'Storage';
  if (field.value instanceof SealedContents) return tagShowingSize(storage);
  return Reflect.defineProperty(storage, 'contents', CONTENTS)
    ? 'Storage'
    : `Storage ${digestOf(storage.listContents())}`;
}

/** The `Symbol.toStringTag` of a storage whose elements are in a visible array. */
export function tagShowingSize({ size }: { readonly size: number }): string {
  return `Storage of ${size}`;
}

/** The entries of a hash table, with primitive keys in an order that does not depend on that of insertion. */
export function inOrderOfHash(entries: Iterable<[key: unknown, value: unknown]>): unknown[] {
  const ranked = Array.from(entries, (entry) => ({ entry, rank: typeof entry[0] === 'object' ? 0 : hash(entry[0]) }));
  return ranked.sort((one, other) => one.rank - other.rank).map(({ entry }) => entry);
}

/** Each of `contents` is a `[key, value]` entry, or an element. Their order does not count. */
function digestOf(contents: unknown[]): number {
  const codeOf = (item: unknown): number =>
    Array.isArray(item) ? combineHashes(hash(item[0]), hash(item[1])) : hash(item);
  return contents.reduce<number>((digest, item) => digest + codeOf(item), 0);
}

/**
 * The `contents` field of a storage that will never change again. Unlike a field that is filled when the tag is read, it
 * can be compared after a deep freeze, and lets that freeze reach the elements. A small storage passes arrays that it
 * has anyway, which saves the cost of a getter. A large one passes a function that gives the same.
 */
export class SealedContents implements Listable {
  declare readonly contents: readonly unknown[];
  readonly #list: (() => unknown[]) | undefined;

  constructor(source: readonly unknown[] | (() => unknown[])) {
    if (typeof source === 'function') {
      this.#list = source;
      showContents(this);
    } else this.contents = source;
  }

  listContents(): unknown[] {
    return this.#list!();
  }
}
