/**
 * What the library needs of a WeakMap. `set` is for a key that is not there yet, and a value is never undefined.
 * @internal
 */
export interface WeakTable<V> {
  get(key: object): V | undefined;
  set(key: object, value: V): void;
}

/**
 * V8 gives an object one of only 2²¹ hash codes, so a WeakMap with more keys than that takes thousands of steps for each
 * look-up. This many keys still cost nothing extra.
 */
const MOST_WEAK_KEYS = 2 ** 20;

/** A class whose constructor gives back its argument, so that a subclass adds its private fields to that very object. */
const Existing = function (object: object): object {
  return object;
} as unknown as new (object: object) => object;

/**
 * Keeps each value in a private field of its key. No code can see that field: it is no property, a frozen object takes
 * it, and a Proxy runs no trap for it. It is collected with the key.
 */
function createFieldTable<V>(): { get(key: object): V | undefined; set(key: object, value: V): void } {
  return class Holder extends Existing {
    readonly #value: V;

    constructor(key: object, value: V) {
      super(key);
      this.#value = value;
    }

    static get(key: object): V | undefined {
      return #value in key ? key.#value : undefined;
    }

    static set(key: object, value: V): void {
      new Holder(key, value);
    }
  };
}

class OverflowingTable<V> implements WeakTable<V> {
  /** Where new keys go once `map` has had its share. A field changes an object's layout, so it is the second choice. */
  private overflow: ReturnType<typeof createFieldTable<V>> | undefined = undefined;

  constructor(
    private readonly map: WeakTable<V>,
    private count: number,
  ) {}

  get(key: object): V | undefined {
    return this.map.get(key) ?? (typeof key === 'symbol' ? undefined : this.overflow?.get(key));
  }

  set(key: object, value: V): void {
    if (++this.count > MOST_WEAK_KEYS && typeof key !== 'symbol') {
      try {
        return (this.overflow ??= createFieldTable()).set(key, value);
      } catch {
        // An engine may refuse a private field to some objects, such as a window.
      }
    }
    this.map.set(key, value);
  }
}

/**
 * A weak map that stays fast with any number of keys. It takes over `map`, which has been given `count` keys.
 * @internal
 */
export function createWeakTable<V>(map: WeakTable<V> = new WeakMap(), count: number = 0): WeakTable<V> {
  return new OverflowingTable(map, count);
}
