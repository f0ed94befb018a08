/** An expectation is a {@link Matcher}, an array of expectations, or a value that the result must equal. */
import { equals } from '@rich-collections/api';
import { isTuple } from '../../values/contents.js';
import { groupsEqualElements } from '../../values/kinds.js';
import { listing, show, type Style } from '../../values/show.js';
import {
  asEntries,
  contentsAfterAdding,
  contentsOf,
  isCollection,
  isMapShape,
  isUnordered,
  itemsOf,
  type Contents,
  type Readable,
  type Shape,
} from './shape.js';

export class Matcher {
  constructor(
    readonly accepts: (actual: unknown) => boolean,
    readonly describe: () => string,
    /** The shape of the collection that is expected, if one is. */
    readonly shape?: Shape,
  ) {}
}

export function matches(actual: unknown, expected: unknown): boolean {
  if (actual === expected) return true;
  if (expected instanceof Matcher) return expected.accepts(actual);
  if (!Array.isArray(expected)) return equals(expected, actual);
  return (
    Array.isArray(actual) && actual.length === expected.length && expected.every((each, i) => matches(actual[i], each))
  );
}

export function matchesInAnyOrder(actual: Contents, expected: Contents): boolean {
  const unmatched = actual.slice();
  for (const each of expected) {
    const index = unmatched.findIndex((candidate) => matches(candidate, each));
    if (index < 0) return false;
    unmatched.splice(index, 1);
  }
  return unmatched.length === 0;
}

export function inAnyOrder(expected: Contents): Matcher {
  return new Matcher(
    (actual) => Array.isArray(actual) && matchesInAnyOrder(actual, expected),
    () => `${showInDetail(expected)} in any order`,
  );
}

export function sameInstance(expected: unknown, description: string): Matcher {
  return new Matcher(
    (actual) => actual === expected,
    () => description,
  );
}

function memberOf(value: unknown, name: string): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  const member: unknown = Reflect.get(value, name);
  return typeof member === 'function' ? member.call(value) : member;
}

/** An object whose properties, or the results of its methods of those names, are as expected. */
export function having(members: Record<string, unknown>): Matcher {
  return new Matcher(
    (actual) => Object.entries(members).every(([name, expected]) => matches(memberOf(actual, name), expected)),
    () =>
      `{${Object.entries(members)
        .map(([name, expected]) => `${name}: ${showInDetail(expected)}`)
        .join(', ')}}`,
  );
}

export function pairOf(one: unknown, two: unknown): Matcher {
  return new Matcher(
    (actual) => matches(actual, [one, two]) && matches(memberOf(actual, 'getTwo'), two),
    () => `the pair ${showInDetail([one, two])}`,
  );
}

export function iteratorOver(expected: Contents): Matcher {
  // An object with a next() is taken to be an iterable iterator; if it is not one, reading it fails the check.
  const read = (actual: object): unknown[] => itemsOf(actual as Iterable<unknown>);
  return new Matcher(
    (actual) => typeof actual === 'object' && actual !== null && 'next' in actual && matches(read(actual), expected),
    () => `an iterator over ${showInDetail(expected)}`,
  );
}

/** Whether look-ups agree with iteration, and go by the hashing strategy or comparator that the shape declares. */
function findsAll(actual: Readable, shape: Shape, contents: Contents): boolean {
  const { alias = (sample: unknown): unknown => sample } = shape.values ?? shape;
  if (groupsEqualElements(shape.kind)) return contents.every((each) => actual.contains(alias(each)));
  if (isMapShape(shape)) return asEntries(contents).every(([key, value]) => matches(actual.get(alias(key)), value));
  if (shape.values === undefined) return true;
  return (
    memberOf(actual.get(undefined), 'kind') === shape.values.kind &&
    asEntries(contents).every(([key, value]) => actual.containsKeyAndValue(key, alias(value)))
  );
}

/** A collection of that shape to which `items` have been added in order. */
export function collectionOf(shape: Shape, items: Contents): Matcher {
  const accepts = (actual: unknown): boolean => {
    if (!isCollection(actual) || actual.kind !== shape.kind || actual.form !== shape.form) return false;
    const expected = contentsAfterAdding(shape, items);
    const contents = contentsOf(actual);
    const isSame = isUnordered(shape) ? matchesInAnyOrder(contents, expected) : matches(contents, expected);
    return isSame && actual.size() === expected.length && findsAll(actual, shape, contents);
  };
  const describe = (): string => {
    const contents = contentsAfterAdding(shape, items);
    const notes = [
      isUnordered(shape) ? ' in any order' : '',
      shape.values ? ` with values in ${shape.values.kind}s` : '',
      (shape.values ?? shape).alias ? ' that also finds their aliases' : '',
    ];
    return showCollection(shape, contents, contents.length, DETAILED_BUDGET) + notes.join('');
  };
  return new Matcher(accepts, describe, shape);
}

/** Far more than `Verify` shows, since a broken contract may be visible in any part of a result. */
const DETAILED_BUDGET = 2000;

/** The style of a `ContractError`. It shows a collection's form, and traverses a lazy iterable. */
const DETAILED: Style = {
  maxItems: 30,
  showSpecial(value, budget) {
    if (value instanceof Matcher) return value.describe();
    if (typeof value === 'function') return ('label' in value ? String(value.label) : value.name) || 'callback';
    // The model's entries are arrays, and an actual pair must not seem to differ from one.
    if (isTuple(value)) return show([...value], budget, DETAILED);
    try {
      return isCollection(value) ? showCollection(value, contentsOf(value), value.size(), budget) : undefined;
    } catch (error) {
      return `a collection that throws ${String(error)} when it is read`;
    }
  },
};

function showCollection({ kind, form }: Partial<Shape>, contents: Contents, size: number, budget: number): string {
  // The omitted items are not counted, because the contents of an endless iterable have been cut short.
  const body = listing(contents, (each, left) => show(each, left, DETAILED), undefined, budget, DETAILED.maxItems);
  const sizeNote = size === contents.length ? '' : ` whose size() is ${size}`;
  return `${form === undefined ? '' : `${form} `}${kind} [${body}]${sizeNote}`;
}

export function showInDetail(value: unknown): string {
  return show(value, DETAILED_BUDGET, DETAILED);
}
