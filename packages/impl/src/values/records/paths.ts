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
import { isRecord, withProperty } from './fields.js';

/** Where one step of a path leads. */
interface Place {
  /** What is there, or {@link ABSENT}. */
  readonly value: unknown;
  /** The container with `value` in this place. */
  with(value: unknown): unknown;
}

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

function placeIn(container: unknown, path: readonly unknown[], depth: number): Place {
  const step = path[depth];
  if (isImmutableMap(container)) {
    return { value: container.getIfAbsentValue(step, ABSENT), with: (value) => container.newWithKeyValue(step, value) };
  }
  if (isImmutableList(container)) {
    const size = container.size();
    if (typeof step !== 'number' || !Number.isInteger(step) || step < 0 || step >= size) {
      throw new IndexOutOfBoundsError(failure(path, depth, `is a list of size ${size}, with no index ${show(step)}`));
    }
    return { value: container.get(step), with: (value) => container.newWithAtIndex(step, value) };
  }
  if (!isRecord(container) && !isPlainObject(container)) {
    const problem = `is ${show(container)}, not a record, a plain object, an immutable list or an immutable map`;
    throw new IllegalArgumentError(failure(path, depth, problem));
  }
  if (!isPropertyKey(step)) {
    throw new IllegalArgumentError(failure(path, depth, `needs a field name, not ${show(step)}`));
  }
  return {
    value: Object.hasOwn(container, step) ? container[step] : ABSENT,
    with: (value) => (isRecord(container) ? container.with({ [step]: value }) : withProperty(container, step, value)),
  };
}

/** `root` with the result of `update` at `path`. Only with `mayAdd` can the last step be missing. */
export function updatePath(
  root: unknown,
  path: readonly unknown[],
  update: (value: unknown) => unknown,
  mayAdd: boolean,
): unknown {
  if (!Array.isArray(path) || path.length === 0) throw illegal('a path: an array of one or more steps', path);
  const places: Place[] = [];
  let found = root;
  for (let depth = 0; depth < path.length; depth++) {
    places.push(placeIn(found, path, depth));
    found = places[depth].value;
    if (found === ABSENT && !(mayAdd && depth === path.length - 1)) {
      throw new IllegalArgumentError(failure(path, depth, `has no ${show(path[depth])}`));
    }
  }
  const updated = update(found);
  return Object.is(updated, found) ? root : places.reduceRight((value, place) => place.with(value), updated);
}
