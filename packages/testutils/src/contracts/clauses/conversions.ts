import { examples } from '../engine/clause.js';
import { call, type Example } from '../engine/example.js';
import { defaultCollectionOf, lacksNaturalOrder, naturalOrderOf, type Model } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';
import { isMapShape, sorted } from '../engine/shape.js';
import type { TracedValue } from '../engine/traced-value.js';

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
      .gives(defaultCollectionOf(form, 'map', entries))
      .traverses(each);
    const evenFirst = defaultCollectionOf(form, 'list', sorted(elements, byParity));
    return [
      call(`${to}List`).gives(defaultCollectionOf(form, 'list', elements)),
      call(`${to}Set`).gives(defaultCollectionOf(form, 'set', elements)),
      call(`${to}Bag`).gives(defaultCollectionOf(form, 'bag', elements)),
      form === 'mutable' ? toMap.puts(entries) : toMap,
      call(`${to}SortedList`, byParity).gives(evenFirst),
      call(`${to}SortedListBy`, sampleParity).gives(evenFirst).calls(each),
      ...(natural ? [call(`${to}SortedList`).gives(defaultCollectionOf(form, 'list', sorted(elements, natural)))] : []),
      ...(lacksNaturalOrder(elements) ? [call(`${to}SortedList`).throws('IllegalArgumentError')] : []),
    ];
  });
}

/**
 * The example that `method` gives `text`. There is none if a sample has no text of its own, because a collection may
 * then show its fields in any way.
 */
export function printing(method: string, text: string): Example[] {
  return text.includes('[object ') ? [] : [call(method).gives(text)];
}

function texts({ shape, elements, entries }: Model): Example[] {
  const words = elements.map(String);
  return [
    call('makeString').gives(words.join(', ')),
    call('makeString', '').gives(words.join('')),
    call('makeString', '<', '|', '>').gives(`<${words.join('|')}>`),
    call('makeString', 404).throws('IllegalArgumentError', 404),
    ...printing('toString', isMapShape(shape) ? entriesText(entries) : `[${words.join(', ')}]`),
  ];
}

export const conversions: Clause = examples('converts', (model) => {
  const { elements, contents } = model;
  // If the array is the collection's own storage, emptying it makes the later check of the receiver's contents fail.
  const empty = (array: TracedValue): void => void array.call('splice', 0);
  const received: unknown[] = [];
  const target = { add: (element: unknown) => received.push(element) };
  const checkReceived = (result: TracedValue): void =>
    void result.observing('what the target received', received).is(elements);
  return [
    call('toArray').gives(elements).and(empty),
    call('toJSON').gives(contents).and(empty),
    call('into', target).gives(target).and(checkReceived),
    call('into').throws('IllegalArgumentError', 'undefined'),
    ...copies(model),
    ...texts(model),
  ];
});
