import type { RecordOps, ValueRecord as RecordOf } from '@rich-collections/api';
import { asResult } from '../../support/results.js';
import { recordOf } from './record.js';

/** What {@link Records} offers. */
export interface RecordFactory {
  /**
   * A frozen record of the own enumerable properties of `fields`, which it copies. Their values are neither copied nor
   * frozen, and are compared by the usual rule: a nested plain object by identity, a nested record by value. O(fields).
   * @throws IllegalArgumentError if `fields` is not a plain object, or a field is named by a symbol or like a method.
   */
  of<F extends object>(
    fields: F & {
      [Name in keyof F]: Name extends keyof RecordOps | symbol ? never : unknown;
    } & { readonly [Symbol.iterator]?: never },
  ): RecordOf<F>;
}

/**
 * Makes frozen objects with value equality, for compound keys and immutable models.
 *
 * @example
 * const ada = Records.of({ name: 'Ada', address: Records.of({ city: 'London' }) });
 * ada.withIn(['address', 'city'], 'Berlin').address.city; // 'Berlin'
 */
export const Records: RecordFactory = { of: (fields) => asResult(recordOf(fields)) };
