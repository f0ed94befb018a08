/** What a map with unique values adds. The refusal of a taken value is checked with every other way to put. */
import { equals } from '@rich-collections/api';
import { scenario } from '../engine/clause.js';
import { holding, sameInstance, type Matcher } from '../engine/expected.js';
import { allows, type Clause } from '../engine/plan.js';
import { arranged, asEntries, contentsOf, reversed, type Contents, type Shape } from '../engine/shape.js';

/** The inverse has the order in which the values came, which the model does not follow. */
function inverseOf({ form }: Shape, contents: Contents): Matcher {
  const entries = asEntries(contents).map(([key, value]) => [value, key]);
  return holding({ kind: 'map', form, order: 'unspecified' }, entries);
}

export const inversion: Clause = scenario('has a live inverse', ({ probe, contents, disturb }, { shape }) => {
  const inverse = probe.call('inverse').is(inverseOf(shape, contents));
  inverse.call('inverse').is(sameInstance(probe.value, 'the map itself'));
  if (disturb === undefined || contents.length === 0) return;
  disturb();
  inverse.andThen('that inverse after a change to its map', inverse).is(inverseOf(shape, contentsOf(probe.value)));
});

export const inverseWrites: Clause = scenario('is changed through its inverse', ({ probe }, model) => {
  const { plan, shape, entries, own } = model;
  if (shape.form === 'immutable' || entries.length === 0) return;
  const [[key, value], ...rest] = entries;
  const inverse = probe.call('inverse');
  const removal = inverse.call('removeKey', value);
  if (!allows(plan, 'remove')) return removal.throws('UnsupportedOperationError');
  removal.is(key).andThen('the map', probe).is(own(rest));
  inverse
    .call('put', value, key)
    .is(undefined)
    .andThen('the map', probe)
    .is(own([...rest, [key, value]]));
});

export const forcing: Clause = scenario('forces a value on a key', ({ probe }, model) => {
  const { plan, shape, candidateKeys, candidates, own } = model;
  if (shape.form === 'immutable') {
    if (probe.has('forcePut')) probe.fail('is immutable, but has the mutator forcePut');
    return;
  }
  let { entries } = model;
  for (const key of reversed(candidateKeys)) {
    for (const value of candidates) {
      const result = probe.call('forcePut', key, value);
      if (allows(plan, 'add')) {
        result.is(entries.find((entry) => equals(entry[0], key))?.[1]);
        const kept = entries.filter((entry) => equals(entry[0], key) || !equals(entry[1], value));
        entries = asEntries(arranged(shape, [...kept, [key, value]]));
      } else {
        result.throws('UnsupportedOperationError');
      }
      probe.is(own(entries)).call('inverse').is(inverseOf(shape, entries));
    }
  }
});
