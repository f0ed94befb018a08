import type { ListIterable } from '@rich-collections/api';
import * as reports from './reports.js';

const ROWS_SHOWN = 3;

function show(title: string, rows: ListIterable<object>): void {
  console.log(`\n${title} (${ROWS_SHOWN} of ${rows.size()} rows)`);
  console.table(rows.take(ROWS_SHOWN).toArray());
}

show('The busiest routes of 20,000 flights', reports.busiestRoutes);
show('Minutes of delay, by state', reports.delaysByState);
show('Late flights, by airport and month', reports.lateByMonth);
show('Directors, by the median rating of their movies', reports.directors);
console.log(`\nAll ${Object.keys(reports).length} reports are in packages/examples/src/reports.ts.`);
