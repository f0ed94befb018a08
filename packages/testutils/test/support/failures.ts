import { LazyIterate } from '@rich-collections/impl';
import { AssertionError } from '@rich-collections/testutils';

/** The error of an assertion that must fail. */
export function failureOf(assertion: () => unknown): AssertionError {
  try {
    assertion();
  } catch (error) {
    if (error instanceof AssertionError) return error;
    throw error;
  }
  throw new Error('The assertion passed');
}

export function expectFailure(assertion: () => unknown, ...lines: string[]) {
  expect(failureOf(assertion).message).toBe(lines.join('\n'));
}

/** 0, 1, 2, … as a one-shot lazy iterable that notes how it was read. It gives up, so that a runaway test ends. */
export function counting(length = Infinity) {
  const log = { pulled: 0, closed: 0 };
  function* generate() {
    try {
      while (log.pulled < length) {
        if (log.pulled > 1000) throw new Error('Read far more than needed');
        yield log.pulled++;
      }
    } finally {
      log.closed++;
    }
  }
  return { numbers: LazyIterate.adapt(generate()), log };
}
