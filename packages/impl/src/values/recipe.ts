/** The call that made a code block, from which a worker thread or the deserialiser can make it again. */
export interface Recipe {
  /** Such as `Predicates.greaterThan`. */
  readonly name: string;
  readonly args: readonly unknown[];
}

const RECIPE: unique symbol = Symbol.for('rich-collections.recipe');

/** Notes on `block` the call that made it, and gives it back. */
export function withRecipe<B extends object>(name: string, args: readonly unknown[], block: B): B {
  return Object.defineProperty(block, RECIPE, { value: { name, args } });
}

/** The recipe of a function or strategy that the library made; undefined for anything else. */
export function recipeOf(value: unknown): Recipe | undefined {
  if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) return undefined;
  return Object.getOwnPropertyDescriptor(value, RECIPE)?.value;
}
