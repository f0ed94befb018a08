// Load this before the library, to pin the hash seed of the current process, thread or Jest sandbox.
const { SEED, pinHashSeed } = require('./seed.cjs');

pinHashSeed(SEED);
