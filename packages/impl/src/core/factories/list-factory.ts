import type { Function0, Kind, Same } from '@rich-collections/api';
import { newArray } from '../../support/arrays.js';
import { OwnedArray } from '../../support/bulk-arguments.js';
import { checkFunction, illegal } from '../../support/checks.js';
import { elementFactory, type CollectionFactory, type ElementFactory } from './collection-factory.js';

/** Makes lists of the type that the table `K` names. */
export interface ListFactory<K extends Kind> extends CollectionFactory<K> {
  /**
   * A list of the results of `size` calls of `create`, which gets no argument.
   * @throws IllegalArgumentError if `size` is not an integer of 0 or more, or is more than a list can hold.
   * @example Lists.mutable.withNValues(3, () => Sets.mutable.empty<string>()); // three separate sets
   */
  withNValues<T>(size: number, create: Function0<T>): Same<K, T>;
}

/** Makes lists of type `C`, whose elements are of the one type `T`. */
export interface ListElementFactory<T, C> extends ElementFactory<T, C> {
  /**
   * A list of the results of `size` calls of `create`, which gets no argument.
   * @throws IllegalArgumentError if `size` is not an integer of 0 or more, or is more than a list can hold.
   */
  withNValues(size: number, create: Function0<T>): C;
}

export function listElementFactory<T, C>(build: (elements: Iterable<T>) => C): ListElementFactory<T, C> {
  return {
    ...elementFactory(build),
    withNValues(size: number, create: Function0<T>): C {
      if (!Number.isInteger(size) || size < 0) throw illegal('a size of 0 or more', size);
      checkFunction(create);
      const elements = newArray<T>(size);
      for (let i = 0; i < size; i++) elements[i] = create();
      return build(new OwnedArray(elements));
    },
  };
}

export function listFactory<K extends Kind>(build: <T>(elements: Iterable<T>) => Same<K, T>): ListFactory<K> {
  // The methods pass any element type through to `build`, which the compiler cannot follow into an object.
  return listElementFactory<unknown, unknown>(build) as ListFactory<K>;
}
