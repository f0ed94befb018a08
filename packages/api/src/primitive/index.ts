export type * from './bag.js';
export type * from './collect-ops.js';
export type * from './list.js';
export type * from './map.js';
export type * from './names.js';
export type * from './set.js';
export type * from './stack.js';
export type * from './types.js';
