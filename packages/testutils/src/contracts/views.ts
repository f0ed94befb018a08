/** The views of a collection. Each is checked with the suite for its own kind. */
import { KINDS } from '../values/kinds.js';
import { subListShape } from './clauses/list.js';
import { valuesShape } from './clauses/multimap.js';
import { scenario } from './engine/clause.js';
import { collectionOf, pairOf } from './engine/expected.js';
import { hasDrafts, type Clause, type Instance, type Plan } from './engine/plan.js';
import {
  asEntries,
  contentsOf,
  distinct,
  isAmong,
  isKeyed,
  isLazyShape,
  isMapShape,
  isMultimapShape,
  isReversible,
  keyOf,
  LAZY,
  reversed,
  valueOf,
  valuesByKey,
  type Contents,
  type Shape,
} from './engine/shape.js';
import type { TracedValue } from './engine/traced-value.js';

/** A view that reflects later changes to its collection, and comes from a method without arguments. */
interface LiveView {
  readonly method: string;
  readonly shape: Shape;
  /** What the view shows of its collection's contents. */
  readonly project: (contents: Contents) => Contents;
  /** How its suite differs from its collection's. */
  readonly features?: Partial<Plan>;
}

/** A suite for a view. */
export interface DerivedPlan {
  readonly title: string;
  readonly plan: Plan;
}

const whole = (contents: Contents): Contents => contents;
const keysOf = (contents: Contents): Contents => distinct(asEntries(contents).map(keyOf));
const valuesOf = (contents: Contents): Contents => asEntries(contents).map(valueOf);
const pairsOf = (contents: Contents): Contents => asEntries(contents).map((entry) => pairOf(...entry));

function lazyView(method: string, project: LiveView['project'], features?: Partial<Plan>): LiveView {
  return { method, shape: LAZY, project, features };
}

function keyedViews({ shape, keys = [], refusedKeys }: Plan): LiveView[] {
  const ofKeys = { samples: keys, refused: refusedKeys, removeOnly: true };
  const common = [lazyView('keysView', keysOf, ofKeys), lazyView('valuesView', valuesOf)];
  const keySet = { method: 'keySet', project: keysOf, features: ofKeys };
  if (isMapShape(shape)) {
    const mapViews = [
      lazyView('asLazy', valuesOf),
      lazyView('asReversed', (contents) => reversed(valuesOf(contents))),
      lazyView('keyValuesView', pairsOf),
    ];
    return [...common, ...mapViews, { ...keySet, shape: { ...shape, kind: 'set' } }];
  }
  const values = valuesShape(shape);
  const groupsOf = (contents: Contents): Contents =>
    valuesByKey(contents).map(([key, group]) => [key, collectionOf(values, group)]);
  return [
    ...common,
    lazyView('keyValuePairsView', pairsOf),
    lazyView('multiValuesView', (contents) => valuesOf(groupsOf(contents))),
    lazyView('keyMultiValuePairsView', (contents) => pairsOf(groupsOf(contents))),
    { ...keySet, shape: { kind: 'set', form: values.form } },
  ];
}

function liveViews(plan: Plan): LiveView[] {
  const { shape, readOnly } = plan;
  const { kind, form } = shape;
  if (isLazyShape(shape)) return [];
  const views = isKeyed(shape) ? keyedViews(plan) : [lazyView('asLazy', whole)];
  if (isReversible(shape)) views.push(lazyView('asReversed', reversed));
  if (KINDS[kind].repeats === 'counted') views.push(lazyView('distinctView', (contents) => distinct(contents)));
  if (form !== 'immutable' && readOnly !== true) {
    views.push({ method: 'asUnmodifiable', shape: { ...shape, form: 'unmodifiable' }, project: whole });
  }
  return views;
}

export const viewsFollowChanges: Clause = scenario(
  'hands out live views',
  ({ receiver, contents, disturb }, { plan, shape }) => {
    const views = liveViews(plan).map((view) => ({ ...view, receiver: receiver.call(view.method) }));
    for (const view of views) view.receiver.is(collectionOf(view.shape, view.project(contents)));
    if (disturb === undefined || contents.length === 0) return;
    disturb();
    // If the collection is a subList, the change to its parent has invalidated it and its views.
    if (KINDS[shape.kind].isIndexed && receiver.call('size').hasThrown) return;
    for (const view of views) {
      const expected = collectionOf(view.shape, view.project(contentsOf(receiver.value)));
      view.receiver.andThen('that view after a change to its collection', view.receiver).is(expected);
    }
  },
);

