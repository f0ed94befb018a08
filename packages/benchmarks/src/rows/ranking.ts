import { Lists } from '@rich-collections/impl';
import _ from 'lodash';
import { flights } from '../harness/data.js';
import type { Row } from '../harness/row.js';
import { warmUp } from '../harness/samples.js';

export const rows: readonly Row[] = [
  {
    name: 'topBy, the ten latest flights',
    measure: 'time',
    prepare(scale) {
      const all = flights(scale);
      const list = Lists.mutable.withAll(all);
      warmUp(({ elements, measure }) => [
        Lists.mutable.withAll(elements).topBy(10, measure),
        _.orderBy(elements, measure, 'desc'),
      ]);
      return {
        size: all.length,
        ours: () => list.topBy(10, (flight) => flight.delay).sumOf((flight) => flight.distance),
        peers: {
          lodash: () =>
            _.sumBy(
              _.take(
                _.orderBy(all, (flight) => flight.delay, 'desc'),
                10,
              ),
              (flight) => flight.distance,
            ),
        },
      };
    },
  },
];
