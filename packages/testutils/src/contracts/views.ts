/** The views that a collection hands out, each of which gets the suite for its own kind. */
import { KINDS } from '../values/kinds.js';
import { subListShape } from './clauses/list.js';
import { valuesShape } from './clauses/multimap.js';
import { scenario } from './engine/clause.js';
import { holding, pairOf } from './engine/expected.js';
import { hasDrafts, type Clause, type Plan, type Specimen } from './engine/plan.js';
import type { Probe } from './engine/probe.js';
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

/** A view that a method without arguments gives, and that follows its collection. */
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
    const mapViews = [lazyView('asLazy', valuesOf), lazyView('keyValuesView', pairsOf)];
    return [...common, ...mapViews, { ...keySet, shape: { ...shape, kind: 'set' } }];
  }
  const values = valuesShape(shape);
  const groupsOf = (contents: Contents): Contents =>
    valuesByKey(contents).map(([key, group]) => [key, holding(values, group)]);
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

export const liveness: Clause = scenario('hands out live views', ({ probe, contents, disturb }, { plan, shape }) => {
  const views = liveViews(plan).map((view) => ({ ...view, probe: probe.call(view.method) }));
  for (const view of views) view.probe.is(holding(view.shape, view.project(contents)));
  if (disturb === undefined || contents.length === 0) return;
  disturb();
  // A subList is stale by now, and its views with it.
  if (KINDS[shape.kind].isIndexed && probe.call('size').hasThrown) return;
  for (const view of views) {
    const expected = holding(view.shape, view.project(contentsOf(probe.value)));
    view.probe.andThen('that view after a change to its collection', view.probe).is(expected);
  }
});

/** Lends a view of `parent`. */
type Lender = (parent: Specimen, use: (view: Probe, disturb: Specimen['disturb']) => void) => void;

/** The plan for a view of the fullest specimen. Its contents are taken as read, since the parent's suite checks them. */
function derive(parent: Plan, title: string, features: Partial<Plan>, lend: Lender): DerivedPlan {
  const fixtures = parent.fixtures
    .slice(-1)
    .map(
      (fixture) => (use: (specimen: Specimen) => void) =>
        fixture((specimen) =>
          lend(specimen, (probe, disturb) => use({ probe, disturb, contents: contentsOf(probe.value) })),
        ),
    );
  return { title, plan: { ...parent, isThorough: false, peer: undefined, fixtures, ...features } };
}

/**
 * Lends the view that `open` gives, and then checks that the parent holds what `merge` makes of the view's contents:
 * changes must have reached it, and left the rest of it alone.
 */
function writingThrough(
  shape: Shape,
  open: (parent: Specimen) => Probe,
  merge: (before: Contents, view: Contents) => Contents,
): Lender {
  return (parent, use) => {
    const view = open(parent);
    let isDisturbed = false;
    const disturb = (): void => {
      isDisturbed = true;
      parent.disturb?.();
    };
    use(view, parent.disturb && disturb);
    if (isDisturbed) return;
    const expected = holding(shape, merge(parent.contents, contentsOf(view.value)));
    view.andThen('its parent after changes to that view', parent.probe).is(expected);
  };
}

function subListOf(plan: Plan): DerivedPlan {
  const margin = (contents: Contents): number => (contents.length > 2 ? 1 : 0);
  const open = ({ probe, contents }: Specimen): Probe =>
    probe.call('subList', margin(contents), contents.length - margin(contents));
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
    ({ probe, contents }, use) => {
      let edited = contents;
      const edit = (value: unknown): void => {
        const draft = probe.aside('its draft', value);
        use(draft, () => void draft.call('clear').value);
        edited = contentsOf(value);
      };
      probe
        .call('withMutations', edit)
        .is(holding(shape, edited))
        .andThen('the receiver', probe)
        .is(holding(shape, contents));
    },
  );
}

function valuesOfKey(plan: Plan): DerivedPlan {
  return derive(plan, 'get(key)', { shape: valuesShape(plan.shape) }, ({ probe, contents }, use) => {
    const [key, value] = asEntries(contents)[0] ?? [];
    const isMutable = plan.shape.form === 'mutable' && plan.readOnly !== true;
    use(probe.call('get', key), isMutable ? () => void probe.call('remove', key, value).value : undefined);
  });
}

function liveViewOf(plan: Plan, { method, shape, features }: LiveView): DerivedPlan {
  const open = ({ probe }: Specimen): Probe => probe.call(method);
  const keepKeys = (before: Contents, keys: Contents): Contents =>
    asEntries(before).filter(([key]) => isAmong(keys)(key));
  const lend: Lender =
    method === 'keySet'
      ? writingThrough(plan.shape, open, keepKeys)
      : (parent, use) => use(open(parent), parent.disturb);
  return derive(plan, `${method}()`, { shape, ...features }, lend);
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
