import { Lists } from '@rich-collections/impl';
import { readDataset } from '../src/datasets.js';
import { flightsReport, type Flight } from '../src/flights-report.js';

it('reports the independently computed figures for 20,000 flights', () => {
  const report = flightsReport(Lists.immutable.withAll(readDataset<Flight>('flights-20k.json')));
  expect(report.split('\n').map((line) => line.trim().replace(/ +/g, ' '))).toEqual([
    'All flights',
    'flights 20,000',
    'origins 220',
    'routes 2,977',
    '',
    'Over 15 minutes late',
    'flights 4,349',
    'total distance 3,299,000 miles',
    'from DFW 269',
    'from ORD 254',
    'from LAX 202',
    'longest delay 522 minutes, BMI to ORD',
  ]);
});
