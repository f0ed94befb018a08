export type {
  PrimitiveBagClass,
  PrimitiveBagFactories,
  PrimitiveClass,
  PrimitiveFactories,
  PrimitiveListClass,
  PrimitiveListFactories,
  PrimitiveSetClass,
  PrimitiveSetFactories,
  PrimitiveStackClass,
  PrimitiveStackFactories,
} from './collection-factories.js';
export * from './collection-names.js';
export type * from './map-factory-types.js';
export * from './map-names.js';
export * from './object-map-names.js';
