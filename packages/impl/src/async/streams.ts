// Streams need more care than other async iterables. Each gives a new iterator every time, though it can be read only
// once, and that iterator's `return` waits behind a pending `next`, so it cannot close a stream that is silent. They
// are recognised by their methods, so that nothing here depends on a platform.
import type { Failure, Unwatch } from './feed.js';

interface WebStream<T> {
  cancel(): Promise<void>;
  getReader(): {
    read(): Promise<IteratorResult<T>>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

interface Emitter {
  on(event: string, listener: (argument: unknown) => void): unknown;
  removeListener(event: string, listener: (argument: unknown) => void): unknown;
}

interface NodeStream extends Emitter {
  readonly closed?: boolean;
  readonly destroyed?: boolean;
  /** No public member tells whether 'close' will be emitted, or whether a read is under way. */
  readonly _readableState?: { readonly emitClose?: boolean; readonly reading?: boolean };
  destroy(): unknown;
  listenerCount(event: string): number;
  pause(): unknown;
  resume(): unknown;
}

/** What an emitter has reported since a chain first watched it. */
interface History {
  failure?: Failure;
  isClosed?: boolean;
}

/** A stream finishes its own read before it closes. That takes a file moments, and a silent source for ever. */
const LONGEST_WAIT_FOR_A_READ_MS = 1000;

const histories = /* @__PURE__ */ new WeakMap<Emitter, History>();

function hasMethods(value: unknown, first: string, second: string): boolean {
  const methods: Record<string, unknown> = Object(value);
  return typeof methods[first] === 'function' && typeof methods[second] === 'function';
}

export function isWebStream<T>(value: unknown): value is WebStream<T> {
  return hasMethods(value, 'getReader', 'cancel');
}

export function isEmitter(value: unknown): value is Emitter {
  return hasMethods(value, 'on', 'removeListener');
}

export function isNodeStream(value: unknown): value is NodeStream {
  return hasMethods(value, 'pipe', 'destroy') && isEmitter(value);
}

export function isStream(value: unknown): boolean {
  return isWebStream(value) || isNodeStream(value);
}

/** Node's `fs.Dir`, which is open before it is iterated. */
export function isDirectory(value: unknown): value is { close(): Promise<void> } {
  return hasMethods(value, 'read', 'closeSync');
}

/** The first call starts listening. It never stops, since an error that follows the end of a chain would be uncaught. */
export function historyOf(emitter: Emitter): History {
  const known = histories.get(emitter);
  if (known !== undefined) return known;
  const history: History = {};
  histories.set(emitter, history);
  emitter.on('error', (error) => (history.failure ??= { error }));
  emitter.on('close', () => (history.isClosed = true));
  return history;
}

/** Keeps a stream that waits for its turn from being drained unread, as Node drains the output of a process that exits. */
export function holdBack(stream: NodeStream): Unwatch {
  let isHeld = false;
  const hold = (): void => {
    if (stream.listenerCount('data') > 0) return;
    isHeld = true;
    stream.pause();
  };
  stream.on('resume', hold);
  return () => {
    stream.removeListener('resume', hold);
    if (isHeld) stream.resume();
  };
}

/** Resolves when a stream that has been destroyed has closed, if it will say so. */
export async function closingOf(stream: NodeStream): Promise<void> {
  const { emitClose, reading } = stream._readableState ?? {};
  if (!stream.destroyed || !emitClose || stream.closed !== false || historyOf(stream).isClosed) return;
  let timer: ReturnType<typeof setTimeout> | undefined;
  await new Promise((resolve) => {
    stream.on('close', resolve);
    if (reading) timer = setTimeout(resolve, LONGEST_WAIT_FOR_A_READ_MS);
  });
  clearTimeout(timer);
}

/** An iterator whose `return` cancels the stream at once. It also serves browsers whose streams are not iterable. */
export function readWebStream<T>(stream: WebStream<T>): AsyncIterator<T> {
  const reader = stream.getReader();
  return {
    async next(): Promise<IteratorResult<T>> {
      let step: IteratorResult<T> | undefined;
      try {
        return (step = await reader.read());
      } finally {
        if (step === undefined || step.done) reader.releaseLock();
      }
    },
    async return(): Promise<IteratorResult<T>> {
      const cancelled = reader.cancel();
      reader.releaseLock();
      await cancelled;
      return { done: true, value: undefined };
    },
  };
}

/** Closes `value`, if it is a stream, without going through an iterator. A web stream that has a reader refuses. */
export function closeStream(value: unknown): unknown {
  if (isWebStream(value)) return value.cancel();
  return isNodeStream(value) ? value.destroy() : undefined;
}
