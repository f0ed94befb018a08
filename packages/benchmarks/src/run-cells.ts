// Measures some cells of the sweep, in a process of its own.
import _ from 'lodash';
import { touchYoungGeneration } from './harness/heap.js';
import { answer } from './harness/processes.js';
import { warmUpLibraries } from './harness/warm-up.js';
import { dataOfSize } from './sweep/data.js';
import { time, weigh } from './sweep/measure-cell.js';
import type { Cell } from './sweep/report.js';
import { loadSubjects, type Selection } from './sweep/subjects.js';

const selections: Selection[] = JSON.parse(process.argv[2]);
const effort = Number(process.argv[3]);
const cells: Cell[] = [];

await warmUpLibraries();
touchYoungGeneration();
for (const { family, index, size, operations } of selections) {
  const { name: subject, table, unordered = false, effort: ownEffort = 1 } = (await loadSubjects(family))[index];
  const contenders = table(dataOfSize(size));
  for (const operation of operations) {
    const unit = operation.startsWith('bytes') ? 'B' : 'ns';
    try {
      const measure = unit === 'B' ? weigh : time;
      const { ours, ...peers } = measure(contenders[operation], unordered, effort * ownEffort);
      const [peer, best] = _.sortBy(Object.entries(peers), 1)[0];
      cells.push({ subject, operation, size, ratio: ours / best, unit, ours, peer, best });
    } catch (error) {
      console.error(`${subject}, ${operation}, ${size}:`, error);
    }
  }
}
answer(cells);
