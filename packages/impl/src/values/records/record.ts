import { combineHashes, equals, hash, IllegalArgumentError, type ReservedFieldName } from '@rich-collections/api';
import { ABSENT } from '../../support/absent.js';
import type { Branded } from '../../support/brands.js';
import { checkFunction, illegal } from '../../support/checks.js';
import { addUnordered } from '../../support/hashing.js';
import { isPlainObject, setOwn } from '../../support/plain.js';
import { show } from '../../support/show.js';
import { entriesText } from '../../text/text.js';
import { holds, isRecord, symbolKeysOf, type Fields } from './fields.js';
import { removePath, updatePath, type OwnRecords } from './paths.js';
import { omit } from './plain-edits.js';

/** The methods that no field may hide: see {@link ReservedFieldName}. */
const METHODS: readonly PropertyKey[] = [
  'equals',
  'hashCode',
  'toString',
  'toJSON',
  'with',
  'withIn',
  'updateIn',
] satisfies ReservedFieldName[];

/** Whether a record can have a field called `name`. */
export function isFieldName(name: PropertyKey): name is string | number {
  // Unlike `includes`, this loop is inlined, which makes a small record a tenth faster to build.
  for (let i = 0; i < METHODS.length; i++) if (name === METHODS[i]) return false;
  return typeof name !== 'symbol';
}

/** The error for a name that no field can have. */
export function badName(name: PropertyKey): IllegalArgumentError {
  if (typeof name === 'symbol') return illegal('a string as the name of a field', name);
  return new IllegalArgumentError(
    `Cannot name a field ${show(name)}: a record needs ${METHODS.join(', ')} for its methods`,
  );
}

export function checkName(name: PropertyKey): string {
  if (!isFieldName(name)) throw badName(name);
  return typeof name === 'string' ? name : String(name);
}

/** Checks that `given` is an object of fields, none of which is named by a symbol. */
function checkFields(given: unknown): Fields {
  if (!isPlainObject(given) && !isRecord(given)) throw illegal('a plain object of fields', given);
  const symbols = symbolKeysOf(given);
  if (symbols.length > 0) throw badName(symbols[0]);
  return given;
}

/** A record of the fields of `given`. Each getter runs once. */
export function recordOf(given: unknown): Fields {
  const fields = checkFields(given);
  const record = new ValueRecord();
  // V8 reads the fields by their positions, and drops the test, only in a loop of just this form.
  for (const name in fields) {
    if (Object.prototype.hasOwnProperty.call(fields, name)) setOwn(record, checkName(name), fields[name]);
  }
  return Object.freeze(record);
}

/** A copy that is not yet frozen. */
function copyOf(record: Fields): ValueRecord {
  try {
    if (!Object.hasOwn(record, '__proto__')) return Object.assign(new ValueRecord(), record);
  } catch {
    // A field is named like an inherited property that is read-only, so it cannot be assigned.
  }
  const copy = new ValueRecord();
  for (const name of Object.keys(record)) setOwn(copy, name, record[name]);
  return copy;
}

function hashOf(record: Fields): number {
  let code = 0;
  for (const name of Object.keys(record)) code = addUnordered(code, combineHashes(hash(name), hash(record[name])));
  return code;
}

const OWN_RECORDS: OwnRecords = {
  has: (value): value is Fields => value instanceof ValueRecord,
  with(record: Fields, name: PropertyKey, value: unknown): Fields {
    const copy = copyOf(record);
    setOwn(copy, checkName(name), value);
    return Object.freeze(copy);
  },
  without: (record, name) => recordOf(omit(record, name)),
};

/**
 * A record is frozen, and its own enumerable properties are exactly its fields. The compiler-checked signatures of
 * these methods are those of `RecordOps`.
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
    const names = Object.keys(fields);
    for (let i = 0; i < names.length; i++) {
      const name = checkName(names[i]);
      const value = fields[name];
      if (!holds(this, name, value)) setOwn((changed ??= copyOf(this)), name, value);
    }
    return changed === undefined ? this : Object.freeze(changed);
  }

  withIn(path: readonly unknown[], value: unknown): unknown {
    return updatePath(this, path, () => value, undefined, OWN_RECORDS);
  }

  updateIn(path: readonly unknown[], update: (value: unknown) => unknown, ...ifAbsent: unknown[]): unknown {
    return updatePath(this, path, checkFunction(update), ifAbsent.length > 0 ? ifAbsent[0] : ABSENT, OWN_RECORDS);
  }

  withoutIn(path: readonly unknown[]): unknown {
    return removePath(this, path, OWN_RECORDS);
  }
}
