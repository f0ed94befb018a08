import { IllegalArgumentError } from '@rich-collections/api';
import { illegalArgument } from '../values/arguments.js';
import { deepEquality, libraryEquality, type Equality } from '../values/equality.js';
import { countWithNoun, show } from '../values/show.js';
import { AssertionError, startStackAbove } from './assertion-error.js';
import type { Assertions, Class, DeepAssertions } from './assertions.js';
import { equalAs, equalAsSorted, iterablesEqual } from './collection-checks.js';
import * as elements from './element-checks.js';
import { excerpt } from './excerpt.js';
import type { CheckResult, Failure } from './failure.js';
import * as keys from './key-checks.js';
import * as positions from './position-checks.js';
import { attempt, hasCause, threw } from './throw-checks.js';
import * as values from './value-checks.js';

/** The error for `failure`, with a stack that starts at the caller of `entry`. */
function errorFor(failure: Failure, message: string | undefined, entry: CallableFunction): AssertionError {
  const { lines, expected, actual, comparable = false, difference, cause } = failure;
  const text = (message ? [message, ...lines] : lines).join('\n');
  // Jest would bury a path under the two values, and values that print alike tell nothing.
  const showValues = comparable && difference === undefined && show(expected) !== show(actual);
  const error = new AssertionError(text, excerpt(expected), excerpt(actual), comparable, showValues);
  if (cause !== undefined) error.cause = cause;
  startStackAbove(entry, error);
  return error;
}

function throwIfFailed(failure: CheckResult, message: string | undefined, entry: CallableFunction): void {
  if (failure !== undefined) throw errorFor(failure, message, entry);
}

function checkMessage(message: unknown): string | undefined {
  if (message !== undefined && typeof message !== 'string') throw illegalArgument('a string as the message', message);
  return message;
}

/** `Assertions` gives each its exact type. */
type Assertion = (...args: unknown[]) => void;

type ComparingCheck = (equality: Equality, ...args: never[]) => CheckResult;

/** The assertion that takes the `arity` arguments of `check`, and then a message. */
function assertion(check: (...args: never[]) => CheckResult, arity: number = check.length): Assertion {
  return function assert(...args: unknown[]): void {
    if (args.length < arity) {
      throw new IllegalArgumentError(`Expected ${countWithNoun(arity, 'argument')}, but got ${args.length}`);
    }
    const message = checkMessage(args[arity]);
    throwIfFailed(Reflect.apply(check, undefined, args), message, assert);
  };
}

/**
 * The assertion that takes a collection and then one or more items. With no items it could never fail, so it throws.
 */
function variadic<A>(
  check: (equality: Equality, actual: A, items: unknown[]) => CheckResult,
  newEquality: () => Equality,
): (actual: A, ...items: unknown[]) => void {
  return function assert(actual: A, ...items: unknown[]): void {
    if (items.length === 0) throw new IllegalArgumentError('Expected items after the collection, but got none');
    throwIfFailed(check(newEquality(), actual, items), undefined, assert);
  };
}

function assertThrows<E>(type: Class<E>, code: () => unknown, message?: string): E {
  checkMessage(message);
  const outcome = attempt([type], code);
  throwIfFailed(threw(type, outcome), message, assertThrows);
  return outcome.value as E; // Otherwise `throwIfFailed` has thrown.
}

function assertThrowsWithCause<E, C>(
  type: Class<E>,
  causeType: Class<C>,
  code: () => unknown,
  message?: string,
): E & { readonly cause: C } {
  checkMessage(message);
  const outcome = attempt([type, causeType], code);
  throwIfFailed(threw(type, outcome) ?? hasCause(causeType, outcome.value), message, assertThrowsWithCause);
  return outcome.value as E & { readonly cause: C }; // Otherwise `throwIfFailed` has thrown.
}

function fail(message?: string, cause?: unknown): never {
  const lines = [checkMessage(message) || 'Failed'];
  throw errorFor({ lines, expected: undefined, actual: undefined, cause }, undefined, fail);
}

