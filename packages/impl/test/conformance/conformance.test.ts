import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from '@rich-collections/impl';

/** A plain value (null for undefined), a pair, a partition, or a collection as `{ <kind>: items }`. */
type Answer = null | boolean | number | string | { [field: string]: unknown };

interface Step {
  call: string;
  /** Plain values, `{ fn: name }` for a callback, and `{ set: elements }`. */
  args: unknown[];
  gives?: Answer;
  /** The name of the error. */
  throws?: string;
  /** The receiver after a mutator, even one that threw. */
  leaves?: Answer;
  /** Whether the result is the receiver of the next step. */
  follow?: boolean;
}

interface Case {
  factory: string;
  items: number[];
  steps: Step[];
}

const remainder = (n: number) => n - 3 * Math.floor(n / 3);

const callbacks: Record<string, (a: number, b: number) => unknown> = {
  abs: (n) => Math.abs(n),
  add: (a, b) => a + b,
  belowSeven: (n) => n < 7,
  descending: (a, b) => b - a,
  five: () => 5,
  fromTen: (n) => 10 - n,
  greater: (a, b) => a > b,
  half: (n) => n >> 1,
  isEven: (n) => (n & 1) === 0,
  isNegative: (n) => n < 0,
  minusFirst: (a, b) => b - a,
  mod3: remainder,
  repeatMod3: (n) => Array.from({ length: remainder(n) }, () => n),
  same: (a, b) => a === b,
  withNext: (n) => [n, n + 1],
};

const member = (owner: unknown, name: string): unknown => Reflect.get(Object(owner), name);

function invoke(receiver: unknown, method: string, ...args: unknown[]): unknown {
  return Reflect.apply(member(receiver, method) as () => unknown, receiver, args);
}

function receiverOf({ factory, items }: Case): unknown {
  if (factory === 'Interval') return library.Interval.fromToBy(items[0], items[1], items[2]);
  if (factory === 'lazy') return library.Lists.mutable.withAll(items).asLazy();
  return invoke(factory.split('.').reduce(member, library), 'withAll', items);
}

function argumentOf(recorded: unknown): unknown {
  const { fn, set }: { fn?: string; set?: number[] } = Object(recorded);
  return fn ? callbacks[fn] : set ? library.Sets.mutable.withAll(set) : recorded;
}

/**
 * A recorded answer, and one of ours, as text of one format. The recording tells where order counts and where a result
 * must be immutable. Items whose order does not count are sorted, and each takes its lead from the first recorded one.
 */
function textOf(value: unknown, guide: unknown, isRecorded: boolean): string {
  if (typeof value !== 'object' || value === null) {
    return value === (isRecorded ? null : undefined)
      ? 'nothing'
      : `${typeof value} ${Object.is(value, -0) ? '-0' : String(value)}`;
  }
  const [kind, parts] = isRecorded ? recordedParts(value) : ownParts(value);
  const [, guides] = recordedParts(Object(guide));
  const isFixed = ['pair', 'entry', 'partition'].includes(kind);
  const isOrdered = isFixed || member(guide, 'ordered') === true;
  const texts = parts.map((part, index) => textOf(part, guides[isOrdered ? index : 0], isRecorded));
  const mustBeImmutable = member(guide, 'immutable') === true;
  const form = mustBeImmutable && (isRecorded || invoke(value, 'toImmutable') === value) ? 'immutable ' : '';
  return `${form}${kind}(${(isOrdered ? texts : texts.sort()).join(', ')})`;
}

function recordedParts(answer: object): [kind: string, parts: unknown[]] {
  if (Array.isArray(answer)) return ['entry', answer];
  if ('selected' in answer) return ['partition', [answer.selected, member(answer, 'rejected')]];
  return Object.entries(answer)[0] ?? ['unknown', []];
}

function ownParts(result: object): [kind: string, parts: unknown[]] {
  if (Array.isArray(result)) return ['getOne' in result ? 'pair' : 'entry', [...result]];
  if ('getSelected' in result) return ['partition', [invoke(result, 'getSelected'), invoke(result, 'getRejected')]];
  const kind = String(member(result, 'kind'));
  if (kind !== 'map' && kind !== 'multimap') return [kind, [...(result as Iterable<unknown>)]];
  const keys = [...(invoke(result, 'keysView') as Iterable<unknown>)];
  return [kind, keys.map((key) => [key, invoke(result, 'get', key)])];
}

/** How our answers to a case differ from the recorded ones, up to the first step where they do. */
function disagreement(recorded: Case): object | undefined {
  let receiver = receiverOf(recorded);
  for (const step of recorded.steps) {
    let result: unknown;
    let thrown: string | undefined;
    try {
      result = invoke(receiver, step.call, ...step.args.map(argumentOf));
    } catch (error) {
      thrown = (error as Error).name;
    }
    const outcome = (error: string | undefined, gives: unknown, leaves: unknown, isRecorded: boolean) =>
      [
        error ? `throws ${error}` : 'gives' in step ? textOf(gives, step.gives, isRecorded) : 'returns',
        step.leaves ? `and leaves ${textOf(leaves, step.leaves, isRecorded)}` : '',
      ].join(' ');
    const [theirs, ours] = [
      outcome(step.throws, step.gives, step.leaves, true),
      outcome(thrown, result, receiver, false),
    ];
    if (ours !== theirs) return { items: recorded.items, call: step.call, args: step.args, theirs, ours };
    if (step.follow) receiver = result;
  }
  return undefined;
}

const cases = readFileSync(join(__dirname, 'gs-collections-5.1.jsonl'), 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => JSON.parse(line) as Case);

describe('the answers of GS Collections 5.1', () => {
  it('are all there', () => expect(cases).toHaveLength(1100));

  it.each([...new Set(cases.map((each) => each.factory))])('are those of %s', (factory) => {
    const own = cases.filter((each) => each.factory === factory);
    expect(own.map(disagreement).filter(Boolean)).toEqual([]);
  });

  it.each<[string, Step]>([
    ['element', { call: 'toList', args: [], gives: { list: [1, 3], ordered: true } }],
    ['order', { call: 'toList', args: [], gives: { list: [2, 1], ordered: true } }],
    ['kind', { call: 'toList', args: [], gives: { set: [1, 2] } }],
    ['form', { call: 'toList', args: [], gives: { list: [1, 2], ordered: true, immutable: true } }],
    ['error', { call: 'get', args: [5], throws: 'IllegalArgumentError' }],
    ['effect', { call: 'add', args: [3], gives: true, leaves: { list: [1, 2], ordered: true } }],
  ])('would show a wrong %s', (_, step) => {
    expect(disagreement({ factory: 'Lists.mutable', items: [1, 2], steps: [step] })).toBeDefined();
  });
});
