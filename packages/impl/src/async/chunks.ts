import { append } from '../support/limits.js';
import { ENDED, WAITING, type AsyncSource, type Failure, type Feed, type Polled, type Wake } from './feed.js';
import type { SourceOwner } from './source-owner.js';

/** `setTimeout` takes a longer delay for none at all. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/**
 * What `wrap` makes of each `size` consecutive elements, or of those that have come within `maxWait` ms of the first.
 *
 * A chunk that goes out early leaves a read under way. Its element starts the next chunk and the clock when it comes, even
 * if the consumer is busy then. So at most one chunk is read ahead, and none without a `maxWait`.
 */
export function chunked<T, C>(
  source: AsyncSource<T>,
  size: number,
  maxWait: number,
  wrap: (elements: T[]) => C,
): AsyncSource<C> {
  function open(wake: Wake, owner: SourceOwner, keepsAll?: boolean): Feed<C> {
    const upstream = source.open(onElement, owner, keepsAll);
    let chunk: T[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    let failure: Failure | undefined;
    let isReading = false;
    let isDue = false;
    let hasEnded = false;

    function onElement(): void {
      if (isReading) fill();
      wake();
    }

    function fill(): void {
      try {
        while (!hasEnded && chunk.length < size) {
          const each = upstream.poll();
          isReading = each === WAITING;
          if (each === WAITING) return;
          if (each === ENDED) hasEnded = true;
          else append(chunk, each);
          if (chunk.length === 1 && !hasEnded && maxWait !== Infinity) makeDueIn(maxWait);
        }
      } catch (error) {
        failure = { error };
        hasEnded = true;
      }
    }

    function makeDueIn(delay: number): void {
      const part = Math.min(delay, LONGEST_TIMEOUT_MS);
      timer = setTimeout(() => {
        if (part < delay) return makeDueIn(delay - part);
        isDue = true;
        wake();
      }, part);
    }

    function poll(): Polled<C> {
      fill();
      if (!isDue && failure !== undefined) throw failure.error;
      if (!isDue && !hasEnded && chunk.length < size) return WAITING;
      const elements = chunk;
      chunk = [];
      isDue = false;
      clearTimeout(timer);
      return elements.length === 0 ? ENDED : wrap(elements);
    }

    function close(): void {
      hasEnded = true;
      clearTimeout(timer);
      upstream.close();
    }

    return { poll, close };
  }
  return { depth: source.depth + 1, inputs: [source], open };
}
