// Finds the public API by trying it: first the exports, then the methods of whatever those give. So a new factory or
// method needs no entry anywhere.
import * as library from '@rich-collections/impl';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { SEED } from '../../test-support/seed.cjs';
import { ARGUMENTS, lengthOf, perform } from './calls.mjs';

const generator = xoroshiro128plus(SEED);
const below = (limit) => uniformInt(generator, 0, limit - 1);

export function shuffled(items) {
  return items
    .map((item) => [below(2 ** 30), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

const indexes = [...ARGUMENTS.keys()];
const SHORT_LISTS = [[], ...indexes.map((index) => [index])];
/** Arguments that suit each other are often alike: the bounds of a range, or several callbacks. */
const LONG_LISTS = [
  ...indexes.flatMap((first) => indexes.map((second) => [first, second])),
  ...indexes.flatMap((odd) =>
    indexes.flatMap((even) => [
      [odd, even, even],
      [odd, odd, even],
      [odd, even, odd, even],
    ]),
  ),
];
/** Each search for arguments starts at another place in this. */
const DRAWN_LISTS = shuffled(LONG_LISTS);

const compile = runInThisContext(`({ ${Object.keys(library)} }) => (text) => eval(text)`)(library);

/** A chain of calls that starts at an export. */
class Case {
  constructor(root, steps = [], functions = [], argumentIndexes = []) {
    Object.assign(this, { root, steps, functions, argumentIndexes });
  }

  /** This chain, then the call `text` with each of `lists` in turn, until `count` have worked and one has failed. */
  extendedBy(text, lists, count) {
    const step = `(r, a) => ${text}(...a)`;
    const [steps, functions] = [
      [...this.steps, step],
      [...this.functions, compile(step)],
    ];
    const [worked, failed] = [[], []];
    for (const list of lists) {
      const next = new Case(this.root, steps, functions, [...this.argumentIndexes, list]);
      try {
        const result = perform(functions, next.argumentIndexes).at(-1);
        // Whether a promise is rejected is compared later.
        if (result instanceof Promise) result.catch(() => {});
        Object.assign(next, { length: lengthOf(result), result });
        if (worked.push(next) === count) break;
      } catch {
        failed.push(next);
      }
    }
    return { worked, failed: failed.length > 0 ? [failed[below(failed.length)]] : [] };
  }

  /** Calls of `text` with few arguments and with several, at most `tries` of the latter. */
  callsOf(text, tries) {
    const start = below(DRAWN_LISTS.length - tries + 1);
    const short = this.extendedBy(text, [[], ...shuffled(SHORT_LISTS.slice(1))], 6);
    const long = this.extendedBy(text, DRAWN_LISTS.slice(start, start + tries), 4);
    return { worked: [...short.worked, ...long.worked], failed: [...short.failed, ...long.failed] };
  }

  /** As `callsOf`, but it tries every list of arguments before it gives up. */
  thoroughCallsOf(text) {
    const calls = this.callsOf(text, 60);
    return calls.worked.length > 0 ? calls : this.callsOf(text, DRAWN_LISTS.length);
  }
}

const BUILT_IN = [Object, Array, Function, Error, Map, Set, Promise].map(({ prototype }) => prototype);
const isOurs = (object) => object !== null && !BUILT_IN.includes(object) && !ArrayBuffer.isView(object);

const REPORTS = ['api', 'impl'].map((name) => readFileSync(new URL(`../api/${name}.api.md`, import.meta.url), 'utf8'));
/** Private methods are there at run time too. The API reports lack them, and `check:api` keeps those complete. */
const PUBLIC_NAMES = new Set(REPORTS.join().match(/(?<=^ +(?:static |abstract |readonly )*)[a-z]\w*(?=(?:: )?[<(])/gm));

/** The public functions that `value` has or inherits. */
function methodsOf(value) {
  const names = new Set();
  for (let link = value; isOurs(link); link = Object.getPrototypeOf(link)) {
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(link))) {
      if (typeof property.value === 'function' && name !== 'constructor' && PUBLIC_NAMES.has(name)) names.add(name);
    }
  }
  return [...names].sort();
}

/** The functions at or under `path`, in groups: `Lists.mutable` is one group, and so is `Lists.adapt`. */
function factoriesAt(path, value, depth = 0) {
  if (typeof value === 'function') {
    const isClass = /^[A-Z]\w*$/.test(path);
    return [isClass ? [`new ${path}`, ...methodsOf(value).map((name) => `${path}.${name}`)] : [path]];
  }
  if (typeof value !== 'object' || value === null) return [];
  const groups = Object.getOwnPropertyNames(value).flatMap((key) =>
    factoriesAt(`${path}.${key}`, value[key], depth + 1),
  );
  return depth === 0 ? groups : [groups.flat()];
}

/** For each group of factories, its name and some calls of each function in it. */
export function exploreFactories() {
  return Object.keys(library).flatMap((root) =>
    factoriesAt(root, library[root]).map((paths) => {
      // Few pairs of arguments are a value and a patch that fits it.
      const calls = paths.map((path) =>
        path.endsWith('Patches.apply') ? new Case(root).thoroughCallsOf(path) : new Case(root).callsOf(path, 40),
      );
      return { root, name: paths[0], cases: calls.flatMap(({ worked, failed }) => [...worked, ...failed]) };
    }),
  );
}

/** Results with fewer elements make poor receivers. */
const meritOf = ({ length }) => Math.min(length, 3);
/** Enough to reach the views, ranges and groups that only a method gives. */
const DISCOVERING_LISTS = [[], [1], [1, 3], [ARGUMENTS.findIndex((make) => make() === Number)]];

/** For each name of a method, the cases that give something with such a method. */
export function exploreReceivers(factoryCases) {
  const receivers = new Map();
  const offer = (found) => {
    const { result } = found;
    if (typeof result !== 'object' || result === null || found.length === Infinity || typeof result.next === 'function')
      return;
    const type = `${result.constructor?.name} ${result.form} ${result.kind ?? Object.keys(result).length}`;
    if (!receivers.has(type) || meritOf(found) > meritOf(receivers.get(type))) receivers.set(type, found);
  };
  shuffled(factoryCases).forEach(offer);

  const explored = new Set();
  const byMethod = new Map();
  for (const receiver of receivers.values()) {
    const names = methodsOf(receiver.result);
    const shape = `${receiver.result.form} ${names}`;
    // The many primitive classes that are written as one count as one.
    if (explored.has(shape) && !/^(Int|Long|Char|Boolean)[A-Z]/.test(receiver.root)) continue;
    for (const name of names) {
      byMethod.set(name, [...(byMethod.get(name) ?? []), receiver]);
      if (!explored.has(shape)) receiver.extendedBy(`r.${name}`, DISCOVERING_LISTS, 1).worked.forEach(offer);
    }
    explored.add(shape);
  }
  return byMethod;
}
