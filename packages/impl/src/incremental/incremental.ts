import type { IncrementalChain } from '@rich-collections/api';
import { Chain } from './chain.js';

/** What {@link Incremental} offers. */
export interface IncrementalFactory {
  /** A chain with no steps yet, on the values of an immutable map from `K` to `V`. */
  ['over']<K, V>(): IncrementalChain<K, V>;
}

/**
 * Makes selectors: functions of an immutable map that filter, sort, group or count it at the cost of what has changed
 * since their last call.
 *
 * @example
 * const open = Incremental.over<string, Ticket>().select((ticket) => ticket.open);
 * const byDue = open.toImmutableSortedListBy((ticket) => ticket.due);
 * byDue(tickets); // sorts them all
 * byDue(tickets.newWithKeyValue('T-7', reopened)); // looks at one ticket
 */
export const Incremental: IncrementalFactory = {
  // The brackets keep the build from renaming it along with the hook of that name. The class is written for
  // unknown values, hence the cast.
  ['over']: <K, V>() => new Chain([]) as unknown as IncrementalChain<K, V>,
};
