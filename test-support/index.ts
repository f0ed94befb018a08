/** The random inputs of all tests. They follow from the seed of the run, so a failure can be replayed. */
import type fc from 'fast-check';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { SEED } from './seed.cjs';

/** A generator of integers from 0 up to, but not including, a bound. Each `stream` number gives another sequence. */
export function randomSource(stream: number): (bound: number) => number {
  const generator = mersenne(SEED ^ stream);
  return (bound) => {
    if (!(bound >= 1)) throw new RangeError(`Expected a bound of at least 1, but got ${bound}`);
    return uniformInt(generator, 0, bound - 1);
  };
}

/** Tries a fast-check property on `numRuns` inputs. An asynchronous property gives a promise, which must be awaited. */
export function checkProperty<Inputs>(property: fc.IRawProperty<Inputs>, numRuns: number): Promise<void> | void {
  // It is slow to load, and most files that import this module do not need it.
  return jest.requireActual<typeof fc>('fast-check').assert(property, { seed: SEED, numRuns });
}
