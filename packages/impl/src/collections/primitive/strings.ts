import type { ImmutableCharList, ImmutableIntList } from '@rich-collections/api';
import { MAX_CELLS } from '../../storage/typed/cells.js';
import { CHAR, INT, type Cells, type ElementType } from '../../storage/typed/element-types.js';
import { MOST_LISTED, TypedStore } from '../../storage/typed/typed-store.js';
import { illegal } from '../../support/checks.js';
import { checkFits } from '../../support/limits.js';
import { asTypedByElement } from './layers.js';
import { listClasses } from './list.js';

/** What {@link Strings} offers. */
export interface StringFactory {
  /**
   * The UTF-16 units of `text`, copied in O(n). A character outside the basic plane, such as an emoji, is two of them.
   * @throws IllegalArgumentError if `text` is not a string.
   * @example Strings.asChars('hello').toBag().occurrencesOf('l'); // 2
   */
  asChars(text: string): ImmutableCharList;
  /**
   * The code points of `text`, copied in O(n). A lone surrogate stands for itself.
   * @throws IllegalArgumentError if `text` is not a string.
   * @example Strings.asCodePoints('a😀'); // [97, 128512]
   */
  asCodePoints(text: string): ImmutableIntList;
}

const LAST_CODE_POINT_OF_ONE_UNIT = 0xffff;

function checkedLength(text: string): number {
  if (typeof text !== 'string') throw illegal('a string', text);
  checkFits(text.length, MAX_CELLS);
  return text.length;
}

/** An immutable list that takes over `elements`. */
function listOver<List>(type: ElementType, elements: Cells | unknown[]): List {
  const { Immutable } = listClasses(type);
  return asTypedByElement(new Immutable(new TypedStore(type, elements)));
}

function asChars(text: string): ImmutableCharList {
  if (checkedLength(text) <= MOST_LISTED) return listOver(CHAR, text.split(''));
  const units = new Uint16Array(text.length);
  for (let i = 0; i < units.length; i++) units[i] = text.charCodeAt(i);
  return listOver(CHAR, units);
}

function asCodePoints(text: string): ImmutableIntList {
  const points = new Int32Array(checkedLength(text));
  let size = 0;
  for (let i = 0; i < text.length; i++) {
    const point = text.codePointAt(i)!;
    points[size++] = point;
    if (point > LAST_CODE_POINT_OF_ONE_UNIT) i++;
  }
  return listOver(INT, size === points.length ? points : points.slice(0, size));
}

/** Makes immutable primitive lists from text. */
export const Strings: StringFactory = { asChars, asCodePoints };
