import type { Function1, Pair } from '@rich-collections/api';
import { ABSENT } from '../support/absent.js';
import { newArray } from '../support/arrays.js';
import { NO_ELEMENTS } from '../traversal/cursor.js';
import { pair } from '../values/tuple.js';
import type { Placed, Version } from './version.js';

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

/** An entry of the source, with all that the callbacks gave for it. */
export interface Row extends Placed {
  /** The source's value, and then the result of each step: {@link ABSENT} from the one that left it out. */
  readonly trail: readonly unknown[];
  /** The key of each look-up that it reached. */
  readonly sought: readonly unknown[];
  /** The end of the trail. */
  readonly value: unknown;
  /** What it is sorted or grouped by. */
  criterion: unknown;
  /** What it adds to a sum. */
  term: number | undefined;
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
  // There is a row for each entry, so its arrays are made without spare capacity.
  const trail = newArray(steps.length + 1);
  let sought: readonly unknown[] = NO_ELEMENTS;
  trail[0] = value;
  for (let i = 0; i < steps.length; trail[++i] = value) {
    if (value === ABSENT) continue;
    const { run, readsKey, looksUp } = steps[i];
    const isKnown = old !== undefined && Object.is(old.trail[i], value) && (!readsKey || Object.is(old.key, key));
    const known = old?.trail[i + 1];
    if (looksUp) {
      const nth = sought.length;
      sought = sought.concat([isKnown ? old.sought[nth] : run(value, key)]);
      const found = others[nth].map.get(sought[nth]);
      // A look-up gives a pair.
      value = isKnown && Object.is((known as Pair<unknown, unknown>)[1], found) ? known : pair(value, found);
    } else value = isKnown ? known : run(value, key);
  }
  const row: Row = { key, stamp: 0, numbering: 0, trail, sought, value, criterion: undefined, term: undefined };
  if (value === ABSENT) return row;
  const isKnown = old !== undefined && Object.is(old.value, value);
  row.criterion = isKnown ? old.criterion : criterion?.(value);
  row.term = isKnown ? old.term : term?.(value);
  return row;
}
