export { AssertionError } from './verify/assertion-error.js';
export type { Assertions, Class, Codec, DeepAssertions, Elements, Keyed } from './verify/assertions.js';
export { Verify } from './verify/verify.js';
