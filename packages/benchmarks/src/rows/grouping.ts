import { Lists } from '@rich-collections/impl';
import { groupBy } from 'es-toolkit';
import _ from 'lodash';
import { MultiMap, MultiSet } from 'mnemonist';
import { routedFlights, type RoutedFlight } from '../harness/data.js';
import type { Row } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

/** Sets up one library's grouping of `elements`, which gives the number of groups and the size of the `probe` group. */
type Grouping = <T>(elements: T[], probe: string) => (key: (each: T) => string) => [number, number];

const originOf = (flight: RoutedFlight): string => flight.origin;

function groupingRow(name: string, ours: Grouping, peers: Record<string, Grouping>): Row {
  return {
    name,
    measure: 'time',
    prepare(scale) {
      const rows = routedFlights(scale);
      const contender = (grouping: Grouping): (() => unknown) => {
        // The samples' keys are numbers and booleans too, which every contender accepts at run time.
        warmUp(({ elements, key }) => grouping(elements, '')(key as (each: unknown) => string));
        const run = grouping(rows, 'ORD');
        return () => run(originOf);
      };
      return { size: rows.length, ours: contender(ours), peers: _.mapValues(peers, contender) };
    },
  };
}

function summarize(groups: Record<string, unknown[]>, probe: string): [number, number] {
  return [Object.keys(groups).length, groups[probe]?.length ?? 0];
}

export const rows: readonly Row[] = [
  groupingRow(
    'groupBy origin',
    (elements, probe) => {
      const list = Lists.mutable.withAll(elements);
      return (key) => {
        const groups = list.groupBy(key);
        return [groups.sizeDistinct(), groups.get(probe).size()];
      };
    },
    {
      'es-toolkit': (elements, probe) => (key) => summarize(groupBy(elements, key), probe),
      lodash: (elements, probe) => (key) => summarize(_.groupBy(elements, key), probe),
      mnemonist: (elements, probe) => (key) => {
        const groups = new MultiMap<string, unknown>();
        for (let i = 0; i < elements.length; i++) groups.set(key(elements[i]), elements[i]);
        return [groups.dimension, groups.multiplicity(probe)];
      },
    },
  ),
  groupingRow(
    'countBy origin',
    (elements, probe) => {
      const list = Lists.mutable.withAll(elements);
      return (key) => {
        const counts = list.countBy(key);
        return [counts.sizeDistinct(), counts.occurrencesOf(probe)];
      };
    },
    {
      'mnemonist MultiSet': (elements, probe) => (key) => {
        const counts = new MultiSet<string>();
        for (let i = 0; i < elements.length; i++) counts.add(key(elements[i]));
        return [counts.dimension, counts.multiplicity(probe)];
      },
    },
  ),
];