/** Calls `use` with a view of `parent`, and with a function that changes what the view shows, if there is one. */
type ViewProvider = (parent: Instance, use: (view: TracedValue, disturb: Instance['disturb']) => void) => void;

/**
 * The plan for a view of the fullest instance. It trusts the view's initial contents, which the parent's suite checks.
 */
function derive(parent: Plan, title: string, features: Partial<Plan>, provideView: ViewProvider): DerivedPlan {
  const fixtures = parent.fixtures
    .slice(-1)
    .map(
      (fixture) => (use: (instance: Instance) => void) =>
        fixture((instance) =>
          provideView(instance, (receiver, disturb) =>
            use({ receiver, disturb, contents: contentsOf(receiver.value) }),
          ),
        ),
    );
  return { title, plan: { ...parent, isThorough: false, peer: undefined, fixtures, ...features } };
}

/**
 * Provides the view that `open` gives. Afterwards it checks that the changes made through the view reached the parent
 * and changed nothing else. `merge` computes the parent's expected contents.
 */
function writingThrough(
  shape: Shape,
  open: (parent: Instance) => TracedValue,
  merge: (before: Contents, view: Contents) => Contents,
): ViewProvider {
  return (parent, use) => {
    const view = open(parent);
    let isDisturbed = false;
    const disturb = (): void => {
      isDisturbed = true;
      parent.disturb?.();
    };
    use(view, parent.disturb && disturb);
    if (isDisturbed) return;
    const expected = collectionOf(shape, merge(parent.contents, contentsOf(view.value)));
    view.andThen('its parent after changes to that view', parent.receiver).is(expected);
  };
}

function subListOf(plan: Plan): DerivedPlan {
  const margin = (contents: Contents): number => (contents.length > 2 ? 1 : 0);
  const open = ({ receiver, contents }: Instance): TracedValue =>
    receiver.call('subList', margin(contents), contents.length - margin(contents));
  const merge = (before: Contents, view: Contents): Contents =>
    margin(before) ? [before[0], ...view, before.at(-1)] : view;
  return derive(plan, 'subList()', { shape: subListShape(plan) }, writingThrough(plan.shape, open, merge));
}

function draftOf(plan: Plan): DerivedPlan {
  const { shape } = plan;
  return derive(
    plan,
    'withMutations draft',
    { shape: { ...shape, form: 'mutable' }, removeOnly: false },
    ({ receiver, contents }, use) => {
      let edited = contents;
      const edit = (value: unknown): void => {
        const draft = receiver.observing('its draft', value);
        use(draft, () => void draft.call('clear').value);
        edited = contentsOf(value);
      };
      receiver
        .call('withMutations', edit)
        .is(collectionOf(shape, edited))
        .andThen('the receiver', receiver)
        .is(collectionOf(shape, contents));
    },
  );
}

function valuesOfKey(plan: Plan): DerivedPlan {
  return derive(plan, 'get(key)', { shape: valuesShape(plan.shape) }, ({ receiver, contents }, use) => {
    const [key, value] = asEntries(contents)[0] ?? [];
    const isMutable = plan.shape.form === 'mutable' && plan.readOnly !== true;
    use(receiver.call('get', key), isMutable ? () => void receiver.call('remove', key, value).value : undefined);
  });
}

function liveViewOf(plan: Plan, { method, shape, features }: LiveView): DerivedPlan {
  const open = ({ receiver }: Instance): TracedValue => receiver.call(method);
  const keepKeys = (before: Contents, keys: Contents): Contents =>
    asEntries(before).filter(([key]) => isAmong(keys)(key));
  const provideView: ViewProvider =
    method === 'keySet'
      ? writingThrough(plan.shape, open, keepKeys)
      : (parent, use) => use(open(parent), parent.disturb);
  return derive(plan, `${method}()`, { shape, ...features }, provideView);
}

/** The plans for the views of `plan`. */
export function viewsOf(plan: Plan): DerivedPlan[] {
  return [
    ...liveViews(plan).map((view) => liveViewOf(plan, view)),
    ...(KINDS[plan.shape.kind].isIndexed ? [subListOf(plan)] : []),
    ...(isMultimapShape(plan.shape) ? [valuesOfKey(plan)] : []),
    ...(hasDrafts(plan) ? [draftOf(plan)] : []),
  ];
}
