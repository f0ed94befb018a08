import { equals, type PatchOperation, type PatchOps } from '@rich-collections/api';
import { illegal } from '../../support/checks.js';
import { kindOf } from '../../support/kinds.js';
import { asResult } from '../../support/results.js';
import { Walk } from '../walk.js';
import { applied, REMOVE, type Edit } from './application.js';
import { comparison } from './comparison.js';

function editsOf(operation: Partial<PatchOperation>): Edit[] {
  const { op, path, value } = operation;
  if (!Array.isArray(path)) throw illegal('an array as path', path);
  if (op === 'remove') return [[path, REMOVE]];
  if ((op !== 'add' && op !== 'replace') || !('value' in operation))
    throw illegal('remove, or add or replace with a value', operation);
  const put = (_: unknown, container: unknown): unknown => {
    const isElement = path.length > 0 && kindOf(container) === 'set';
    if (isElement && !equals(path[path.length - 1], value)) throw illegal('the last step as value', value);
    return value;
  };
  return [[path, put, op === 'add']];
}

/**
 * Says what changed in nested state, and makes that change again. A patch is plain data, which `serialize` can store.
 *
 * @example
 * const before = fromPlain({ lines: [{ quantity: 1 }] });
 * const patch = Patches.between(before, before.withIn(['lines', 0, 'quantity'], 2));
 * // [{ op: 'replace', path: ['lines', 0, 'quantity'], value: 2 }]
 * Patches.apply(before, patch).lines.get(0).quantity; // 2
 */
export const Patches: PatchOps = {
  between: (before, after) => comparison(new Walk('compare')).between(before, after),
  apply: (value, patch) => asResult(applied(value, patch, editsOf, false)),
};
