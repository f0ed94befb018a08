import type { FromPlain, FromPlainOptions, ObjectForm } from './plain.js';
import type { FieldsOf, RecordOps } from './records.js';

/** The options of `reconcile`, where its argument `next` is a `T`. */
export interface ReconcileOptions<
  T = unknown,
  Objects extends ObjectForm = ObjectForm,
> extends FromPlainOptions<Objects> {
  /**
   * What identifies an element of a list: the name of its field, or a function. The function is given objects of every
   * list, as they are in the result, and gives undefined or null for one that has no key. Keys compare by `equals`, and
   * an array serves as a compound key.
   */
  readonly key?: string | KeyFunction<WithAllFields<ElementsIn<FromPlain<T, Objects>>>>;
}

/** The type of a method, so that its parameter may be declared as a narrower type, as it must be for unknown data. */
type KeyFunction<Element> = { keyOf(element: Element): unknown }['keyOf'];

/** The objects that are elements of a list in `T`. A model may refer to itself, so only eight levels are searched. */
type ElementsIn<T, Levels extends unknown[] = []> = unknown extends T
  ? T
  : Levels['length'] extends 8
    ? never
    : T extends RecordOps
      ? ElementsIn<FieldsOf<T>[keyof FieldsOf<T>], [...Levels, T]>
      : T extends { readonly kind: infer Name; getOnly(): infer E }
        ? (Name extends 'list' ? (unknown extends E ? E : Extract<E, object>) : never) | ElementsIn<E, [...Levels, T]>
        : T extends { sizeDistinct(): number; get(key: never): infer Values }
          ? ElementsIn<Values, [...Levels, T]>
          : never;

/** Lets a field that only some of the union `T` have be read from all, so that `(row) => row.id` needs no test. */
type WithAllFields<T, Names extends PropertyKey = T extends RecordOps ? keyof T : never> = T extends unknown
  ? [Exclude<Names, keyof T>] extends [never]
    ? T
    : T & { readonly [Name in Exclude<Names, keyof T>]?: undefined }
  : never;
