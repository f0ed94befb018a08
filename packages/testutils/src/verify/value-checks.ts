/** The checks on single values: equality, identity, class and sign. */
import { equals, hash, hasValueEquality } from '@rich-collections/api';
import { checkFunction, illegalArgument } from '../values/arguments.js';
import { classNameOf, hasMethod, isObject, isRich, isStored } from '../values/contents.js';
import type { Equality } from '../values/equality.js';
import { nounFor, show } from '../values/show.js';
import type { Class, Codec } from './assertions.js';
import { richDifference } from './differences.js';
import { explain } from './explanation.js';
import { report, type CheckResult, type Failure } from './failure.js';
import { locate, showBoth } from './paths.js';

function kindNote(expected: unknown, actual: unknown): string[] {
  const areCollections = [expected, actual].every((each) => isStored(each) || isRich(each));
  if (!areCollections || (nounFor(expected) === nounFor(actual) && isRich(expected) === isRich(actual))) return [];
  return ["Only this library's collections of one kind can be equal. To compare elements, use assertIterablesEqual."];
}

/** The failure for two values that `equality` tells apart. It describes only their first difference. */
export function valueFailure(expected: unknown, actual: unknown, equality: Equality): Failure {
  const { difference, note } = explain(expected, actual, equality);
  const lines = difference
    ? report(`Values differ ${locate(difference)}`, note)
    : report(`Expected ${showBoth(expected, actual).join(', but found ')}`, note, kindNote(expected, actual));
  return { lines, difference, expected, actual, comparable: true };
}

export function areEqual(equality: Equality, expected: unknown, actual: unknown): CheckResult {
  if (equality.equals(expected, actual)) return undefined;
  return richDifference(expected, actual, equality) ?? valueFailure(expected, actual, equality);
}

export function areNotEqual(equality: Equality, unexpected: unknown, actual: unknown): CheckResult {
  if (!equality.equals(unexpected, actual)) return undefined;
  const headline = `Expected a value not equal to ${show(unexpected)}, but found ${show(actual)}`;
  return { lines: [headline], expected: unexpected, actual };
}

export function areSame(expected: unknown, actual: unknown): CheckResult {
  if (Object.is(expected, actual)) return undefined;
  const isLookAlike = isObject(actual) && (equals(expected, actual) || show(expected) === show(actual));
  const found = isLookAlike
    ? `another object that ${equals(expected, actual) ? 'equals it' : 'prints alike'}`
    : show(actual);
  return {
    lines: [`Expected ${show(expected)} itself, but found ${found}`],
    expected,
    actual,
    comparable: !isLookAlike,
  };
}

export function areNotSame(unexpected: unknown, actual: unknown): CheckResult {
  if (!Object.is(unexpected, actual)) return undefined;
  return {
    lines: [`Expected two distinct values, but both are the same ${show(actual)}`],
    expected: unexpected,
    actual,
  };
}

/** How `value` breaks the contract of `equals` and `hashCode` on its own, if it does. */
function violationBy(value: unknown): string | undefined {
  if (!hasValueEquality(value) || !('equals' in value)) return undefined;
  if (!value.equals(value)) return `${show(value)} does not equal itself`;
  for (const unrelated of [null, undefined, {}]) {
    try {
      if (value.equals(unrelated)) return `${show(value)} claims to equal ${show(unrelated)}`;
    } catch (error) {
      return `${show(value)} should answer equals(${show(unrelated)}) with false, but throws ${show(error)}`;
    }
  }
  return hash(value) === hash(value) ? undefined : `The hash code of ${show(value)} changes from call to call`;
}

function violationBetween(one: unknown, other: unknown, equality: Equality): string | undefined {
  const [first, second] = [show(one), show(other)];
  if (!equality.equals(other, one)) return `equals is not symmetric: ${first} equals ${second}, but not the reverse`;
  // Objects that are equal only by contents owe each other no hash code.
  if (!equals(one, other) || hash(one) === hash(other)) return undefined;
  const codes = [one, other].map((each) => show(hasMethod(each, 'hashCode') ? each.hashCode() : hash(each)));
  return `${first} equals ${second}, but their hash codes differ: ${codes.join(' and ')}`;
}

export function areEqualWithHashCode(equality: Equality, expected: unknown, actual: unknown): CheckResult {
  const unequal = areEqual(equality, expected, actual);
  if (unequal) return unequal;
  const violation = violationBy(expected) ?? violationBy(actual) ?? violationBetween(expected, actual, equality);
  return violation === undefined ? undefined : { lines: [violation], expected, actual };
}

function isEqualCopy(
  equality: Equality,
  original: unknown,
  copy: unknown,
  name: string,
  mayBeShared: boolean,
): CheckResult {
  if (copy === original && !mayBeShared) {
    return { lines: [`The ${name} is the original itself: ${show(original)}`], expected: original, actual: copy };
  }
  const failure = areEqualWithHashCode(equality, original, copy);
  return failure && { ...failure, lines: report(`The ${name} does not match the original`, failure.lines) };
}

export function clonesShallowly(equality: Equality, value: unknown): CheckResult {
  if (!hasMethod(value, 'clone')) throw illegalArgument('an object with a clone() method', value);
  return isEqualCopy(equality, value, value.clone(), 'clone', false);
}

export function survivesSerialization(equality: Equality, value: unknown, codec: Codec<unknown, unknown>): CheckResult {
  if (!hasMethod(codec, 'serialize') || !hasMethod(codec, 'deserialize')) {
    throw illegalArgument('an object with the functions serialize and deserialize', codec);
  }
  // An immutable collection may be read back as the same object, as the shared empty ones are.
  const mayBeShared = !isObject(value) || ('form' in value && value.form === 'immutable');
  return isEqualCopy(equality, value, codec.deserialize(codec.serialize(value)), 'deserialized copy', mayBeShared);
}

/** Explains a failed `instanceof` when the class of `value` has the same name as `type`. */
export function sameClassNameNote(type: Class<unknown>, value: unknown): string[] {
  if (!isObject(value) || classNameOf(value) !== type.name) return [];
  return [
    `Its class is another ${type.name}, from a second loaded copy of a module or from outside the test's sandbox.`,
  ];
}

function classFailure(start: string, type: Class<unknown>, actual: unknown, note: string[]): Failure {
  const found = isRich(actual)
    ? `${Object.prototype.toString.call(actual).slice('[object '.length, -1)}: ${show(actual)}`
    : show(actual);
  return { lines: report(`${start} instance of ${type.name}, but found ${found}`, note), expected: type.name, actual };
}

export function isInstanceOf(type: Class<unknown>, actual: unknown): CheckResult {
  checkFunction(type, 'a class');
  return actual instanceof type
    ? undefined
    : classFailure('Expected an', type, actual, sameClassNameNote(type, actual));
}

export function isNotInstanceOf(type: Class<unknown>, actual: unknown): CheckResult {
  checkFunction(type, 'a class');
  return actual instanceof type ? classFailure('Expected no', type, actual, []) : undefined;
}

/** Makes a check that a number or bigint satisfies `accepts`. `description` names that condition in a failure. */
export function hasSign(description: string, accepts: (value: number) => boolean): (actual: unknown) => CheckResult {
  return (actual) => {
    if (typeof actual !== 'number' && typeof actual !== 'bigint') throw illegalArgument('a number or a bigint', actual);
    if (accepts(Number(actual))) return undefined;
    return { lines: [`Expected ${description}, but found ${show(actual)}`], expected: description, actual };
  };
}
