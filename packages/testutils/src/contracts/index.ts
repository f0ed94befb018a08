export { ContractError } from './engine/probe.js';
export type * from './subjects.js';
export { contractSuites, type ContractSuites, type TestRunner } from './suites.js';
