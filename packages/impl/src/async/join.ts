import type { Function1, Pair } from '@rich-collections/api';
import { JoinIndex } from '../core/join-index.js';
import { identity } from '../support/callbacks.js';
import { joining, selecting, type Stage } from '../traversal/stages.js';
import { AsyncPipeline } from './async-pipeline.js';
import { awaiting } from './async-stages.js';
import { AsyncConcatenation, inStep, keptWhole } from './combined-sources.js';
import type { AsyncSource, Feed, Wake } from './feed.js';
import type { SourceOwner } from './source-owner.js';

const ENDLESS: AsyncSource<true> = { depth: 0, open: () => ({ poll: () => true, close: () => {} }) };

/** Adds each element to `index`, and passes none. */
function indexing<R, Unmatched>(keyFn: Function1<R, unknown>, index: JoinIndex<R | Unmatched>): Stage<R, R> {
  return awaiting(keyFn, (keyOf) => selecting((each: R) => void index.add(keyOf(each), each), true));
}

/**
 * An array of the pairs for each element of `left`. Each traversal reads all of `right` when the first of those elements
 * has come, or closes it unread.
 */
export function joined<L, R, Unmatched>(
  left: AsyncSource<L>,
  right: AsyncSource<R>,
  keyFn: Function1<L, unknown>,
  rightKeyFn: Function1<R, unknown>,
  unmatched: readonly Unmatched[],
): AsyncSource<Pair<L, R | Unmatched>[]> {
  function open(wake: Wake, owner: SourceOwner): Feed<Pair<L, R | Unmatched>[]> {
    const index = new JoinIndex<R | Unmatched>(unmatched);
    // This gives nothing until the index is complete, and holds back `left` for that long.
    const gate = new AsyncConcatenation(new AsyncPipeline(keptWhole(right), indexing(rightKeyFn, index)), ENDLESS);
    const pairing = joining(keyFn, () => index);
    return new AsyncPipeline<Pair<L, R | Unmatched>[]>(inStep(left, gate, identity), pairing).open(wake, owner);
  }
  return { depth: Math.max(left.depth + 2, right.depth + 4), inputs: [left, right], open };
}
