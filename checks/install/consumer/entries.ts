// Brings in the declarations of every entry, for the compiler to check.
export * as api from '@rich-collections/api';
export * as impl from '@rich-collections/impl';
export * as devtools from '@rich-collections/impl/devtools';
export * as executor from '@rich-collections/impl/executor';
export * as parallel from '@rich-collections/impl/parallel';
export * as testutils from '@rich-collections/testutils';
export * as contracts from '@rich-collections/testutils/contracts';
export * as matchers from '@rich-collections/testutils/jest';
