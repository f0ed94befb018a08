import type { CancelSignal } from '@rich-collections/api';
import { illegal } from './checks.js';

interface SharedListener {
  readonly callbacks: Set<() => void>;
  readonly stop: () => void;
}

/** Node warns of a leak when a signal has more than ten listeners, so all the calls that share a signal share one. */
const sharedBySignal = /* @__PURE__ */ new WeakMap<CancelSignal, SharedListener>();

/** Each signal gets only one follower, since Node keeps a record of every one for as long as the signal lives. */
const followers = /* @__PURE__ */ new WeakMap<CancelSignal, CancelSignal>();

/** A signal that aborts with `signal`, even if an earlier listener of that calls `stopImmediatePropagation`. */
function followerOf(signal: CancelSignal): CancelSignal | undefined {
  if (typeof AbortSignal === 'function' && signal instanceof AbortSignal && !followers.has(signal)) {
    followers.set(signal, AbortSignal.any?.([signal]));
  }
  return followers.get(signal);
}

function listenTo(signal: CancelSignal): SharedListener {
  const callbacks = new Set<() => void>();
  const targets = [signal, followerOf(signal)];
  const stop = (): void => targets.forEach((target) => target?.removeEventListener('abort', listener));
  const listener = (): void => {
    stop();
    callbacks.forEach((callback) => callback());
  };
  for (const target of targets) target?.addEventListener('abort', listener);
  const shared = { callbacks, stop };
  sharedBySignal.set(signal, shared);
  return shared;
}

/** Calls `callback` when `signal` is aborted. The result undoes that; the last to do so removes the listener. */
export function onAbort(signal: CancelSignal, callback: () => void): () => void {
  const { callbacks, stop } = sharedBySignal.get(signal) ?? listenTo(signal);
  callbacks.add(callback);
  return () => {
    callbacks.delete(callback);
    if (callbacks.size > 0) return;
    sharedBySignal.delete(signal);
    stop();
  };
}

export function checkSignal(signal: CancelSignal | undefined): CancelSignal | undefined {
  const isSignal = typeof signal?.addEventListener === 'function' && typeof signal.removeEventListener === 'function';
  if (signal !== undefined && !isSignal) throw illegal('an AbortSignal', signal);
  return signal;
}
