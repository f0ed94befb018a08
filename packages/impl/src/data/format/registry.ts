import { IllegalArgumentError, type Comparator, type HashingStrategy } from '@rich-collections/api';
import { checkClass, checkFunction, checkStrategy, illegal } from '../../support/checks.js';
import { show } from '../../support/show.js';

/** How the instances of a class are stored. `Data` is anything that `serialize` accepts. */
export interface ClassCodec<T, Data> {
  /** All that is needed to make `instance` again. An object within it that appears twice is written once. */
  toData(instance: T): Data;
  /**
   * Makes an instance. `data` comes from the text being read, so check it if the text may be damaged or foreign. What was
   * shared when it was written is shared in `data` too.
   */
  fromData(data: Data): T;
}

/** The last argument of `registerClass`, `registerComparator` and `registerHashingStrategy`. */
export interface RegistrationOptions {
  /**
   * Takes the name over if something else has it, as a module must when it is reloaded. What had the name is still
   * written under it, and is read back as its replacement.
   */
  readonly replace?: boolean;
}

function isReplacing(options: RegistrationOptions = {}): boolean {
  if (typeof options !== 'object' || options === null) throw illegal('options such as { replace: true }', options);
  const { replace = false } = options;
  if (typeof replace !== 'boolean') throw illegal('true or false as replace', replace);
  return replace;
}

/** Names and what they stand for. A thing may have several names, and goes by the one that was added last. */
class Names {
  readonly #things: Map<string, object> = new Map();
  /** Weak, so that a thing that has been replaced is kept only while the program uses it. */
  readonly #names: WeakMap<object, string> = new WeakMap();

  /** `given` is what the caller passed, for the error message. */
  add(name: string, thing: object, given: unknown, options: RegistrationOptions | undefined): void {
    if (typeof name !== 'string' || name === '') throw illegal('a name', name);
    if (!isReplacing(options) && this.#things.has(name) && this.#things.get(name) !== thing) {
      throw new IllegalArgumentError(
        `The name ${show(name)} is registered already, so it cannot stand for ${show(given)}: ` +
          'choose another, or pass { replace: true }',
      );
    }
    this.#names.set(thing, name);
    this.#things.set(name, thing);
  }

  nameOf(thing: unknown): string | undefined {
    return this.#names.get(thing as object); // A WeakMap gives undefined for a primitive.
  }

  named(name: string): object | undefined {
    return this.#things.get(name);
  }
}

/** Comparators and hashing strategies. */
export const rules: Names = new Names();

/** Classes, by their prototypes, so that a subclass is not taken for its parent. */
export const prototypes: Names = new Names();

/** The codec that reads each name. */
export const codecsByName: Map<string, ClassCodec<unknown, unknown>> = new Map();

/** The codec that writes each class. A replaced class keeps its own, which alone can reach its private fields. */
export const codecsByPrototype: WeakMap<object, ClassCodec<unknown, unknown>> = new WeakMap();

export function isRegisteredInstance(value: unknown): boolean {
  return typeof value === 'object' && value !== null && codecsByPrototype.has(Object.getPrototypeOf(value));
}

/**
 * Lets `serialize` and `deserialize` handle the instances of exactly this class, under `name`. After a renaming,
 * register the old name first and the new one last: every name is read, and the last is written.
 * @throws IllegalArgumentError if another class has the name, unless `options` say to replace it.
 * @example
 * registerClass('Money', Money, { toData: (money) => money.cents, fromData: (cents) => new Money(cents) });
 */
export function registerClass<T, Data>(
  name: string,
  type: { readonly prototype: T },
  codec: ClassCodec<T, Data>,
  options?: RegistrationOptions,
): void {
  checkClass(type);
  if (typeof codec?.toData !== 'function' || typeof codec.fromData !== 'function') {
    throw illegal('a codec with toData() and fromData()', codec);
  }
  const prototype: unknown = type.prototype;
  if (typeof prototype !== 'object' || prototype === null) throw illegal('a class', type);
  prototypes.add(name, prototype, type, options);
  codecsByName.set(name, codec);
  codecsByPrototype.set(prototype, codec);
}

/**
 * Lets `serialize` and `deserialize` handle sorted collections that use this very function, under `name`.
 * @throws IllegalArgumentError if another comparator or strategy has the name, unless `options` say to replace it.
 */
export function registerComparator<T>(name: string, comparator: Comparator<T>, options?: RegistrationOptions): void {
  rules.add(name, checkFunction(comparator), comparator, options);
}

/**
 * Lets `serialize` and `deserialize` handle collections that use this very strategy, under `name`.
 * @throws IllegalArgumentError if another strategy or comparator has the name, unless `options` say to replace it.
 */
export function registerHashingStrategy<T>(
  name: string,
  strategy: HashingStrategy<T>,
  options?: RegistrationOptions,
): void {
  rules.add(name, checkStrategy(strategy), strategy, options);
}
