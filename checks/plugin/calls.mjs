// Makes calls of the library from outside a bundle, so that neither the arguments nor the way in which results are
// compared add words to the program.
import { inspect } from 'node:util';

const MOST_ELEMENTS = 30;
/** Stands for another receiver, made in the same way. */
const PEER = Symbol('peer');

/** What arguments are drawn from. Each is made afresh, as a call may change it. */
export const ARGUMENTS = [
  () => 0,
  () => 1,
  () => 2,
  () => 3,
  () => 0.5,
  () => 2n,
  () => 'a',
  () => true,
  () => undefined,
  () => PEER,
  () => [3, 1, 2, 1],
  () => [2n, 1n],
  () => ['b', 'a'],
  () => ['a'],
  () => [1, 2],
  () => [true, false],
  () => [
    ['a', 1],
    ['b', 2],
  ],
  () => [
    [1, 2],
    [2, 3],
    [3, 1],
  ],
  () => [[1, [2, 3]]],
  () => ({ a: 1, b: [2, { c: 3 }] }),
  () => new Set([2, 5]),
  () => new Map([[1, 2]]),
  () => Int32Array.of(2, 1),
  () => Number,
  () => BigInt,
  () => (each) => each,
  () => () => 1,
  () => () => 'a',
  () => (each) => each > 1,
  () => (each) => each === 2 || each === 'a',
  () => (each) => [each, 1],
  () => () => [true],
  () => (a, b) => (a < b ? 1 : a > b ? -1 : 0),
  () => ({ equals: Object.is, hashCode: () => 1 }),
  () => ({ parallelize: (source) => source }),
  () => ({ maxWait: 1, settle: true }),
  () => [{ op: 'add', path: [0], value: 1 }],
  () => [{ op: 'copy', from: '', path: '/0' }],
];

/** A case has `steps`, each of which is the text of a function, and for each the indexes of its arguments. */
export function sourceOf({ steps }) {
  return `[${steps.join(', ')}]`;
}

/** Runs the compiled `steps`, each on the result of the one before. Gives all the results. */
export function perform(steps, argumentIndexes) {
  const results = [];
  for (const [i, step] of steps.entries()) {
    // A factory is no argument: its functions would be printed, under names that a bundler chooses.
    const isFactory = results.at(-1)?.constructor === Object;
    const peer = () => (isFactory ? undefined : perform(steps.slice(0, i), argumentIndexes).at(-1));
    const values = argumentIndexes[i].map((index) => ARGUMENTS[index]()).map((each) => (each === PEER ? peer() : each));
    results.push(step(results.at(-1), values));
  }
  return results;
}

/** How many elements `value` has. It is infinite for what may be endless, and 0 for what counting would use up. */
export function lengthOf(value) {
  if (typeof value?.[Symbol.iterator] !== 'function' || typeof value.next === 'function') return 0;
  const iterator = value[Symbol.iterator]();
  for (let count = 0; count < MOST_ELEMENTS; count++) if (iterator.next().done) return count;
  return Infinity;
}

/** The engine's own messages quote variables, which a bundler may rename. */
function errorText(error) {
  return error instanceof TypeError && !error.message.includes('plugin') ? 'TypeError' : String(error);
}

async function attempt(action) {
  let timer;
  // Odd arguments can leave a chain waiting for ever.
  const late = new Promise((resolve) => (timer = setTimeout(resolve, 5000, 'never settled')));
  try {
    return await Promise.race([action(), late]);
  } catch (error) {
    return `threw ${errorText(error)}`;
  } finally {
    clearTimeout(timer);
  }
}

/** What `fn` gives for two numbers or, if it is a selector, for two versions of a map of the unpruned library. */
async function describeCalls(fn, depth) {
  const outcome = await attempt(() => describe(fn(2, 1), depth));
  if (typeof outcome !== 'string' || !outcome.includes('Expected an immutable map')) return outcome;
  const { Maps } = await import('@rich-collections/impl'); // Only now has the hash seed been pinned.
  const map = Maps.immutable.with(1, 3, 2, 1, 3, 2);
  return attempt(() => Promise.all([map, map.newWithKeyValue(1, 0)].map((each) => describe(fn(each, each), depth))));
}

/** All that the language and a console can find out about `value`, without naming a method of the library. */
async function describe(promised, depth = 2) {
  const value = await promised;
  if (depth === 0 || Object(value) !== value) return typeof value === 'function' ? 'function' : inspect(value);
  if (typeof value === 'function') return describeCalls(value, depth - 1);
  const elements = [];
  if (Symbol.iterator in value || Symbol.asyncIterator in value) {
    for await (const each of value)
      if (elements.push(await describe(each, depth - 1)) >= MOST_ELEMENTS) return elements;
  }
  const uses = [String, JSON.stringify, (each) => each.equals?.(each.kind ? [...each] : each)];
  if (value.kind !== undefined) uses.push(inspect);
  return [elements, value.kind, value.form, ...(await Promise.all(uses.map((use) => attempt(() => use(value)))))];
}

/** The result of a case or its error, and the state of its receiver afterwards. No two of these may overlap. */
export function outcomeOf(steps, argumentIndexes) {
  // Objects get their hash codes by counting.
  globalThis[Symbol.for('rich-collections.hash-state')].identityCount = 0;
  return attempt(async () => {
    const { random } = Math;
    Math.random = () => 0.25;
    let results;
    try {
      results = perform(steps, argumentIndexes);
    } finally {
      Math.random = random;
    }
    return [await attempt(() => describe(results.at(-1))), await attempt(() => describe(results.at(-2)))];
  });
}
