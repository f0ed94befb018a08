import { Tuples } from '@rich-collections/impl';
import { checkProperty } from '@rich-collections/test-support';
import fc from 'fast-check';

const PRIMITIVES = [0, 1, 2, NaN, '1', '', '__proto__', true, 1n, null, undefined, {}, []];
const COLLIDING = 4;

/** Equal by id, and all with one hash code. */
class Colliding {
  constructor(readonly id: number) {}

  equals(other: unknown) {
    return other instanceof Colliding && other.id === this.id;
  }

  hashCode() {
    return 7;
  }
}

/**
 * The native models hold small integers. Each stands for a value of another sort, which is made afresh for each use
 * where it has value equality, so that native identity can model the library's equality rule.
 */
export function valueOf(id: number): unknown {
  if (id < PRIMITIVES.length) return PRIMITIVES[id];
  if (id < PRIMITIVES.length + COLLIDING) return new Colliding(id);
  return id % 2 === 0 ? new Date(id) : Tuples.pair(id, 'pair');
}

export function idOf(value: unknown): number {
  if (value instanceof Colliding) return value.id;
  if (Object.prototype.toString.call(value) === '[object Date]') return Number(value);
  const index = PRIMITIVES.findIndex((each) => Object.is(each, value));
  return index >= 0 ? index : (value as number[])[0];
}

export function idsOf(values: Iterable<unknown>): number[] {
  return Array.from(values, idOf);
}

/** The raw material of one step: what to do, and ids and positions to do it with. */
export interface Step {
  readonly id: number;
  readonly other: number;
  readonly ids: number[];
  /** A position from 0 to `last`. */
  position(last: number, which?: 0 | 1): number;
}

/** Makes a change to a collection and to its model, and gives what the two answered. */
export type Action<State> = (state: State, step: Step) => [actual: unknown, expected: unknown];

/** Runs random sequences of `actions`, comparing the answers and then the two sides of `observe` after each. */
export function runInStep<State>(
  create: () => State,
  actions: Record<string, Action<State>>,
  observe: (state: State) => [actual: unknown, expected: unknown],
): void {
  const anId = fc.nat(PRIMITIVES.length + COLLIDING + 3);
  const aStep = fc.tuple(fc.constantFrom(...Object.keys(actions)), anId, anId, fc.array(anId), fc.nat(), fc.nat());
  // Comparing text is much cheaper than `expect`, which is only called to explain a difference.
  const compare = ([actual, expected]: [unknown, unknown]) => {
    if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual).toStrictEqual(expected);
  };
  const property = fc.property(fc.array(aStep, { minLength: 20, maxLength: 80, size: 'max' }), (steps) => {
    const state = create();
    for (const [name, id, other, ids, ...draws] of steps) {
      compare(actions[name](state, { id, other, ids, position: (last, which = 0) => draws[which] % (last + 1) }));
      compare(observe(state));
    }
  });
  checkProperty(property, 60);
}

/** Makes `items` the contents of `array`, and tells whether that changed its length. */
export function refill<T>(array: T[], items: T[]): boolean {
  return array.splice(0, array.length, ...items).length !== items.length;
}

export function removeFirst(array: number[], id: number): boolean {
  return array.includes(id) && array.splice(array.indexOf(id), 1).length > 0;
}
