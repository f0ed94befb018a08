import { illegal } from '../support/checks.js';
import * as Comparators from '../values/comparators.js';
import * as HashingStrategies from '../values/hashing-strategies.js';
import type { Recipe } from '../values/recipe.js';
import * as Functions from './functions.js';
import * as Functions2 from './functions2.js';
import * as Predicates from './predicates.js';
import * as Predicates2 from './predicates2.js';

const GROUPS: Record<string, Record<string, unknown>> = {
  Comparators,
  Functions,
  Functions2,
  HashingStrategies,
  Predicates,
  Predicates2,
};

/** Makes a code block again. */
export function blockFromRecipe({ name, args }: Recipe): unknown {
  const [group, member] = name.split('.');
  const maker = Object.hasOwn(GROUPS, group) && Object.hasOwn(GROUPS[group], member) && GROUPS[group][member];
  if (typeof maker !== 'function') throw illegal('the name of a code block', name);
  return maker(...args);
}
