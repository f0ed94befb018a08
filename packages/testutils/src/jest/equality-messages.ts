/**
 * Rewrites the failures of the runners' own equality matchers, where a collection takes part. A runner prints a collection
 * as its `toJSON`, which hides the kind, or as a copy of its fields, which shows the storage. Neither has a hook for
 * messages, so the matchers are wrapped. They still give the verdict, and one that is not found is left as it is.
 */
import { anatomyOf, partsOf } from '../values/anatomy.js';
import { hasMethod, isLazy, isObject, isReadonlyView, isRich } from '../values/contents.js';
import { startStackAbove } from '../verify/assertion-error.js';
import { richDifference } from '../verify/differences.js';
import { excerpt } from '../verify/excerpt.js';
import { firstDifference } from '../verify/first-difference.js';
import { valueFailure } from '../verify/value-checks.js';
import { observeComparison, type Comparison } from './equality-tester.js';
import { asEquality, ifPossible, matchesUnder } from './runner-equality.js';

const NAMES = ['toEqual', 'toStrictEqual', 'toMatchObject'] as const;

/** How many objects are searched for a collection. Getters can make a graph endless. */
const MAX_SEARCHED = 100_000;

type Name = (typeof NAMES)[number];

/** What is needed of the `this` that Jest gives to a matcher. */
interface JestContext {
  readonly promise: string;
  readonly utils: {
    matcherHint(name: string, received: undefined, expected: undefined, options: { promise: string }): string;
    printDiffOrStringify(expected: unknown, actual: unknown, ...options: [string, string, boolean]): string;
  };
}

type JestMatcher = (this: JestContext, ...args: unknown[]) => { readonly pass: boolean; message(): string };

interface Rewrite {
  readonly text: string;
  /** Native data to diff. `toMatchObject` has none, since a diff would show the fields that it ignores. */
  readonly data?: { readonly expected: unknown; readonly actual: unknown };
  /** Whether the runner's own output is still of use: it traverses a lazy iterable, which `text` does not. */
  readonly isAddition: boolean;
}

function holdsCollection(...values: unknown[]): boolean {
  const reached = new Set(values.filter(isObject));
  for (const each of reached) {
    if (isRich(each) || isReadonlyView(each)) return true;
    if (reached.size > MAX_SEARCHED) continue;
    for (const [part] of partsOf(anatomyOf(each))) if (isObject(part)) reached.add(part);
  }
  return false;
}

/** `undefined` leaves the failure to the runner, as it does for one under `.not`. */
function rewrite(name: Name, comparison: Comparison | undefined): Rewrite | undefined {
  if (comparison === undefined) return undefined;
  const { actual, expected, context, testers } = comparison;
  if (!ifPossible(() => holdsCollection(expected, actual))) return undefined;
  const equality = asEquality(matchesUnder(context, testers));
  const difference = firstDifference(expected, actual, equality);
  if (difference === undefined) return undefined;
  const text = valueFailure(expected, actual, equality).lines.join('\n');
  const isAddition = isLazy(difference.expected) && isLazy(difference.actual);
  if (name === 'toMatchObject') return { text, isAddition };
  const parts = richDifference(expected, actual, equality) ?? comparison;
  return { text, isAddition, data: { expected: excerpt(parts.expected), actual: excerpt(parts.actual) } };
}

function wrapForJest(name: Name, matcher: JestMatcher): JestMatcher {
  return function (actual, expected, ...more) {
    let comparison: Comparison | undefined;
    const result = observeComparison(
      expected,
      (seen) => (comparison = seen),
      () => matcher.call(this, actual, expected, ...more),
    );
    const message = (): string => {
      const { text, data, isAddition } = rewrite(name, comparison) ?? {};
      if (text === undefined) return result.message();
      if (isAddition) return `${text}\n\n${result.message()}`;
      const hint = this.utils.matcherHint(name, undefined, undefined, { promise: this.promise });
      const diff = data && this.utils.printDiffOrStringify(data.expected, data.actual, 'Expected', 'Received', false);
      return [hint, text, ...(diff && !diff.endsWith('serializes to the same string') ? [diff] : [])].join('\n\n');
    };
    return result.pass ? result : { ...result, message };
  };
}

function wrapForVitest(name: Name, matcher: (...args: unknown[]) => unknown): typeof matcher {
  return function wrapped(this: unknown, ...args: unknown[]): unknown {
    let comparison: Comparison | undefined;
    try {
      return observeComparison(
        args[0],
        (seen) => (comparison = seen),
        () => matcher.apply(this, args),
      );
    } catch (error) {
      if (!isObject(error) || !('showDiff' in error)) throw error;
      const { text, data, isAddition } = rewrite(name, comparison) ?? {};
      if (text === undefined) throw error;
      Object.assign(error, { message: text }, isAddition ? {} : (data ?? { showDiff: false }));
      startStackAbove(wrapped, error);
      throw error;
    }
  };
}

/** Wraps the equality matchers of `expect`. Vitest has them as methods of an assertion, and Jest in a global table. */
export function rewriteEqualityMessages(expect: (value: unknown) => unknown): void {
  const assertion = expect(undefined);
  if (!isObject(assertion)) return;
  const methods: object = Object.getPrototypeOf(assertion);
  const table: Partial<Record<Name, JestMatcher>> | undefined = Reflect.get(
    globalThis,
    Symbol.for('$$jest-matchers-object'),
  )?.matchers;
  for (const name of NAMES) {
    if (hasMethod(methods, name)) methods[name] = wrapForVitest(name, methods[name]);
    else if (table?.[name]) table[name] = wrapForJest(name, table[name]);
  }
}
