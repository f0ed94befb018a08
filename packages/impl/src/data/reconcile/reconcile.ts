// Walks `previous` and `next` in step. Arrays and plain objects are compared before they are converted, so that a row that
// has not changed is never built. Any other plain data is converted first, and then entered like a collection in `next`.
// It recurses from plain loops, so that 1,000 levels fit on the stack.
import { equals, type FromPlain, type ObjectForm, type Predicate2, type ReconcileOptions } from '@rich-collections/api';
import { PersistentList } from '../../collections/list/persistent-list.js';
import { ABSENT } from '../../support/absent.js';
import { newArray } from '../../support/arrays.js';
import { isNativeArray } from '../../support/built-ins.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { checkKeyFunction, illegal } from '../../support/checks.js';
import { factsOf, isMap, kindOf } from '../../support/kinds.js';
import { MAX_ARRAY_SIZE } from '../../support/limits.js';
import { isPlainObject } from '../../support/plain.js';
import { asResult } from '../../support/results.js';
import { isRecord, type Fields } from '../../values/records/fields.js';
import { ValueRecord } from '../../values/records/record.js';
import { isTuple } from '../../values/tuple.js';
import { areAlike, entriesOf, type Entry, type Keyed } from '../parts.js';
import { conversionFromPlain, namesOf, recordWith } from '../plain/from-plain.js';
import { checkOptions } from '../plain/options.js';
import { inStep, isObject } from '../walk.js';
import { positionsOf } from './positions.js';
import { versionOf, withElements, withEntries } from './rebuilding.js';

function areIdentical<T>(one: readonly T[], other: readonly T[], same: Predicate2<T, T> = Object.is): boolean {
  return one.length === other.length && one.every((each, i) => same(each, other[i]));
}

