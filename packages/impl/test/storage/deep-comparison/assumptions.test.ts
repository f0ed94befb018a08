// What visible-contents.ts assumes of test runners. If one fails after an upgrade, its workaround needs another look.
import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { HashTable } from '../../../src/storage/hash/hash-table.js';

/** An iterable with a field, as every collection is. */
class Holder {
  constructor(readonly storage: unknown) {}

  *[Symbol.iterator]() {}
}

it('private fields are not compared', () => {
  class Hidden {
    #value;

    constructor(value) {
      this.#value = value;
    }

    get value() {
      return this.#value;
    }
  }
  expect(new Holder(new Hidden(1))).toStrictEqual(new Holder(new Hidden(2)));
  deepStrictEqual(new Holder(new Hidden(1)), new Holder(new Hidden(2)));
});

it('layout is compared', () => {
  expect(new Holder([[1], [2]])).not.toEqual(new Holder([[1, 2]]));
  notDeepStrictEqual(new Holder(Int32Array.of(1, 0)), new Holder(Int32Array.of(1)));
});

it('Jest does not look into a native Map', () => {
  expect(new Holder(new Map([[1, 1]]))).toEqual(new Holder(new Map([[2, 2]])));
  expect(new Holder(new Set([1]))).toEqual(new Holder(new Set([2])));
});

it.each([
  ['Jest', (a, b) => expect(a).toEqual(b)],
  ['node:assert', deepStrictEqual],
])('tags are read before fields, by %s', (_, compare) => {
  const reads: string[] = [];
  class Watched {
    constructor() {
      Object.defineProperty(this, 'field', { enumerable: true, get: () => void reads.push('field') });
    }

    get [Symbol.toStringTag]() {
      if (!reads.includes('field')) tagged.add(this);
      return 'Watched';
    }
  }
  const tagged = new Set();
  compare(new Holder(new Watched()), new Holder(new Watched()));
  expect([tagged.size, reads.length > 0]).toEqual([2, true]);
});

it('Jest takes [undefined] for []', () => {
  expect({ held: { elements: [undefined] } }).toEqual(expect.objectContaining({ held: { elements: [] } }));
});

it('Jest prints a copy, on which getters have become values', () => {
  class Printed {
    constructor(readonly n) {}

    get uncopied() {
      return () => this;
    }

    toJSON() {
      return [this.n, this.uncopied() === this ? 'original' : 'copy'];
    }
  }
  expect(() => expect(new Printed(1)).toEqual(new Printed(2))).toThrow('"copy"');
});

it('reading the tag of a table adds no field to it', () => {
  const table = new HashTable();
  table.put('a', 1);
  const fields = Reflect.ownKeys(table);
  expect(Object.prototype.toString.call(Object.preventExtensions(table))).toBe('[object Storage]');
  expect([Reflect.ownKeys(table), table.contents]).toEqual([fields, [['a', 1]]]);
});
