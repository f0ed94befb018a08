import { ABSENT } from '../../support/absent.js';
import { isNativeKey } from '../../support/hashing.js';
import { checkFits, MAX_TABLE_SIZE } from '../../support/limits.js';
import { KeyIndex } from './key-index.js';

/** A test for being among `keys`, in O(1) and by the default rule. It is far less code in a bundle than a table is. */
export function membershipTest<K>(keys: readonly K[]): (key: K) => boolean {
  const natives = new Set<K>();
  const index = new KeyIndex<K>(undefined);
  let indexed = 0;
  for (const key of keys) {
    if (isNativeKey(key)) {
      if (natives.size === MAX_TABLE_SIZE && !natives.has(key)) checkFits(natives.size + 1, MAX_TABLE_SIZE);
      natives.add(key);
      continue;
    }
    const code = index.codeOf(key);
    if (index.find(code, key) !== ABSENT) continue;
    checkFits(++indexed, MAX_TABLE_SIZE);
    index.add(code, key);
  }
  return (key) => (isNativeKey(key) ? natives.has(key) : index.find(index.codeOf(key), key) !== ABSENT);
}
