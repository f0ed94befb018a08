import { examples } from '../engine/clause.js';
import { call, type Example } from '../engine/example.js';
import { lacksNaturalOrder, naturalOrderOf, plain, type Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import type { Probe } from '../engine/probe.js';
import { isMapShape, sorted } from '../engine/shape.js';

/** `{key=value, …}`, as maps, multimaps and a bag's counts print. */
export function entriesText(entries: readonly (readonly unknown[])[]): string {
  return `{${entries.map(([key, value]) => `${String(key)}=${String(value)}`).join(', ')}}`;
}

function copies({ elements, each, byParity, sampleIndex, sampleParity }: Model): Example[] {
  const natural = naturalOrderOf(elements);
  const entries = elements.map((element) => [sampleParity(element), sampleIndex(element)]);
  return (['mutable', 'immutable'] as const).flatMap((form) => {
    const to = form === 'mutable' ? 'to' : 'toImmutable';
    const toMap = call(`${to}Map`, sampleParity, sampleIndex)
      .gives(plain(form, 'map', entries))
      .traverses(each);
    const evenFirst = plain(form, 'list', sorted(elements, byParity));
    return [
      call(`${to}List`).gives(plain(form, 'list', elements)),
      call(`${to}Set`).gives(plain(form, 'set', elements)),
      call(`${to}Bag`).gives(plain(form, 'bag', elements)),
      form === 'mutable' ? toMap.puts(entries) : toMap,
      call(`${to}SortedList`, byParity).gives(evenFirst),
      call(`${to}SortedListBy`, sampleParity).gives(evenFirst).calls(each),
      ...(natural ? [call(`${to}SortedList`).gives(plain(form, 'list', sorted(elements, natural)))] : []),
      ...(lacksNaturalOrder(elements) ? [call(`${to}SortedList`).throws('IllegalArgumentError')] : []),
    ];
  });
}

function texts({ shape, elements, entries }: Model): Example[] {
  const words = elements.map(String);
  return [
    call('makeString').gives(words.join(', ')),
    call('makeString', '').gives(words.join('')),
    call('makeString', '<', '|', '>').gives(`<${words.join('|')}>`),
    call('makeString', 404).throws('IllegalArgumentError', 404),
    call('toString').gives(isMapShape(shape) ? entriesText(entries) : `[${words.join(', ')}]`),
  ];
}

export const conversions: Clause = examples('converts', (model) => {
  const { elements, contents } = model;
  // If the array was the collection's own, the check that reading changes nothing will fail.
  const empty = (array: Probe): void => void array.call('splice', 0);
  const received: unknown[] = [];
  const target = { add: (element: unknown) => received.push(element) };
  const checkReceived = (result: Probe): void => void result.aside('what the target received', received).is(elements);
  return [
    call('toArray').gives(elements).and(empty),
    call('toJSON').gives(contents).and(empty),
    call('into', target).gives(target).and(checkReceived),
    call('into').throws('IllegalArgumentError', 'undefined'),
    ...copies(model),
    ...texts(model),
  ];
});
