import type { Function1, Pair } from '@rich-collections/api';
import { ABSENT } from '../support/absent.js';
import { pair } from '../values/tuple.js';
import type { Version } from './version.js';

export interface Step {
  /** Gives the next value, or {@link ABSENT} to leave the row out. That of a look-up gives the key to look for. */
  readonly run: (value: unknown, key: unknown) => unknown;
  readonly readsKey?: boolean;
  readonly looksUp?: boolean;
}

/** The callbacks of a terminal, whose results a row keeps under the same names. */
export interface Measures {
  readonly criterion?: Function1<unknown, unknown>;
  readonly term?: Function1<unknown, number>;
}

/** An entry of the source, with all that the callbacks gave for it. It never changes. */
export interface Row {
  readonly key: unknown;
  /** The source's value, and then the result of each step that it reached. */
  readonly trail: readonly unknown[];
  /** The key of each look-up that it reached. */
  readonly sought: readonly unknown[];
  /** The end of the trail: {@link ABSENT} if a step left it out. */
  readonly value: unknown;
  /** What it is sorted or grouped by. */
  readonly criterion: unknown;
  /** What it adds to a sum. */
  readonly term: number | undefined;
}

/** Runs an entry through the steps. Where `old`, an earlier row, gave a callback the same arguments, its result is used. */
export function rowOf(
  steps: readonly Step[],
  { criterion, term }: Measures,
  others: readonly Version[],
  key: unknown,
  value: unknown,
  old: Row | undefined,
): Row {
  const trail = [value];
  const sought: unknown[] = [];
  for (let i = 0; i < steps.length && value !== ABSENT; i++) {
    const { run, readsKey, looksUp } = steps[i];
    const isKnown =
      old !== undefined &&
      i < old.trail.length &&
      Object.is(old.trail[i], value) &&
      (!readsKey || Object.is(old.key, key));
    const known = old?.trail[i + 1];
    if (looksUp) {
      const nth = sought.length;
      const found = others[nth].map.get((sought[nth] = isKnown ? old.sought[nth] : run(value, key)));
      // A look-up gives a pair.
      value = isKnown && Object.is((known as Pair<unknown, unknown>)[1], found) ? known : pair(value, found);
    } else value = isKnown ? known : run(value, key);
    trail.push(value);
  }
  if (old !== undefined && Object.is(old.value, value))
    return { key, trail, sought, value, criterion: old.criterion, term: old.term };
  const isKept = value !== ABSENT;
  return {
    key,
    trail,
    sought,
    value,
    criterion: isKept && criterion?.(value),
    term: isKept ? term?.(value) : undefined,
  };
}
