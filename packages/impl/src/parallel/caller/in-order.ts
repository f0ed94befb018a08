interface Place<R> {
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
  const places: Place<R>[] = [];
  let state: 'ready' | 'pulling' | 'ended' = 'ready';
  let wake: (() => void) | undefined;

  const fail = (place: Place<R>, error: unknown): void => {
    place.outcome = () => {
      throw error;
    };
    state = 'ended';
  };
  const finish = async (place: Place<R>, input: T): Promise<void> => {
    places.push(place);
    try {
      const result = await start(input);
      place.outcome = () => result;
    } catch (error) {
      fail(place, error);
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
      fail(places[places.push({}) - 1], error);
    }
    wake?.();
  };
  const hasEnded = (): boolean => state === 'ended';

  while (places.length > 0 || !hasEnded()) {
    const outcome = places[0]?.outcome;
    if (outcome !== undefined) {
      places.shift();
      yield outcome();
    } else {
      const woken = new Promise<void>((resolve) => (wake = resolve));
      if (state === 'ready' && places.length < window) void pull();
      await woken;
    }
  }
}
