import type { CancelSignal } from '@rich-collections/api';
import { illegal } from './checks.js';

interface SharedListener {
  readonly callbacks: Set<() => void>;
  readonly listener: () => void;
}

/** Node warns of a leak when a signal has more than ten listeners, so all the calls that share a signal share one. */
const sharedBySignal = /* @__PURE__ */ new WeakMap<CancelSignal, SharedListener>();

function listenTo(signal: CancelSignal): SharedListener {
  const callbacks = new Set<() => void>();
  const shared = { callbacks, listener: () => callbacks.forEach((callback) => callback()) };
  signal.addEventListener('abort', shared.listener);
  sharedBySignal.set(signal, shared);
  return shared;
}

/** Calls `callback` when `signal` is aborted. The result undoes that; the last to do so removes the listener. */
export function onAbort(signal: CancelSignal, callback: () => void): () => void {
  const { callbacks, listener } = sharedBySignal.get(signal) ?? listenTo(signal);
  callbacks.add(callback);
  return () => {
    callbacks.delete(callback);
    if (callbacks.size > 0) return;
    sharedBySignal.delete(signal);
    signal.removeEventListener('abort', listener);
  };
}

export function checkSignal(signal: CancelSignal | undefined): CancelSignal | undefined {
  const isSignal = typeof signal?.addEventListener === 'function' && typeof signal.removeEventListener === 'function';
  if (signal !== undefined && !isSignal) throw illegal('an AbortSignal', signal);
  return signal;
}
