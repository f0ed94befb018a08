import type { MutableBag } from '../collections/bag.js';
import type { MutableList } from '../collections/list.js';
import type { MutableMap } from '../collections/map.js';
import type { MutableListMultimap } from '../collections/multimap.js';
import type { Function1 } from '../functions.js';
import type { MutablePrimitiveList } from '../primitive/list.js';
import type { PrimitiveType } from '../primitive/types.js';
import type { Kind } from './kinds.js';
import type { OrderedOps } from './ordered-iterable.js';

/** The result types of a {@link LazyIterable}. */
export interface LazyKind extends Kind {
  readonly same: LazyIterable<this['element']>;
  readonly mapped: LazyIterable<this['element']>;
  readonly unique: LazyIterable<this['element']>;
  readonly sequence: LazyIterable<this['element']>;
  readonly part: MutableList<this['element']>;
  readonly grouped: MutableListMultimap<this['key'], this['element']>;
  readonly regrouped: MutableListMultimap<this['key'], this['element']>;
  readonly list: MutableList<this['element']>;
  readonly bag: MutableBag<this['element']>;
  readonly map: MutableMap<this['key'], this['element']>;
  readonly primitiveList: MutablePrimitiveList<this['key'] & PrimitiveType, this['element']>;
}

/**
 * A sequence whose elements are computed on demand. An operation that gives another lazy iterable is O(1) and does
 * nothing yet. Any other is terminal: it reads no more elements than it needs, and closes the source on an early exit
 * or an error.
 *
 * It can be traversed again, and each traversal sees the source's current contents. A second traversal of a one-shot
 * source, such as a generator object, throws `IllegalStateError`. Lazy iterables are compared by identity.
 */
export interface LazyIterable<out T> extends OrderedOps<T, LazyKind> {
  readonly kind: 'lazy';
  /** The first element for each distinct result of `fn`. Deferred. */
  distinctBy(fn: Function1<T, unknown>): LazyIterable<T>;
  /** These elements, then those of `other`. Deferred. */
  concatenate<U = T>(other: Iterable<U>): LazyIterable<T | U>;
}