/** Every assertion, under the rule of equality that `newEquality` makes. */
function assertionsUnder(newEquality: () => Equality): Assertions {
  const comparing = (check: ComparingCheck): Assertion =>
    assertion((...args: never[]) => check(newEquality(), ...args), check.length - 1);
  return {
    assertEmpty: assertion(elements.isEmpty),
    assertNotEmpty: assertion(elements.isNotEmpty),
    assertSize: assertion(elements.hasSize),
    assertContains: comparing(elements.contains),
    assertNotContains: comparing(elements.doesNotContain),
    assertContainsAll: variadic(elements.containsAll, newEquality),
    assertContainsNone: variadic(elements.containsNone, newEquality),
    assertCount: assertion(elements.hasCount),
    assertAllSatisfy: assertion(elements.allSatisfy),
    assertAnySatisfy: assertion(elements.anySatisfy),
    assertNoneSatisfy: assertion(elements.noneSatisfy),

    assertContainsKey: comparing(keys.containsKey),
    assertNotContainsKey: comparing(keys.doesNotContainKey),
    assertContainsKeyValue: comparing(keys.containsEntry),
    assertContainsAllKeyValues: variadic(keys.containsAllEntries, newEquality),
    assertContainsEntry: comparing(keys.containsEntry),
    assertContainsAllEntries: variadic(keys.containsAllEntries, newEquality),

    assertItemAtIndex: comparing(positions.hasItemAtIndex),
    assertStartsWith: variadic(positions.startsWith, newEquality),
    assertEndsWith: variadic(positions.endsWith, newEquality),
    assertBefore: comparing(positions.comesBefore),

    assertIterablesEqual: comparing(iterablesEqual),
    assertListsEqual: comparing(equalAs('list')),
    assertStacksEqual: comparing(equalAs('stack')),
    assertSetsEqual: comparing(equalAs('set')),
    assertBagsEqual: comparing(equalAs('bag')),
    assertMapsEqual: comparing(equalAs('map')),
    assertMultimapsEqual: comparing(equalAs('multimap')),
    assertSortedSetsEqual: comparing(equalAsSorted('set')),
    assertSortedBagsEqual: comparing(equalAsSorted('bag')),
    assertSortedMapsEqual: comparing(equalAsSorted('map')),

    assertEquals: comparing(values.areEqual),
    assertNotEquals: comparing(values.areNotEqual),
    assertSame: assertion(values.areSame),
    assertNotSame: assertion(values.areNotSame),
    assertEqualsAndHashCode: comparing(values.areEqualWithHashCode),
    assertShallowClone: comparing(values.clonesShallowly),
    assertPostSerializedEqualsAndHashCode: comparing(values.survivesSerialization),
    assertInstanceOf: assertion(values.isInstanceOf),
    assertNotInstanceOf: assertion(values.isNotInstanceOf),
    assertPositive: assertion(values.hasSign('a positive number', (value) => value > 0)),
    assertNegative: assertion(values.hasSign('a negative number', (value) => value < 0)),
    assertZero: assertion(values.hasSign('zero', (value) => value === 0)),
    assertThrows,
    assertThrowsWithCause,
    fail,
  };
}

/**
 * Assertions on collections, for any test runner. A failure throws an {@link AssertionError} that says what differs.
 *
 * @example
 * Verify.assertSize(3, list);
 * Verify.assertContainsKeyValue(3, '3', map, 'after loading');
 * Verify.deep.assertListsEqual([{ id: 1 }], rows);
 */
export const Verify: Assertions & DeepAssertions = Object.freeze(
  // It is not enumerable, so that each key of `Verify` names an assertion. `defineProperty` does not add it to the type.
  Object.defineProperty(assertionsUnder(libraryEquality), 'deep', {
    value: Object.freeze(assertionsUnder(deepEquality)),
  }) as Assertions & DeepAssertions,
);
