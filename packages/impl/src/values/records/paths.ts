import {
  IllegalArgumentError,
  IndexOutOfBoundsError,
  type ImmutableList,
  type ImmutableMap,
} from '@rich-collections/api';
import { illegal } from '../../support/checks.js';
import { ABSENT } from '../../support/iterators.js';
import { isMap, kindOf } from '../../support/kinds.js';
import { isPlainObject } from '../../support/plain.js';
import { show, showText } from '../../support/show.js';
import { isRecord, withProperty, type Fields } from './fields.js';

/** The records of this loaded copy of the library, which are quicker to recognise and to change than another's. */
export interface OwnRecords {
  has(value: unknown): value is Fields;
  withField(record: Fields, name: PropertyKey, value: unknown): Fields;
}

/** Gives `container` with `value` at `step`. */
type Writer<Container, Step> = (container: Container, step: Step, value: unknown) => unknown;

/** Where one step of a path leads. */
class Place<Container, Step> {
  constructor(
    /** The place of the container itself, unless that is the root. */
    readonly outer: AnyPlace | undefined,
    private readonly container: Container,
    private readonly step: Step,
    /** What is there, or {@link ABSENT}. */
    readonly value: unknown,
    private readonly write: Writer<Container, Step>,
  ) {}

  /** The container with `value` in this place. */
  with(value: unknown): unknown {
    return this.write(this.container, this.step, value);
  }
}

type AnyPlace = Pick<Place<unknown, unknown>, 'outer' | 'value' | 'with'>;

const withKeyValue: Writer<ImmutableMap<unknown, unknown>, unknown> = (map, key, value) =>
  map.newWithKeyValue(key, value);

const withElement: Writer<ImmutableList<unknown>, number> = (list, index, value) => list.newWithAtIndex(index, value);

const withForeignField: Writer<Fields, PropertyKey> = (container, name, value) =>
  isRecord(container) ? container.with({ [name]: value }) : withProperty(container, name, value);

function isImmutableList(value: unknown): value is ImmutableList<unknown> {
  return kindOf(value) === 'list' && 'newWithAtIndex' in Object(value);
}

function isImmutableMap(value: unknown): value is ImmutableMap<unknown, unknown> {
  return isMap(value) && 'newWithKeyValue' in value;
}

function isPropertyKey(step: unknown): step is PropertyKey {
  return typeof step === 'string' || typeof step === 'number' || typeof step === 'symbol';
}

/** The message for a path that fails at the step `depth`. */
function failure(path: readonly unknown[], depth: number, problem: string): string {
  const text = (steps: readonly unknown[]): string => `[${showText(steps.map(show).join(', '), 200)}]`;
  const container = depth === 0 ? 'the record' : `the value at ${text(path.slice(0, depth))}`;
  return `Cannot follow the path ${text(path)}: ${container} ${problem}`;
}

function fieldIn(
  outer: AnyPlace | undefined,
  container: Fields,
  path: readonly unknown[],
  depth: number,
  write: Writer<Fields, PropertyKey>,
): AnyPlace {
  const step = path[depth];
  if (!isPropertyKey(step)) {
    throw new IllegalArgumentError(failure(path, depth, `needs a field name, not ${show(step)}`));
  }
  return new Place(outer, container, step, Object.hasOwn(container, step) ? container[step] : ABSENT, write);
}

/** The place in anything but one of the {@link OwnRecords}. */
function placeIn(outer: AnyPlace | undefined, container: unknown, path: readonly unknown[], depth: number): AnyPlace {
  const step = path[depth];
  if (isImmutableList(container)) {
    const size = container.size();
    if (typeof step !== 'number' || !Number.isInteger(step) || step < 0 || step >= size) {
      throw new IndexOutOfBoundsError(failure(path, depth, `is a list of size ${size}, with no index ${show(step)}`));
    }
    return new Place(outer, container, step, container.get(step), withElement);
  }
  if (isImmutableMap(container)) {
    return new Place(outer, container, step, container.getIfAbsentValue(step, ABSENT), withKeyValue);
  }
  if (isRecord(container) || isPlainObject(container)) return fieldIn(outer, container, path, depth, withForeignField);
  const problem = `is ${show(container)}, not a record, a plain object, an immutable list or an immutable map`;
  throw new IllegalArgumentError(failure(path, depth, problem));
}

/** `root` with the result of `update` at `path`. Only with `mayAdd` can the last step be missing. */
export function updatePath(
  root: unknown,
  path: readonly unknown[],
  update: (value: unknown) => unknown,
  mayAdd: boolean,
  records: OwnRecords,
): unknown {
  if (!Array.isArray(path) || path.length === 0) throw illegal('a path: an array of one or more steps', path);
  let place: AnyPlace | undefined;
  let found = root;
  for (let depth = 0; depth < path.length; depth++) {
    place = records.has(found)
      ? fieldIn(place, found, path, depth, records.withField)
      : placeIn(place, found, path, depth);
    found = place.value;
    if (found === ABSENT && !(mayAdd && depth === path.length - 1)) {
      throw new IllegalArgumentError(failure(path, depth, `has no ${show(path[depth])}`));
    }
  }
  let updated = update(found);
  if (Object.is(updated, found)) return root;
  for (; place !== undefined; place = place.outer) updated = place.with(updated);
  return updated;
}
