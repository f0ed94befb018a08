import { IllegalArgumentError } from '@rich-collections/api';
import { show, showText } from '../support/show.js';

export const MAX_NESTING = 1000;
const MOST_STEPS_SHOWN = 12;

/** The result for a pair of containers is remembered only if it took more visits than this. */
const MOST_VISITS_REPEATED = 32;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** The step into a map's key, rather than its value. */
export class KeyStep {
  constructor(readonly position: number) {}
}

export function showPath(path: readonly unknown[]): string {
  const steps = path.length > MOST_STEPS_SHOWN ? [...path.slice(0, MOST_STEPS_SHOWN - 1), ...path.slice(-1)] : path;
  const shown = steps.map((step) => (step instanceof KeyStep ? `<key ${step.position}>` : showText(show(step))));
  if (steps !== path) shown.splice(-1, 0, '…');
  return `[${shown.join(', ')}]`;
}

/** Where a walk through nested containers is, so that a refusal can say so. */
export class Walk {
  /** Field names, positions, map keys and {@link KeyStep}s. */
  readonly path: unknown[] = [];

  constructor(private readonly verb: string) {}

  /** The error for the value at the end of the path. */
  refusal(problem: string): IllegalArgumentError {
    const place = this.path.length === 0 ? '' : ` at ${showPath(this.path)}`;
    return new IllegalArgumentError(`Cannot ${this.verb} the value${place}: ${problem}`);
  }
}

/**
 * Guards `visit`, the recursive step of a `walk` through two values at once. A cycle shows as endless depth. Costly results
 * are remembered, or parts that are shared within each value would take exponential time; cheap ones, as of rows, are not.
 */
export function inStep<R>(walk: Walk, visit: (one: object, other: object) => R): (one: object, other: object) => R {
  const results = new Map<object, Map<object, R>>();
  let visits = 0;
  /** The depth of the visit in progress. A visit that adds no step to the path is one deeper than the last. */
  let depth = 0;
  return (one, other) => {
    const start = ++visits;
    const outer = depth;
    depth = Math.max(depth, walk.path.length) + 1;
    if (depth > MAX_NESTING) throw walk.refusal(`it has a cycle, or nests deeper than ${MAX_NESTING} levels`);
    const result = results.get(one)?.get(other) ?? visit(one, other);
    depth = outer;
    if (visits - start > MOST_VISITS_REPEATED) results.set(one, (results.get(one) ?? new Map()).set(other, result));
    return result;
  };
}
