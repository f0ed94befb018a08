// A rule is a comparator or a hashing strategy. It is stored as its registered name, or as the calls that made it.
import { IllegalArgumentError } from '@rich-collections/api';
import { blockFromRecipe } from '../../blocks/catalogue.js';
import { illegal } from '../../support/checks.js';
import { show } from '../../support/show.js';
import type { TextBuilder } from '../../text/text-builder.js';
import { recipeOf } from '../../values/recipe.js';
import { MAX_DEPTH, type Json, type Version } from './format.js';
import type { Traversal } from './key-traversal.js';
import { checkVersion, deeper, quoted } from './nodes.js';
import type { Path } from './path.js';
import { rules } from './registry.js';

interface BuiltInRule {
  /** The first version that has it. */
  readonly since: Version;
  /** How it traverses a key, unless it leaves that to its parts. */
  readonly traversal: Traversal;
}

/** The library's own rules that need no registration: those made without a user's function. */
const BUILT_IN_RULES: ReadonlyMap<unknown, BuiltInRule> = new Map<string, BuiltInRule>([
  ['Comparators.naturalOrder', { since: 1, traversal: 'natural' }],
  ['Comparators.reverseNaturalOrder', { since: 1, traversal: 'natural' }],
  ['Comparators.reverse', { since: 1, traversal: 'natural' }],
  ['Comparators.chain', { since: 1, traversal: 'natural' }],
  ['Comparators.safeNullsLow', { since: 1, traversal: 'natural' }],
  ['Comparators.safeNullsHigh', { since: 1, traversal: 'natural' }],
  ['Comparators.byFirstOfPair', { since: 2, traversal: 'natural' }],
  ['Comparators.bySecondOfPair', { since: 2, traversal: 'natural' }],
  ['HashingStrategies.defaultStrategy', { since: 1, traversal: 'default' }],
  ['HashingStrategies.floatStrategy', { since: 1, traversal: 'default' }],
  ['HashingStrategies.identityStrategy', { since: 1, traversal: 'identity' }],
  ['HashingStrategies.structural', { since: 1, traversal: 'structural' }],
  ['HashingStrategies.chain', { since: 1, traversal: 'default' }],
]);

/** What one of the library's own rules is; undefined for a user's rule. A part that is repeated runs only once. */
export function builtInRuleOf(rule: unknown): (BuiltInRule & { name: string; parts: unknown[] }) | undefined {
  const recipe = recipeOf(rule);
  const builtIn = BUILT_IN_RULES.get(recipe?.name);
  return recipe && builtIn && { ...builtIn, name: recipe.name, parts: [...new Set(recipe.args)] };
}

/** Appends the text of `whole`, and gives the version that it needs. */
export function writeRule(whole: unknown, text: TextBuilder, path: Path): Version {
  let version: Version = 1;
  const write = (prefix: string, rule: unknown, depth: number): void => {
    if (depth > MAX_DEPTH) throw path.refusal('a rule', `it nests deeper than ${MAX_DEPTH} levels`);
    const name = rules.nameOf(rule);
    if (name !== undefined) return text.append(prefix, quoted(name));
    const recipe = recipeOf(rule);
    const builtIn = BUILT_IN_RULES.get(recipe?.name);
    if (recipe === undefined || builtIn === undefined) {
      const [what, register] =
        typeof whole === 'function'
          ? ['comparator', 'registerComparator']
          : ['hashing strategy', 'registerHashingStrategy'];
      throw path.refusal(`a ${what}, ${recipe?.name ?? show(rule)}`, `give it a name with ${register}`);
    }
    if (builtIn.since > version) version = builtIn.since;
    text.append(prefix, `["${recipe.name}"`);
    for (const part of recipe.args) write(',', part, depth + 1);
    text.append(']');
  };
  write('', whole, 0);
  return version;
}

/** The rule that a reader in this program gets for a written one: itself, unless a part of it has been replaced. */
export function ruleAsRead(rule: unknown): unknown {
  const name = rules.nameOf(rule);
  if (name !== undefined) return rules.named(name);
  const builtIn = builtInRuleOf(rule);
  if (builtIn === undefined) return rule;
  const args = builtIn.parts.map(ruleAsRead);
  return args.every((part, i) => part === builtIn.parts[i]) ? rule : blockFromRecipe({ name: builtIn.name, args });
}

export function readRule(node: Json, version: Version, depth: number = 0): unknown {
  if (typeof node === 'string') {
    const rule = rules.named(node);
    if (rule !== undefined) return rule;
    throw new IllegalArgumentError(
      `Nothing is registered as ${show(node)}: call registerComparator or registerHashingStrategy first`,
    );
  }
  const [name, ...parts] = Array.isArray(node) ? node : [];
  const builtIn = BUILT_IN_RULES.get(name);
  if (typeof name !== 'string' || builtIn === undefined) throw illegal('a rule', node);
  checkVersion(name, builtIn.since, version);
  return blockFromRecipe({ name, args: parts.map((each) => readRule(each, version, deeper(depth))) });
}
