// The package's exports, for the executor to import as one object. Made from the index itself, that object would be built
// with the index, and would read every primitive name whenever the package is loaded.
export * from '../../index.js';
