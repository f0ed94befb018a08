import { combineHashes, equals, hash, IllegalArgumentError, type RecordOps } from '@rich-collections/api';
import type { Branded } from '../../support/brands.js';
import { checkFunction, illegal } from '../../support/checks.js';
import { addUnordered } from '../../support/hashing.js';
import { isPlainObject, setOwn } from '../../support/plain.js';
import { show } from '../../support/show.js';
import { entriesText } from '../../support/text.js';
import { holds, isRecord, type Fields } from './fields.js';
import { updatePath, type OwnRecords } from './paths.js';

const METHODS: readonly PropertyKey[] = [
  'equals',
  'hashCode',
  'toString',
  'toJSON',
  'with',
  'withIn',
  'updateIn',
] satisfies (keyof RecordOps)[];

function checkName(name: PropertyKey): string {
  if (typeof name === 'symbol') throw illegal('a string as the name of a field', name);
  if (!METHODS.includes(name)) return String(name);
  throw new IllegalArgumentError(
    `Cannot name a field ${show(name)}: a record needs ${METHODS.join(', ')} for its methods`,
  );
}

/** Checks that `given` is an object of fields, none of which is named by a symbol. */
function checkFields(given: unknown): Fields {
  if (!isPlainObject(given) && !isRecord(given)) throw illegal('a plain object of fields', given);
  for (const symbol of Object.getOwnPropertySymbols(given)) {
    if (Object.prototype.propertyIsEnumerable.call(given, symbol)) checkName(symbol);
  }
  return given;
}

/** A record of the fields of `given`. Each getter runs once. */
export function recordOf(given: unknown): Fields {
  const fields = checkFields(given);
  const record = new ValueRecord();
  for (const name of Object.keys(fields)) setOwn(record, checkName(name), fields[name]);
  return Object.freeze(record);
}

/** A copy that is not yet frozen. */
function copyOf(record: Fields): ValueRecord {
  const copy = new ValueRecord();
  const names = Object.keys(record);
  for (let i = 0; i < names.length; i++) setOwn(copy, names[i], record[names[i]]);
  return copy;
}

function hashOf(record: Fields): number {
  let code = 0;
  for (const name of Object.keys(record)) code = addUnordered(code, combineHashes(hash(name), hash(record[name])));
  return code;
}

const OWN_RECORDS: OwnRecords = {
  has: (value): value is Fields => value instanceof ValueRecord,
  withField(record: Fields, name: PropertyKey, value: unknown): Fields {
    const copy = copyOf(record);
    setOwn(copy, checkName(name), value);
    return Object.freeze(copy);
  },
};

/**
 * A record is frozen, and its own enumerable properties are exactly its fields. The compiler-checked signatures of
 * these methods are those of {@link RecordOps}.
 */
export class ValueRecord implements Branded<'rich-collections.record'> {
  readonly [name: PropertyKey]: unknown;

  #hash: number | undefined;

  // @ts-expect-error Consoles show this name, which a minifier would change.
  static get name(): string {
    return 'ValueRecord';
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
    // A Proxy of a record has no private field, and nor has a copy made by a tool such as lodash's `cloneDeep`.
    return #hash in this ? (this.#hash ??= hashOf(this)) : hashOf(this);
  }

  toString(): string {
    return entriesText(this, (visit) => Object.keys(this).some((name) => visit(name, this[name])), 'Record{');
  }

  toJSON(): Fields {
    return { ...this };
  }

  with(changes: unknown): Fields {
    const fields = checkFields(changes);
    let changed: ValueRecord | undefined;
    for (const name of Object.keys(fields)) {
      const value = fields[checkName(name)];
      if (!holds(this, name, value)) setOwn((changed ??= copyOf(this)), name, value);
    }
    return changed === undefined ? this : Object.freeze(changed);
  }

  withIn(path: readonly unknown[], value: unknown): unknown {
    return updatePath(this, path, () => value, true, OWN_RECORDS);
  }

  updateIn(path: readonly unknown[], update: (value: unknown) => unknown): unknown {
    return updatePath(this, path, checkFunction(update), false, OWN_RECORDS);
  }
}
