/** What Jest and Vitest give to a tester as `this`. */
export interface TesterContext {
  equals(a: unknown, b: unknown, testers?: readonly unknown[], strict?: boolean): boolean;
}

export type Matches = (actual: unknown, expected: unknown) => boolean;

class Probe {}

/**
 * The runner's deep equality under `testers`. No runner tells a tester whether it serves `toStrictEqual`, but only
 * then do the testers tell an empty instance of a class from an empty object.
 */
export function deepEquality(context: TesterContext, testers: readonly unknown[]): Matches {
  const strict = !context.equals(new Probe(), {}, testers);
  return (actual, expected) => context.equals(actual, expected, testers, strict);
}
