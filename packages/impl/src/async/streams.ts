// Streams need more care than other async iterables. Each gives a new iterator every time, though it can be read only
// once, and that iterator's `return` waits behind a pending `next`, so it cannot close a stream that is silent. They
// are recognised by their methods, so that nothing here depends on a platform.

interface WebStream<T> {
  cancel(): Promise<void>;
  getReader(): {
    read(): Promise<IteratorResult<T>>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

interface NodeStream {
  destroy(): unknown;
}

function hasMethods(value: unknown, first: string, second: string): boolean {
  const methods: Record<string, unknown> = Object(value);
  return typeof methods[first] === 'function' && typeof methods[second] === 'function';
}

export function isWebStream<T>(value: unknown): value is WebStream<T> {
  return hasMethods(value, 'getReader', 'cancel');
}

export function isNodeStream(value: unknown): value is NodeStream {
  return hasMethods(value, 'pipe', 'destroy');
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
