import type { FieldsOf, RecordOps, ReservedFieldName, ValueRecord as RecordOf } from '@rich-collections/api';
import { asResult } from '../../support/results.js';
import { recordOf } from './record.js';

/** What {@link Records} offers. */
export interface RecordFactory {
  /**
   * A frozen record of the own enumerable properties of `fields`, which it copies. Their values are neither copied nor
   * frozen, and are compared by the usual rule: a nested plain object by identity, a nested record by value. O(fields).
   * @throws IllegalArgumentError if `fields` is not a plain object or a record, or a field is named by a symbol or like
   *   a method other than `withoutIn`.
   * @example Records.of({ ...person, age: 36 });
   */
  // The type of a spread record still has the record's methods, though the value does not, so they are no fields.
  of<F extends object>(
    fields: F & {
      [Name in keyof F]: Name extends (F extends RecordOps ? symbol : ReservedFieldName | symbol) ? never : unknown;
    } & { readonly [Symbol.iterator]?: never },
  ): RecordOf<F extends RecordOps ? FieldsOf<F> : F>;
}

/**
 * Makes frozen objects with value equality, for compound keys and immutable models.
 *
 * @example
 * const ada = Records.of({ name: 'Ada', address: Records.of({ city: 'London' }) });
 * ada.withIn(['address', 'city'], 'Berlin').address.city; // 'Berlin'
 */
export const Records: RecordFactory = { of: (fields) => asResult(recordOf(fields)) };
