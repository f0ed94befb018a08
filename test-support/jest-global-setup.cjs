// Runs once, in Jest's main process, so that TEST_SEED=random gives all test files the same seed.
module.exports = () => require('./seed.cjs').shareSeedWithChildProcesses();
