import { examples } from '../engine/clause.js';
import { call } from '../engine/example.js';
import { always } from '../engine/model.js';
import type { Clause } from '../engine/plan.js';

/** For each primitive type, a function from a small index to a valid value, and a value that is not valid. */
const PRIMITIVES: Record<string, readonly [valid: (index: number) => unknown, invalid: unknown]> = {
  Boolean: [(index) => index % 2 === 0, 0],
  Byte: [(index) => 127 - (index % 256), 128],
  Char: [(index) => String.fromCharCode(0xffff - index), 'ab'],
  Short: [(index) => 32_767 - index, 32_768],
  Int: [(index) => 2 ** 31 - 1 - index, 2 ** 31],
  Long: [(index) => (1n << 63n) - 1n - BigInt(index), 1n << 63n],
  Float: [(index) => index + 0.5, '0.5'],
  Double: [(index) => index + 0.1, 1n],
};

export const primitiveCollects: Clause = examples(
  'collects into primitive lists',
  ({ elements, each, size, result, sampleIndex }) =>
    Object.entries(PRIMITIVES).flatMap(([type, [valid, invalid]]) => {
      const toPrimitive = (element: unknown): unknown => valid(sampleIndex(element));
      const toInvalid = (): unknown => invalid;
      const results = elements.map(toPrimitive);
      const toSeveral = (element: unknown): unknown[] =>
        sampleIndex(element) === 0 ? [] : [toPrimitive(element), valid(0)];
      const toSomeInvalid = (): unknown[] => [valid(0), invalid];
      const flattened = elements.flatMap(toSeveral);
      const refusals = [
        call(`collect${type}`, toInvalid).throws('IllegalArgumentError', String(invalid)),
        call(`flatCollect${type}`, toSomeInvalid).throws('IllegalArgumentError', String(invalid)),
        call(`flatCollect${type}`, always).throws('IllegalArgumentError', 'true'),
      ];
      return [
        call(`collect${type}`, toPrimitive).gives(result('list', results)).adds(results).traverses(each),
        call(`flatCollect${type}`, toSeveral).gives(result('list', flattened)).adds(flattened).traverses(each),
        ...(size > 0 ? refusals : []),
      ];
    }),
);
