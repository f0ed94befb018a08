import {
  IllegalArgumentError,
  IndexOutOfBoundsError,
  type ImmutableList,
  type ImmutableMap,
} from '@rich-collections/api';
import { ABSENT } from '../../support/absent.js';
import { isNativeArray } from '../../support/built-ins.js';
import { illegal } from '../../support/checks.js';
import { isMap, kindOf } from '../../support/kinds.js';
import { isPlainObject } from '../../support/plain.js';
import { show, showText } from '../../support/show.js';
import { isRecord, type Fields } from './fields.js';
import { withArrayElement, withoutArrayElement, withoutProperty, withProperty } from './plain-edits.js';

/** How to derive a changed container of one sort. */
export interface Editor<Container, Step> {
  with(container: Container, step: Step, value: unknown): unknown;
  /** The container has something at `step`. */
  without(container: Container, step: Step): unknown;
}

/** Changes records, and recognises those of this loaded copy of the library, which is quicker than going by their brand. */
export interface OwnRecords extends Editor<Fields, PropertyKey> {
  has(value: unknown): value is Fields;
}

/** Where one step of a path leads. */
class Place<Container, Step> {
  constructor(
    /** The place of the container itself, unless that is the root. */
    readonly outer: AnyPlace | undefined,
    private readonly container: Container,
    private readonly step: Step,
    /** What is there, or {@link ABSENT}. */
    readonly value: unknown,
    private readonly editor: Editor<Container, Step>,
  ) {}

  /** The container with `value` in this place. */
  with(value: unknown): unknown {
    return this.editor.with(this.container, this.step, value);
  }

  /** The container without this place. */
  without(): unknown {
    return this.editor.without(this.container, this.step);
  }
}

type AnyPlace = Pick<Place<unknown, unknown>, 'outer' | 'value' | 'with' | 'without'>;

export const MAPS: Editor<ImmutableMap<unknown, unknown>, unknown> = {
  with: (map, key, value) => map.newWithKeyValue(key, value),
  without: (map, key) => map.newWithoutKey(key),
};

export const LISTS: Editor<ImmutableList<unknown>, number> = {
  with: (list, index, value) => list.newWithAtIndex(index, value),
  without: (list, index) => list.newWithoutAtIndex(index),
};

const ARRAYS: Editor<readonly unknown[], number> = { with: withArrayElement, without: withoutArrayElement };

const OBJECTS: Editor<Fields, PropertyKey> = { with: withProperty, without: withoutProperty };

export function isImmutableList(value: unknown): value is ImmutableList<unknown> {
  return kindOf(value) === 'list' && 'newWithAtIndex' in Object(value);
}

export function isImmutableMap(value: unknown): value is ImmutableMap<unknown, unknown> {
  return isMap(value) && 'newWithKeyValue' in value;
}

export function isPropertyKey(step: unknown): step is PropertyKey {
  return typeof step === 'string' || typeof step === 'number' || typeof step === 'symbol';
}

/** The message for a path that fails at the step `depth`. */
function failure(path: readonly unknown[], depth: number, problem: string): string {
  const text = (steps: readonly unknown[]): string => `[${showText(steps.map(show).join(', '), 200)}]`;
  const container = depth === 0 ? 'the record' : `the value at ${text(path.slice(0, depth))}`;
  return `Cannot follow the path ${text(path)}: ${container} ${problem}`;
}

function absence(path: readonly unknown[], depth: number): IllegalArgumentError {
  return new IllegalArgumentError(failure(path, depth, `has no ${show(path[depth])}`));
}

/** The step `depth`, as an index into a `container` that is described so, and has `size` elements. */
function indexAt(path: readonly unknown[], depth: number, container: string, size: number): number {
  const step = path[depth];
  if (typeof step === 'number' && Number.isInteger(step) && step >= 0 && step < size) return step;
  throw new IndexOutOfBoundsError(failure(path, depth, `is ${container} of size ${size}, with no index ${show(step)}`));
}

function fieldIn(
  outer: AnyPlace | undefined,
  container: Fields,
  path: readonly unknown[],
  depth: number,
  editor: Editor<Fields, PropertyKey>,
): AnyPlace {
  const step = path[depth];
  if (!isPropertyKey(step)) {
    throw new IllegalArgumentError(failure(path, depth, `needs a field name, not ${show(step)}`));
  }
  return new Place(outer, container, step, Object.hasOwn(container, step) ? container[step] : ABSENT, editor);
}

/** Where the step `depth` leads from `container`, which is at the place `outer`. */
function placeIn(
  outer: AnyPlace | undefined,
  container: unknown,
  path: readonly unknown[],
  depth: number,
  records: OwnRecords,
): AnyPlace {
  if (records.has(container)) return fieldIn(outer, container, path, depth, records);
  if (isImmutableList(container)) {
    const index = indexAt(path, depth, 'a list', container.size());
    return new Place(outer, container, index, container.get(index), LISTS);
  }
  if (isImmutableMap(container)) {
    return new Place(outer, container, path[depth], container.getIfAbsentValue(path[depth], ABSENT), MAPS);
  }
  if (isPlainObject(container)) return fieldIn(outer, container, path, depth, OBJECTS);
  if (Array.isArray(container) && isNativeArray(container)) {
    const index = indexAt(path, depth, 'an array', container.length);
    return new Place(outer, container, index, container[index], ARRAYS);
  }
  if (isRecord(container)) {
    // It comes from another loaded copy of the library, which may be a release that has no `withoutIn`.
    const editor: typeof OBJECTS = {
      with: (_, name, value) => container.with({ [name]: value }),
      without: records.without,
    };
    return fieldIn(outer, container, path, depth, editor);
  }
  const problem = `is ${show(container)}, not a record, a plain object or array, an immutable list or an immutable map`;
  throw new IllegalArgumentError(failure(path, depth, problem));
}

/** The place at the end of `path`. Only its last step may be absent. */
function follow(root: Fields, path: readonly unknown[], records: OwnRecords): AnyPlace {
  if (!Array.isArray(path) || path.length === 0) throw illegal('a path: an array of one or more steps', path);
  let place = placeIn(undefined, root, path, 0, records);
  for (let depth = 1; depth < path.length; depth++) {
    if (place.value === ABSENT) throw absence(path, depth - 1);
    place = placeIn(place, place.value, path, depth, records);
  }
  return place;
}

/** The root with `value` at `place`. Without a place, `value` is itself the root. */
function rootWith(place: AnyPlace | undefined, value: unknown): unknown {
  for (; place !== undefined; place = place.outer) value = place.with(value);
  return value;
}

/** `root` with the result of `update` at `path`. If nothing is there, it is given `ifAbsent`, unless that is {@link ABSENT}. */
export function updatePath(
  root: Fields,
  path: readonly unknown[],
  update: (value: unknown) => unknown,
  ifAbsent: unknown,
  records: OwnRecords,
): unknown {
  const place = follow(root, path, records);
  const current = place.value === ABSENT ? ifAbsent : place.value;
  if (current === ABSENT) throw absence(path, path.length - 1);
  const updated = update(current);
  return Object.is(updated, place.value) ? root : rootWith(place, updated);
}

/** `root` without what is at `path`, if anything is. */
export function removePath(root: Fields, path: readonly unknown[], records: OwnRecords): unknown {
  const place = follow(root, path, records);
  return place.value === ABSENT ? root : rootWith(place.outer, place.without());
}
