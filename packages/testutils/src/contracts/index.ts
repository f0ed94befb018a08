export { faultPoint, FaultProneValue } from './engine/fault-points.js';
export { ContractError } from './engine/traced-value.js';
export type { Order } from './engine/shape.js';
export type * from './subjects.js';
export { contractSuites, type ContractSuites, type TestRunner } from './suites.js';
