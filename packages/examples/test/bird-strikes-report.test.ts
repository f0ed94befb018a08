import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';
import { birdStrikesReport } from '../src/bird-strikes-report.js';
import { datasetPath } from '../src/datasets.js';

it('reports what plain array code finds in the whole file', async () => {
  const path = datasetPath('birdstrikes.csv');
  const strikes = parse(readFileSync(path), { columns: true }).filter(
    (row) => row['Effect Amount of damage'] !== 'None',
  );
  const expected = [...new Set(strikes.map((row) => row['Phase of flight']))]
    .map((phase) => {
      const group = strikes.filter((row) => row['Phase of flight'] === phase);
      return { phase, count: group.length, cost: group.reduce((sum, row) => sum + Number(row['Cost Total $']), 0) };
    })
    .sort((a, b) => b.cost - a.cost)
    .map(({ phase, count, cost }) => `${phase}: ${count} damaging, $${cost.toLocaleString('en-US')}`);
  expect(expected.length).toBeGreaterThan(4);
  expect((await birdStrikesReport(path)).split('\n')).toEqual(expected);
});

it('rejects for a file that is not there', async () => {
  await expect(birdStrikesReport(datasetPath('absent.csv'))).rejects.toMatchObject({ code: 'ENOENT' });
});
