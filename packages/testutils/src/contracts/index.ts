export { ContractError } from './engine/traced-value.js';
export type { Order } from './engine/shape.js';
export type * from './subjects.js';
export { contractSuites, type ContractSuites, type TestRunner } from './suites.js';
