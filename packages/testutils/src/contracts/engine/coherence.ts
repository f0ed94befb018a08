import { KINDS } from '../../values/kinds.js';
import { collectionOf, showInDetail } from './expected.js';
import type { Plan } from './plan.js';
import {
  asEntries,
  contentsOf,
  distinct,
  isAmong,
  isKeyed,
  isMapShape,
  isMultimapShape,
  keyOf,
  reversed,
  valueOf,
  type Contents,
} from './shape.js';
import type { TracedValue } from './traced-value.js';

/** Checks that a collection has `contents`, and that its look-ups, counts and inverse agree with them. */
export function checkHolds(plan: Plan, collection: TracedValue, contents: Contents): void {
  const { shape, samples, keys = [] } = plan;
  collection.is(collectionOf(shape, contents));
  const held = isKeyed(shape) ? asEntries(contents).map(keyOf) : contents;
  const [lookUp, known] = isKeyed(shape) ? ['containsKey', keys] : ['contains', samples];
  for (const each of known) if (!isAmong(held)(each)) collection.call(lookUp, each).is(false);
  if (isMultimapShape(shape) || KINDS[shape.kind].repeats === 'counted')
    collection.call('sizeDistinct').is(distinct(held).length);
  if (plan.uniqueValues === true && shape.kind === 'map') {
    const inverseShape = { kind: shape.kind, form: shape.form, order: 'unspecified' } as const;
    collection.call('inverse').is(collectionOf(inverseShape, asEntries(contents).map(reversed)));
  }
}

/** Checks that a collection agrees with itself, whichever of the samples it holds. */
export function checkCoherent(plan: Plan, collection: TracedValue): void {
  const { shape, samples, keys = [] } = plan;
  const read = collection.next(() => ', when it was read,', contentsOf);
  // The step gave this array.
  const contents = read.value as Contents;
  const { alias } = shape.values ?? shape;
  const areAllAmong = (knownKeys: Contents, known: Contents): boolean =>
    isKeyed(shape)
      ? asEntries(contents).every((entry) => isAmong(knownKeys)(keyOf(entry)) && isAmong(known)(valueOf(entry)))
      : contents.every(isAmong(known));
  if (areAllAmong(keys, samples)) return checkHolds(plan, collection, contents);
  // A call may have stored the alias that it was given. The model cannot look aliases up, so only the size is checked.
  const withAliases = (known: Contents): Contents => (alias ? [...known, ...known.map(alias)] : known);
  const isKnown = isMapShape(shape) ? areAllAmong(withAliases(keys), samples) : areAllAmong(keys, withAliases(samples));
  if (!isKnown) read.fail(`should hold only samples, but gave ${showInDetail(contents)}`);
  collection.call('size').is(contents.length);
}
