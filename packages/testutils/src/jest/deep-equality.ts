/** What Jest and Vitest give to a tester as `this`. */
export interface TesterContext {
  equals(a: unknown, b: unknown, testers?: readonly unknown[], strict?: boolean): boolean;
}

export type Matches = (actual: unknown, expected: unknown) => boolean;

class EmptyClass {}

/**
 * The runner's deep equality with `testers`. A runner does not tell a tester whether `toStrictEqual` called it, so this
 * finds out by comparing an empty instance of a class with an empty object: they differ only in strict mode.
 */
export function deepEquality(context: TesterContext, testers: readonly unknown[]): Matches {
  const strict = !context.equals(new EmptyClass(), {}, testers);
  return (actual, expected) => context.equals(actual, expected, testers, strict);
}
