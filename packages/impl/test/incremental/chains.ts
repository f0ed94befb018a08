// Each terminal and some chains of steps, as selectors and as the plain calls that they must agree with.
import { Incremental, SortKeys, Tuples } from '@rich-collections/impl';

/** Few values of each field, so that there are many ties and groups empty. */
export function ticket(random: (bound: number) => number) {
  return { due: random(5), owner: random(7), open: random(4) > 0, cost: (random(41) - 20) / 4 };
}

/** The same calls on a whole map. Its own steps would give a list, so they are written to keep the keys. */
class PlainChain {
  constructor(
    readonly map,
    readonly others,
  ) {}
  selectKeysValues = (fn) => new PlainChain(this.map.selectKeysValues(fn), this.others);
  collectValues = (fn) => new PlainChain(this.map.collectValues(fn), this.others);
  select = (fn) => this.selectKeysValues((_, each) => fn(each));
  reject = (fn) => this.select((each) => !fn(each));
  collect = (fn) => this.collectValues((_, each) => fn(each));
  collectNotNull = (fn) => this.collect(fn).select((each) => each != null);
  lookUp = (fn) =>
    new PlainChain(this.collect((each) => Tuples.pair(each, this.others[0].get(fn(each)))).map, this.others.slice(1));
}

/** `call` wraps each callback. Each chain ends in objects with the fields of a ticket. */
export const STEPS = {
  'no step': (chain) => chain,
  'select and reject': (chain, call) => chain.select(call((t) => t.open)).reject(call((t) => t.owner === 3)),
  'steps that see keys or drop null': (chain, call) =>
    chain
      .selectKeysValues(call((key, t) => String(key).length + t.due !== 4))
      .collectNotNull(call((t) => (t.open ? t : t.due > 2 ? null : undefined)))
      .collectValues(call((key, t) => ({ ...t, key }))),
  'two look-ups': (chain, call) =>
    chain
      .reject(call((t) => t.due === 0))
      .lookUp(call((t) => t.owner))
      .select(call(([, user]) => user?.open !== false))
      .lookUp(call(([, user]) => user?.owner ?? 0))
      .collect(call(([[t, user], boss]) => ({ ...t, due: user?.due ?? t.due, owner: boss?.owner ?? -1 }))),
};

export const TERMINALS = {
  toImmutableList: () => [],
  toImmutableSortedList: (call) => [call((a, b) => b.due - a.due)],
  toImmutableSortedListBy: (call) => [call((t) => [SortKeys.descending(t.due), SortKeys.nullsLast(t.open || null)])],
  topBy: (call) => [10, call((t) => t.due)],
  bottomBy: (call) => [3, call((t) => SortKeys.descending(t.cost))],
  minByOptional: (call) => [call((t) => t.due)],
  maxByOptional: (call) => [call((t) => t.cost)],
  groupBy: (call) => [call((t) => t.owner)],
  countBy: (call) => [call((t) => Tuples.pair(t.owner, t.due))],
  sumBy: (call) => [call((t) => t.owner), call((t) => t.cost)],
  sumOf: (call) => [call((t) => t.cost)],
  size: () => [],
  toImmutableMap: () => [],
};

const direct = (fn) => fn;

export function selectorFor(steps: string, terminal: string, call = direct) {
  return STEPS[steps](Incremental.over(), call)[terminal](...TERMINALS[terminal](call));
}

/** A function from a terminal to its plain result. */
export function plainResults(steps: string, source, ...others) {
  const { map } = STEPS[steps](new PlainChain(source, others), direct);
  return (terminal: string) => (terminal === 'toImmutableMap' ? map : map[terminal](...TERMINALS[terminal](direct)));
}

const texts = new WeakMap<object, string>();

/** No test changes a row, so each is written once. */
function textOf(row): string {
  if (typeof row !== 'object' || row === null) return `${row}`;
  let text = texts.get(row);
  if (text === undefined) texts.set(row, (text = JSON.stringify(row)));
  return text;
}

const listed = (list) => list.toArray().map(textOf).join();

function linesOf(collection, forEach: string, show): string[] {
  const lines = [];
  collection[forEach]((key, value) => lines.push(`${key}: ${show(value)}`));
  return lines;
}

const VIEWS = {
  groupBy: (groups) => [groups.size(), linesOf(groups, 'forEachKeyMultiValues', listed).sort()],
  countBy: (counts) => [counts.size(), linesOf(counts, 'forEachWithOccurrences', textOf).sort()],
  sumBy: (sums) => linesOf(sums, 'forEachKeyValue', textOf).sort(),
  toImmutableMap: (map) => linesOf(map, 'forEachKeyValue', textOf),
};

/** All that the selector promises about a result, as text: only the order of the keys of groups is left out. */
export function shown(terminal: string, result): string {
  const view = VIEWS[terminal] ?? (result?.kind === 'list' ? listed : textOf);
  return `${result?.kind} ${result?.form} ${view(result)}`;
}
