import { UnsupportedOperationError, type Form, type KindName } from '@rich-collections/api';
import { illegal } from './checks.js';

/**
 * What a collection may do to its storage. An unmodifiable view or a fixed-size collection is the ordinary class over
 * the same storage with less access, so it needs no delegating twin. `removeOnly` is for a map's key set, and
 * `inMultimap` for the keys of a multimap or the values of one key, which change only through the multimap.
 */
export type Access = Exclude<Form, 'immutable'> | 'removeOnly' | 'inMultimap';

export type Change = 'add' | 'remove' | 'replace';

/** A public constructor takes its access after its iterable, which is where `new FastList('a', 'z')` has 'z'. */
export function checkIsAccess(access: Access): void {
  if (access !== 'mutable') checkIsLimitedAccess(access);
}

function checkIsLimitedAccess(access: Access): void {
  if (!['unmodifiable', 'fixedSize', 'removeOnly', 'inMultimap'].includes(access)) {
    throw illegal('one iterable, and no argument after it', access);
  }
}

export function formOf(access: Access): Form {
  return access === 'removeOnly' ? 'mutable' : access === 'inMultimap' ? 'unmodifiable' : access;
}

/** A copy keeps a fixed size, but none of the limits of a view. */
export function accessOfCopy(access: Access): Access {
  return access === 'fixedSize' ? access : 'mutable';
}

/**
 * Throws unless `access` allows `change`, even where the call would happen to change nothing. Callers skip it for
 * 'mutable', which spares each change a call.
 */
export function checkAccess(access: Access, change: Change, kind: KindName): void {
  const refuse = (receiver: string, remedy: string): never => {
    const verb = { add: 'add to', remove: 'remove from', replace: 'change' }[change];
    throw new UnsupportedOperationError(`Cannot ${verb} ${receiver}: ${remedy}`);
  };
  if (access === 'unmodifiable') refuse(`an unmodifiable ${kind}`, 'change the original, or a clone()');
  if (access === 'inMultimap') refuse(`an unmodifiable ${kind}`, 'change its multimap, with put, remove or removeAll');
  if (access === 'removeOnly' && change === 'add') refuse('a key set', 'put the key in its map');
  if (access === 'fixedSize' && change !== 'replace') {
    refuse(`a fixed-size ${kind}`, 'its with… and without… methods give a changed copy');
  }
}

/**
 * Runs the `edit` of a `with…` method: on the receiver or, at a fixed size, on a copy that is then fixed in turn.
 * `over` makes a collection of the receiver's class.
 */
export function editFluently<C, S extends { copy(): S }>(
  receiver: C,
  access: Access,
  storage: S,
  over: (storage: S, access: Access) => C,
  edit: (target: C) => unknown,
): C {
  if (access !== 'fixedSize') {
    edit(receiver);
    return receiver;
  }
  const copy = storage.copy();
  edit(over(copy, 'mutable'));
  return over(copy, access);
}
