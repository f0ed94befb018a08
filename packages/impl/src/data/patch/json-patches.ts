import type { JsonPatchOperation, JsonPatchOps } from '@rich-collections/api';
import { ABSENT } from '../../support/absent.js';
import { illegal } from '../../support/checks.js';
import { kindOf } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import { show } from '../../support/show.js';
import { isRecord } from '../../values/records/fields.js';
import type { Conversion } from '../plain/conversion.js';
import { conversionFromPlain } from '../plain/from-plain.js';
import { checkOptions } from '../plain/options.js';
import { conversionToJson } from '../plain/to-plain.js';
import { applied, REMOVE, type Edit } from './application.js';
import { comparison, type Comparison } from './comparison.js';
import { pointerTo, tokensOf } from './pointers.js';

function comparisonInJson(): Comparison {
  const conversion = conversionToJson();
  return comparison(conversion, (value) => conversion.root(value));
}

function editsOf(
  operation: Partial<JsonPatchOperation> & { from?: unknown; value?: unknown },
  conversion: Conversion,
): Edit[] {
  const { op, path, from } = operation;
  let { value } = operation;
  const target = tokensOf(path);
  const put = (_: unknown, container: unknown): unknown =>
    isRecord(container) || kindOf(container) ? conversion.root(value) : value;
  const test = (found: unknown): unknown => {
    if (comparisonInJson().areSame(found, value)) return found;
    throw illegal(show(value), found);
  };
  if (op === 'remove') return [[target, REMOVE]];
  if (op === 'move' || op === 'copy') {
    const source = tokensOf(from);
    const read = (found: unknown): unknown => (value = found);
    if (op === 'move' && path === from) return [[source, read]];
    if (op === 'move' && path?.startsWith(`${from}/`)) throw illegal(`a path outside ${show(from)}`, path);
    return [
      [source, op === 'copy' ? read : (found) => (read(found), ABSENT)],
      [target, put, true],
    ];
  }
  if ((op !== 'add' && op !== 'replace' && op !== 'test') || value === undefined)
    throw illegal('remove, move or copy, or add, replace or test with a value', operation);
  return [[target, op === 'test' ? test : put, op === 'add']];
}

/**
 * {@link Patches} in the format of RFC 6902, for servers and other libraries.
 *
 * @example
 * const order = fromPlain({ items: ['tea'] });
 * const later = JsonPatches.apply(order, [{ op: 'add', path: '/items/-', value: 'rice' }]);
 * JsonPatches.between(order, later); // [{ op: 'add', path: '/items/1', value: 'rice' }]
 */
export const JsonPatches: JsonPatchOps = {
  between: (before, after) =>
    comparisonInJson()
      .between(before, after)
      .map((operation) => ({ ...operation, path: pointerTo(operation.path) })),
  apply(value, document, options = {}) {
    const conversion = conversionFromPlain(checkOptions(options));
    return asResult(applied(value, document, (operation) => editsOf(operation, conversion), true));
  },
};
