import { append } from '../../support/limits.js';
import type { BTree } from './btree.js';

/** Which keys a set operation keeps: those only in the receiver, those in both, and those only in the argument. */
export interface SetOperation {
  readonly own: boolean;
  readonly shared: boolean;
  readonly other: boolean;
}

export const UNION: SetOperation = { own: true, shared: true, other: true };
export const INTERSECTION: SetOperation = { own: false, shared: true, other: false };
export const DIFFERENCE: SetOperation = { own: true, shared: false, other: false };
export const SYMMETRIC_DIFFERENCE: SetOperation = { own: true, shared: false, other: true };

/** The keys that `keeps` asks for, in one pass over two arrays in the order of `tree`. Of two that tie, ours is kept. */
export function mergeKeys<K>(tree: BTree<K, unknown>, ours: K[], theirs: K[], keeps: SetOperation): K[] {
  const kept: K[] = [];
  let i = 0;
  let j = 0;
  while (i < ours.length && j < theirs.length) {
    const order = tree.compare(ours[i], theirs[j]);
    if (order < 0 ? keeps.own : order > 0 ? keeps.other : keeps.shared) append(kept, order > 0 ? theirs[j] : ours[i]);
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  while (keeps.own && i < ours.length) append(kept, ours[i++]);
  while (keeps.other && j < theirs.length) append(kept, theirs[j++]);
  return kept;
}
