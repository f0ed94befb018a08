import { Lists } from '@rich-collections/impl';
import { readDataset } from './datasets.js';
import { flightsReport, type Flight } from './flights-report.js';

console.log(flightsReport(Lists.immutable.withAll(readDataset<Flight>('flights-20k.json'))));