function reconciled(previous: unknown, next: unknown, options: ReconcileOptions): unknown {
  const { key, objects } = options;
  if (typeof key === 'function') checkKeyFunction(key);
  else if (key !== undefined && typeof key !== 'string') throw illegal("a field's name or a function for key", key);
  const conversion = conversionFromPlain(options);
  const { path } = conversion;

  // Each is given the containers that `entererOf` chooses it for.
  const [inFields, inElements, inEntries] = [fields, elements, entries].map((enter) =>
    inStep<object>(conversion, enter as never),
  );

  /** How to enter `value`, if it is a container. A bag or an interval may have more elements than fit in memory. */
  function entererOf(value: object): typeof inFields | undefined {
    if (value instanceof PersistentList) return inElements;
    if (value instanceof ValueRecord || isRecord(value) || isPlainObject(value)) return inFields;
    if (isNativeArray(value) || isTuple(value)) return inElements;
    const facts = factsOf(value);
    if (facts?.isKeyed || kindOf(value) === 'set') return inEntries;
    return facts?.isStored && (value as Keyed).size() <= MAX_ARRAY_SIZE ? inElements : undefined; // It has a size.
  }

  /** The result for `next`, which `isData` that `fromPlain` would convert, unless it lies in a record or collection. */
  function part(previous: unknown, next: unknown, isData: boolean): unknown {
    if (!isObject(previous) || !isObject(next)) return isData ? conversion.root(next) : next;
    const enter = entererOf(previous);
    const isPlain = enter === inFields ? isPlainObject(next) : isNativeArray(next);
    if (isData) {
      const canWait = isPlain && (enter === inElements || (enter === inFields && objects !== 'maps'));
      return canWait ? enter(previous, next) : part(previous, conversion.root(next), false);
    }
    if (previous === next) return next;
    if (enter && enter === entererOf(next) && !isPlain) return enter(previous, next);
    return areAlike(previous, next) && equals(previous, next) ? previous : next;
  }

  function partAt(step: unknown, previous: unknown, next: unknown, isData: boolean): unknown {
    if (!isObject(next)) return next;
    path.push(step);
    const result = part(previous, next, isData);
    path.pop();
    return result;
  }

  function fields(previous: Fields, next: Fields): object {
    const isData = isPlainObject(next);
    const names = isData ? namesOf(next, conversion) : Object.keys(next);
    const oldNames = Object.keys(previous);
    let isPrevious = names.length === oldNames.length && !isPlainObject(previous);
    let isNext = !isData;
    const values = Object.values(next);
    for (let i = 0; i < names.length; i++) {
      const name = names[i];
      const old = name === oldNames[i] || Object.hasOwn(previous, name) ? previous[name] : ABSENT;
      const value = partAt(name, old, values[i], isData);
      isPrevious &&= Object.is(value, old);
      isNext &&= Object.is(value, values[i]);
      values[i] = value;
    }
    return isPrevious ? previous : isNext ? next : recordWith(names, (i) => values[i], conversion);
  }

  function elements(previous: Iterable<unknown>, next: Iterable<unknown>): object {
    const isData = isNativeArray(next);
    const isList = previous instanceof PersistentList;
    const olds = isList ? previous.toArray() : arrayOf(previous);
    const news = isData ? next : arrayOf(next);
    const parts = newArray(news.length);
    for (let i = 0; i < parts.length; i++) parts[i] = partAt(i, olds[i], news[i], isData);
    if (areIdentical(parts, olds) && (isData ? isList : areAlike(previous, next))) return previous;
    if (key !== undefined && (isData || kindOf(next) === 'list')) matchByKey(olds, parts);
    if (isData) return PersistentList.of(parts);
    return areIdentical(parts, news) ? next : (withElements(next, parts) ?? next);
  }

  /** `parts` have been matched by index. This matches again each one whose key was elsewhere, and is unique in both lists. */
  function matchByKey(olds: readonly unknown[], parts: unknown[]): void {
    const [oldPosition, newPosition] = [positionsOf(olds, keyOf), positionsOf([...parts], keyOf)];
    parts.forEach((each, i) => {
      const found = each === olds[i] ? undefined : keyOf(each);
      if (found === undefined || equals(found, keyOf(olds[i])) || newPosition(found) < 0) return;
      parts[i] = partAt(i, olds[oldPosition(found)], each, false);
    });
  }

  function keyOf(element: unknown): unknown {
    if (!isObject(element)) return undefined;
    if (typeof key === 'function') return conversion.root(key(element)) ?? undefined;
    // Any object can be asked for a field, and this runs only if there is a key.
    return (isMap(element) ? element.get(key) : (element as Fields)[key as string]) ?? undefined;
  }

  function entries(previous: Keyed, next: Keyed): object {
    const olds = entriesOf(previous);
    const news = entriesOf(next);
    const oldPosition = positionsOf(olds, (entry) => entry[0]);
    const sources: number[] = [];
    const parts: Entry[] = [];
    for (let i = 0; i < news.length; i++) {
      const newKey = news[i][0];
      const source = i < olds.length && equals(olds[i][0], newKey) ? i : oldPosition(newKey);
      const old = olds[source] ?? [];
      const shared = partAt(newKey, old[0], newKey, false);
      sources.push(Object.is(shared, old[0]) ? source : -1);
      parts.push([shared, partAt(newKey, old[1], news[i][1], false)]);
    }
    const isAlike = areAlike(previous, next);
    if (isAlike && areIdentical(parts, olds, areIdentical)) return previous;
    const result =
      (isAlike && versionOf(previous, olds, parts, sources, next.size())) ||
      (areIdentical(parts, news, areIdentical) ? next : withEntries(next, parts));
    // A strategy may keep equal keys apart, and they would become one if both were replaced by the previous key.
    return result?.size() === next.size() ? result : next;
  }

  return part(previous, next, true);
}

/**
 * What `fromPlain(next)` gives, but each part that equals the part of `previous` in the same place is that very part. If
 * all does, it gives `previous`. So after a refetch, `===` tells what has changed. O(n).
 *
 * Equal Dates count, and a record's fields may be in any order. A collection of another class, order, strategy or comparator
 * is another part. Records and immutable collections in `next` are entered too, but plain data in them is left as it is.
 * A map or set that changed a little is a version of the previous one where its order allows, so that `diff` stays cheap.
 *
 * With `key`, the elements of lists are matched by that, so a row that has moved is still the same row. One that has no
 * key, or whose key repeats, is matched by index.
 *
 * @throws IllegalArgumentError for what `fromPlain` refuses.
 * @example
 * const before = fromPlain([{ id: 1 }, { id: 2 }]);
 * reconcile(before, [{ id: 2 }], { key: 'id' }).get(0) === before.get(1); // true
 */
export function reconcile<T, Objects extends ObjectForm = 'records'>(
  previous: unknown,
  next: T,
  options: ReconcileOptions<NoInfer<T>, Objects> = {},
): FromPlain<T, Objects> {
  return asResult(reconciled(previous, next, checkOptions(options)));
}
