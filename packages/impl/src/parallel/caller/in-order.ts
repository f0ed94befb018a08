/** One input's place in the queue of results. */
interface Slot<R> {
  /** Gives the result or throws the error, once there is one. */
  outcome?: () => R;
}

/**
 * Starts the work for each of `inputs`, at most `window` ahead of the consumer, and yields the results in the inputs'
 * order. An error, of the work or of `inputs`, waits for its turn too, so the earliest wins however the threads race.
 */
export async function* inOrder<T, R>(
  inputs: Iterator<T> | AsyncIterator<T>,
  window: number,
  start: (input: T) => Promise<R>,
): AsyncGenerator<R> {
  const slots: Slot<R>[] = [];
  let state: 'ready' | 'pulling' | 'ended' = 'ready';
  let wake: (() => void) | undefined;

  const fail = (slot: Slot<R>, error: unknown): void => {
    slot.outcome = () => {
      throw error;
    };
    state = 'ended';
  };
  const finish = async (slot: Slot<R>, input: T): Promise<void> => {
    slots.push(slot);
    try {
      const result = await start(input);
      slot.outcome = () => result;
    } catch (error) {
      fail(slot, error);
    }
    wake?.();
  };
  // Waiting for the next input must not hold back a result that is ready, as that may be the last one needed.
  const pull = async (): Promise<void> => {
    state = 'pulling';
    try {
      const step = await inputs.next();
      if (state === 'pulling') state = step.done ? 'ended' : 'ready';
      if (state !== 'ended') void finish({}, step.value);
    } catch (error) {
      fail(slots[slots.push({}) - 1], error);
    }
    wake?.();
  };
  const hasEnded = (): boolean => state === 'ended';

  while (slots.length > 0 || !hasEnded()) {
    const outcome = slots[0]?.outcome;
    if (outcome !== undefined) {
      slots.shift();
      yield outcome();
    } else {
      const woken = new Promise<void>((resolve) => (wake = resolve));
      if (state === 'ready' && slots.length < window) void pull();
      await woken;
    }
  }
}
