// JSON Pointers, as in RFC 6901.
import { ABSENT } from '../../support/absent.js';
import { illegal } from '../../support/checks.js';
import { isImmutableMap } from '../../values/records/paths.js';
import { isSorted } from '../parts.js';

export function pointerTo(path: readonly unknown[]): string {
  return path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

export function tokensOf(pointer: unknown): string[] {
  if (typeof pointer !== 'string' || /^[^/]|~(?![01])/.test(pointer)) throw illegal('a JSON Pointer', pointer);
  return pointer
    .split('/')
    .slice(1)
    .map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/**
 * The index, key or name that `token` stands for in `container`, which has `length` elements if it is a sequence. It is a
 * number only if it is written as one is, unlike `01` or `1e0`. A new key of a map is a number if the first key is one,
 * or if the map is a primitive one that takes only numbers.
 */
export function stepNamed(token: string, container: unknown, length?: number): unknown {
  const number = `${Number(token)}` === token ? Number(token) : token;
  if (length !== undefined) return token === '-' ? length : number;
  if (number === token || !isImmutableMap(container)) return token;
  const [first] = container.keys();
  const { keyType = 'object' }: { keyType?: string } & object = container;
  const steps =
    typeof first === 'number' || (keyType !== 'object' && keyType !== 'char') ? [number, token] : [token, number];
  // A sorted map cannot be asked for a key of another type.
  const held = isSorted(container) ? [] : steps.filter((key) => container.getIfAbsentValue(key, ABSENT) !== ABSENT);
  if (held.length > 1) throw illegal('one key for each name', held);
  return held[0] ?? steps[0];
}
