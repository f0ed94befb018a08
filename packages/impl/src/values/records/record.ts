import { combineHashes, equals, hash, IllegalArgumentError, type RecordOps } from '@rich-collections/api';
import type { Branded } from '../../support/brands.js';
import { checkFunction, illegal } from '../../support/checks.js';
import { addUnordered } from '../../support/hashing.js';
import { isPlainObject } from '../../support/plain.js';
import { show } from '../../support/show.js';
import { entriesText } from '../../support/text.js';
import { holds, isRecord, setOwn, type Fields } from './fields.js';
import { updatePath } from './paths.js';

const METHODS: readonly string[] = [
  'equals',
  'hashCode',
  'toString',
  'toJSON',
  'with',
  'withIn',
  'updateIn',
] satisfies (keyof RecordOps)[];

/** A checked copy of `given`, so that each getter runs once. */
export function checkFields(given: unknown): Fields {
  if (!isPlainObject(given) && !isRecord(given)) throw illegal('a plain object of fields', given);
  const fields = { ...given };
  for (const name of Reflect.ownKeys(fields)) {
    if (typeof name === 'symbol') throw illegal('a string as the name of a field', name);
    if (METHODS.includes(name)) {
      throw new IllegalArgumentError(
        `Cannot name a field ${show(name)}: a record needs ${METHODS.join(', ')} for its methods`,
      );
    }
  }
  return fields;
}

/**
 * A record is frozen, and its own enumerable properties are exactly its fields. The compiler-checked signatures of
 * these methods are those of {@link RecordOps}.
 */
export class ValueRecord implements Branded<'rich-collections.record'> {
  readonly [name: PropertyKey]: unknown;

  #hash: number | undefined;

  constructor(fields: Fields) {
    for (const name of Object.keys(fields)) setOwn(this, name, fields[name]);
    Object.freeze(this);
  }

  get 'rich-collections.record'(): true {
    return true;
  }

  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!isRecord(other)) return false;
    const names = Object.keys(this);
    return (
      names.length === Object.keys(other).length &&
      names.every((name) => Object.hasOwn(other, name) && equals(this[name], other[name]))
    );
  }

  hashCode(): number {
    return (this.#hash ??= Object.keys(this).reduce(
      (code, name) => addUnordered(code, combineHashes(hash(name), hash(this[name]))),
      0,
    ));
  }

  toString(): string {
    return entriesText(this, (visit) => Object.keys(this).some((name) => visit(name, this[name])), 'Record{');
  }

  toJSON(): Fields {
    return { ...this };
  }

  with(changes: unknown): ValueRecord {
    const fields = checkFields(changes);
    const isSame = Object.keys(fields).every((name) => holds(this, name, fields[name]));
    return isSame ? this : new ValueRecord({ ...this, ...fields });
  }

  withIn(path: readonly unknown[], value: unknown): unknown {
    return updatePath(this, path, () => value, true);
  }

  updateIn(path: readonly unknown[], update: (value: unknown) => unknown): unknown {
    return updatePath(this, path, checkFunction(update), false);
  }
}
