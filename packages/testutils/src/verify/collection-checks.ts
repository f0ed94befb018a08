/** The checks that compare two whole collections. */
import { checkIterable } from '../values/arguments.js';
import { kindOf } from '../values/contents.js';
import type { Equality } from '../values/equality.js';
import { isKeyedKind, KINDS, type StoredKind } from '../values/kinds.js';
import { show } from '../values/show.js';
import { bufferSides, checkedEntries } from './alignment.js';
import { pluralOf } from './count-difference.js';
import { difference, unorderedDifference } from './differences.js';
import type { CheckResult } from './failure.js';
import { orderDifference } from './order-difference.js';

type Comparison = (equality: Equality, expected: Iterable<unknown>, actual: Iterable<unknown>) => CheckResult;

/**
 * Runs `compare` unless `actual` is of another kind. An array or other iterable without a kind is accepted as any kind.
 */
function ofKind(kind: StoredKind, compare: Comparison): Comparison {
  return (equality, expected, actual) => {
    checkIterable(expected);
    if ((kindOf(checkIterable(actual)) ?? kind) === kind) return compare(equality, expected, actual);
    return {
      lines: [`Expected a ${KINDS[kind].noun}, but found ${show(actual)}`],
      expected: kind,
      actual: kindOf(actual),
    };
  };
}

function inOrder(kind: StoredKind): Comparison {
  const sequenceOf = (values: Iterable<unknown>): Iterable<unknown> =>
    isKeyedKind(kind) ? Array.from(checkedEntries(values), ([key]) => key) : values;
  const headline = `${pluralOf(kind)} have the same ${isKeyedKind(kind) ? 'entries' : 'elements'}, but their order differs`;
  return (equality, expected, actual) => {
    const sides = bufferSides(kind, expected, actual);
    return (
      unorderedDifference(kind, sides, equality) ??
      orderDifference(headline, sequenceOf(sides.expected), sequenceOf(sides.actual), equality)
    );
  };
}

export function equalAs(kind: StoredKind): Comparison {
  return ofKind(kind, (equality, expected, actual) => difference(kind, expected, actual, equality));
}

export function equalAsSorted(kind: StoredKind): Comparison {
  return ofKind(kind, inOrder(kind));
}

export function iterablesEqual(
  equality: Equality,
  expected: Iterable<unknown>,
  actual: Iterable<unknown>,
): CheckResult {
  // The elements of a map are its values, but two maps with different keys must not count as equal.
  const kind = kindOf(actual);
  if (kind !== undefined && kind === kindOf(expected) && KINDS[kind].valuesPerKey === 'one')
    return equalAsSorted(kind)(equality, expected, actual);
  return orderDifference('Iterables differ', checkIterable(expected), checkIterable(actual), equality);
}
