import type { Function1 } from '@rich-collections/api';
import { duplicateKey } from '../storage/hash/keys.js';
import type { ReadableTable } from '../storage/table/readable-table.js';
import { illegal } from '../support/checks.js';
import { setOwn } from '../support/plain.js';

function numericName(key: unknown): string {
  if (typeof key !== 'number' && typeof key !== 'bigint') throw illegal('string or numeric keys', key);
  return String(key);
}

/** A plain object with an own property for each key of `table`, which holds the result of `project` for its value. */
export function objectOf<K, V, R>(table: ReadableTable<K, V>, project: Function1<V, R>): Record<string, R> {
  const object: Record<string, R> = {};
  // Under the default rule, strings alone are distinct names, and looking each one up would take most of the time.
  let mayRepeat = table.keyRule !== undefined;
  table.forEach((key, value) => {
    mayRepeat ||= typeof key !== 'string';
    const name = typeof key === 'string' ? key : numericName(key);
    if (mayRepeat && Object.hasOwn(object, name)) throw duplicateKey(name);
    setOwn(object, name, project(value));
  });
  return object;
}
