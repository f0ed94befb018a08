import { IllegalArgumentError } from '@rich-collections/api';
import { illegalArgument } from '../values/arguments.js';
import { countWithNoun } from '../values/show.js';
import { AssertionError } from './assertion-error.js';
import type { Assertions, Class } from './assertions.js';
import { equalAs, equalAsSorted, iterablesEqual } from './collection-checks.js';
import * as elements from './element-checks.js';
import { excerpt } from './excerpt.js';
import type { CheckResult, Failure } from './failure.js';
import * as keys from './key-checks.js';
import * as positions from './position-checks.js';
import { attempt, hasCause, threw } from './throw-checks.js';
import * as values from './value-checks.js';

/** `Error`, typed so that `captureStackTrace` is optional: not every JavaScript engine has it. */
const errorClass: { readonly name: string; captureStackTrace?(error: object, entry: CallableFunction): void } = Error;

/** The error for `failure`, with a stack that starts at the caller of `entry`. */
function errorFor(failure: Failure, message: string | undefined, entry: CallableFunction): AssertionError {
  const { lines, expected, actual, comparable = false, cause } = failure;
  const text = (message ? [message, ...lines] : lines).join('\n');
  const error = new AssertionError(text, excerpt(expected), excerpt(actual), comparable);
  if (cause !== undefined) error.cause = cause;
  errorClass.captureStackTrace?.(error, entry);
  return error;
}

function throwIfFailed(failure: CheckResult, message: string | undefined, entry: CallableFunction): void {
  if (failure !== undefined) throw errorFor(failure, message, entry);
}

function checkMessage(message: unknown): string | undefined {
  if (message !== undefined && typeof message !== 'string') throw illegalArgument('a string as the message', message);
  return message;
}

/** The assertion that takes the arguments of `check`, and then a message. `Assertions` gives it its exact type. */
function assertion(check: (...args: never[]) => CheckResult): (...args: unknown[]) => void {
  return function assert(...args: unknown[]): void {
    if (args.length < check.length) {
      throw new IllegalArgumentError(`Expected ${countWithNoun(check.length, 'argument')}, but got ${args.length}`);
    }
    const message = checkMessage(args[check.length]);
    throwIfFailed(Reflect.apply(check, undefined, args), message, assert);
  };
}

/**
 * The assertion that takes a collection and then one or more items. With no items it could never fail, so it throws.
 */
function variadic<A>(check: (actual: A, items: unknown[]) => CheckResult): (actual: A, ...items: unknown[]) => void {
  return function assert(actual: A, ...items: unknown[]): void {
    if (items.length === 0) throw new IllegalArgumentError('Expected items after the collection, but got none');
    throwIfFailed(check(actual, items), undefined, assert);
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

/**
 * Assertions on collections, for any test runner. A failure throws an {@link AssertionError} that says what differs.
 *
 * @example
 * Verify.assertSize(3, list);
 * Verify.assertContainsKeyValue(3, '3', map, 'after loading');
 */
export const Verify: Assertions = Object.freeze({
  assertEmpty: assertion(elements.isEmpty),
  assertNotEmpty: assertion(elements.isNotEmpty),
  assertSize: assertion(elements.hasSize),
  assertContains: assertion(elements.contains),
  assertNotContains: assertion(elements.doesNotContain),
  assertContainsAll: variadic(elements.containsAll),
  assertContainsNone: variadic(elements.containsNone),
  assertCount: assertion(elements.hasCount),
  assertAllSatisfy: assertion(elements.allSatisfy),
  assertAnySatisfy: assertion(elements.anySatisfy),
  assertNoneSatisfy: assertion(elements.noneSatisfy),

  assertContainsKey: assertion(keys.containsKey),
  assertNotContainsKey: assertion(keys.doesNotContainKey),
  assertContainsKeyValue: assertion(keys.containsEntry),
  assertContainsAllKeyValues: variadic(keys.containsAllEntries),
  assertContainsEntry: assertion(keys.containsEntry),
  assertContainsAllEntries: variadic(keys.containsAllEntries),

  assertItemAtIndex: assertion(positions.hasItemAtIndex),
  assertStartsWith: variadic(positions.startsWith),
  assertEndsWith: variadic(positions.endsWith),
  assertBefore: assertion(positions.comesBefore),

  assertIterablesEqual: assertion(iterablesEqual),
  assertListsEqual: assertion(equalAs('list')),
  assertStacksEqual: assertion(equalAs('stack')),
  assertSetsEqual: assertion(equalAs('set')),
  assertBagsEqual: assertion(equalAs('bag')),
  assertMapsEqual: assertion(equalAs('map')),
  assertMultimapsEqual: assertion(equalAs('multimap')),
  assertSortedSetsEqual: assertion(equalAsSorted('set')),
  assertSortedBagsEqual: assertion(equalAsSorted('bag')),
  assertSortedMapsEqual: assertion(equalAsSorted('map')),

  assertEquals: assertion(values.areEqual),
  assertNotEquals: assertion(values.areNotEqual),
  assertSame: assertion(values.areSame),
  assertNotSame: assertion(values.areNotSame),
  assertEqualsAndHashCode: assertion(values.areEqualWithHashCode),
  assertShallowClone: assertion(values.clonesShallowly),
  assertPostSerializedEqualsAndHashCode: assertion(values.survivesSerialization),
  assertInstanceOf: assertion(values.isInstanceOf),
  assertNotInstanceOf: assertion(values.isNotInstanceOf),
  assertPositive: assertion(values.hasSign('a positive number', (value) => value > 0)),
  assertNegative: assertion(values.hasSign('a negative number', (value) => value < 0)),
  assertZero: assertion(values.hasSign('zero', (value) => value === 0)),
  assertThrows,
  assertThrowsWithCause,
  fail,
});
