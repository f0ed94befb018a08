import { contractSuites } from '@rich-collections/testutils/contracts';
import { withoutStackTraces } from '../../../testutils/test/support/stack-traces.js';

/** The contract suites, with only the clauses whose titles match. */
export const only = (titles: RegExp) =>
  contractSuites({ describe, it: (title, body) => titles.test(title) && it(title, () => withoutStackTraces(body)) });

export const suites = only(/./);
