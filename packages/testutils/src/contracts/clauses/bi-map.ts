/**
 * The extra clauses for a map with unique values. map-changes.ts checks that each way to put refuses a value in use.
 */
import { equals } from '@rich-collections/api';
import { scenario } from '../engine/clause.js';
import { collectionOf, sameInstance, type Matcher } from '../engine/expected.js';
import { allows, type Clause } from '../engine/plan.js';
import { asEntries, contentsAfterAdding, contentsOf, reversed, type Contents, type Shape } from '../engine/shape.js';

/** The inverse is ordered by when each value was put. The model does not track that, so any order is accepted. */
function inverseOf({ form }: Shape, contents: Contents): Matcher {
  const entries = asEntries(contents).map(([key, value]) => [value, key]);
  return collectionOf({ kind: 'map', form, order: 'unspecified' }, entries);
}

export const inversion: Clause = scenario('has a live inverse', ({ receiver, contents, disturb }, { shape }) => {
  const inverse = receiver.call('inverse').is(inverseOf(shape, contents));
  inverse.call('inverse').is(sameInstance(receiver.value, 'the map itself'));
  if (disturb === undefined || contents.length === 0) return;
  disturb();
  inverse.andThen('that inverse after a change to its map', inverse).is(inverseOf(shape, contentsOf(receiver.value)));
});

export const inverseWrites: Clause = scenario('is changed through its inverse', ({ receiver }, model) => {
  const { plan, shape, entries, own } = model;
  if (shape.form === 'immutable' || entries.length === 0) return;
  const [[key, value], ...rest] = entries;
  const inverse = receiver.call('inverse');
  const removal = inverse.call('removeKey', value);
  if (!allows(plan, 'remove')) return removal.throws('UnsupportedOperationError');
  removal.is(key).andThen('the map', receiver).is(own(rest));
  inverse
    .call('put', value, key)
    .is(undefined)
    .andThen('the map', receiver)
    .is(own([...rest, [key, value]]));
});

export const forcePuts: Clause = scenario('forces a value on a key', ({ receiver }, model) => {
  const { plan, shape, candidateKeys, candidates, own } = model;
  if (shape.form === 'immutable') {
    if (receiver.has('forcePut')) receiver.fail('is immutable, but has the mutator forcePut');
    return;
  }
  let { entries } = model;
  for (const key of reversed(candidateKeys)) {
    for (const value of candidates) {
      const result = receiver.call('forcePut', key, value);
      if (allows(plan, 'add')) {
        result.is(entries.find((entry) => equals(entry[0], key))?.[1]);
        const kept = entries.filter((entry) => equals(entry[0], key) || !equals(entry[1], value));
        entries = asEntries(contentsAfterAdding(shape, [...kept, [key, value]]));
      } else {
        result.throws('UnsupportedOperationError');
      }
      receiver.is(own(entries)).call('inverse').is(inverseOf(shape, entries));
    }
  }
});
