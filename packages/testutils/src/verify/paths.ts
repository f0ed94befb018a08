/** How a message names a place inside a value, and the two values there. */
import { ABSENT } from '../values/anatomy.js';
import { countWithNoun, MAX_STRING_LENGTH, show } from '../values/show.js';

export interface Difference {
  /** The way to it, such as `[3].address.city`. It is empty if the two values differ as wholes. */
  readonly path: string;
  readonly expected: unknown;
  readonly actual: unknown;
}

/** How many steps are shown at each end of a very long path. */
const MAX_STEPS = 30;

export function keyStep(key: unknown): string {
  return `[${show(key, 40)}]`;
}

export function propertyStep(key: PropertyKey): string {
  if (typeof key !== 'string' || /^(0|[1-9]\d*)$/.test(key)) return `[${String(key)}]`;
  return /^[$_\p{IDS}][$\p{IDC}]*$/u.test(key) ? `.${key}` : keyStep(key);
}

/** An element of a set or bag has no index, so it goes by its first field: `[{id: 7, … 2 more}]`. */
export function memberStep(member: unknown): string {
  return `[${show(member, 1)}]`;
}

export function pathOf(steps: readonly string[]): string {
  const omitted = steps.length - 2 * MAX_STEPS;
  if (omitted <= 0) return steps.join('');
  return [...steps.slice(0, MAX_STEPS), ` … ${countWithNoun(omitted, 'step')} … `, ...steps.slice(-MAX_STEPS)].join('');
}

/** `difference`, as seen from the owner that `step` leads from. */
export function behind(step: string, difference: Difference): Difference {
  return { ...difference, path: step + difference.path };
}

/** Where two strings first differ, if they are strings and `show` would cut one short. */
export function longStringsDifferAt(one: unknown, other: unknown): number | undefined {
  if (typeof one !== 'string' || typeof other !== 'string') return undefined;
  if (Math.max(one.length, other.length) <= MAX_STRING_LENGTH) return undefined;
  let index = 0;
  while (index < one.length && one[index] === other[index]) index++;
  return index;
}

/** Describes two unequal values. Of long strings it shows the part around their first difference. */
export function showBoth(expected: unknown, actual: unknown): [expected: string, actual: string] {
  const from = (longStringsDifferAt(expected, actual) ?? 0) - MAX_STRING_LENGTH / 4;
  const showOne = (value: unknown): string =>
    value === ABSENT ? 'nothing' : show(from > 0 ? `…${String(value).slice(from)}` : value);
  return [showOne(expected), showOne(actual)];
}

/** `expected 1, but found 2` */
export function contrast(expected: unknown, actual: unknown): string {
  return `expected ${showBoth(expected, actual).join(', but found ')}`;
}

/** `at [3].id: expected 1, but found 2` */
export function locate({ path, expected, actual }: Difference): string {
  return `at ${path}: ${contrast(expected, actual)}`;
}

/** What follows the verb "differ": the place and the two values, or those alone if there is no path. */
export function howItDiffers(difference: Difference): string {
  return difference.path ? ` ${locate(difference)}` : `: ${contrast(difference.expected, difference.actual)}`;
}
