import { IllegalArgumentError, type Comparator, type HashingStrategy } from '@rich-collections/api';
import { checkClass, checkFunction, checkStrategy, illegal } from '../../support/checks.js';
import { show } from '../../support/show.js';

/** How the instances of a class are stored. `Data` is anything that `serialize` accepts. */
export interface ClassCodec<T, Data> {
  /** All that is needed to make `instance` again. */
  toData(instance: T): Data;
  /** Makes an instance. `data` comes from the text being read, so check it if the text may be damaged or foreign. */
  fromData(data: Data): T;
}

/** Names and what they stand for. A thing may have several names, and goes by the one that was added last. */
export class Names<Thing> {
  readonly #things: Map<string, Thing> = new Map();
  readonly #names: Map<Thing, string> = new Map();

  /** `given` is what the caller passed, for the error message. */
  add(name: string, thing: Thing, given: unknown): void {
    if (typeof name !== 'string' || name === '') throw illegal('a name', name);
    if (this.#things.has(name) && this.#things.get(name) !== thing) {
      throw new IllegalArgumentError(
        `The name ${show(name)} is registered already, so it cannot stand for ${show(given)}`,
      );
    }
    this.#things.set(name, thing);
    this.#names.set(thing, name);
  }

  nameOf(thing: Thing): string | undefined {
    return this.#names.get(thing);
  }

  named(name: string): Thing | undefined {
    return this.#things.get(name);
  }
}

/** Comparators and hashing strategies. */
export const rules: Names<unknown> = new Names();

/** Classes, by their prototypes, so that a subclass is not taken for its parent. */
export const prototypes: Names<unknown> = new Names();

export const codecs: Map<string, ClassCodec<unknown, unknown>> = new Map();

/**
 * Lets `serialize` and `deserialize` handle the instances of exactly this class, under `name`. After a renaming,
 * register the old name first and the new one last: every name is read, and the last is written.
 * @throws IllegalArgumentError if another class has the name.
 * @example
 * registerClass('Money', Money, { toData: (money) => money.cents, fromData: (cents) => new Money(cents) });
 */
export function registerClass<T, Data>(
  name: string,
  type: { readonly prototype: T },
  codec: ClassCodec<T, Data>,
): void {
  checkClass(type);
  if (typeof codec?.toData !== 'function' || typeof codec.fromData !== 'function') {
    throw illegal('a codec with toData() and fromData()', codec);
  }
  prototypes.add(name, type.prototype, type);
  codecs.set(name, codec);
}

/**
 * Lets `serialize` and `deserialize` handle sorted collections that use this very function, under `name`.
 * @throws IllegalArgumentError if another comparator or strategy has the name.
 */
export function registerComparator<T>(name: string, comparator: Comparator<T>): void {
  rules.add(name, checkFunction(comparator), comparator);
}

/**
 * Lets `serialize` and `deserialize` handle collections that use this very strategy, under `name`.
 * @throws IllegalArgumentError if another strategy or comparator has the name.
 */
export function registerHashingStrategy<T>(name: string, strategy: HashingStrategy<T>): void {
  rules.add(name, checkStrategy(strategy), strategy);
}
