/* A few elements in links of one each. One is added or removed at the front in O(1), and no link is ever written to. */
import { newArray } from '../../support/arrays.js';

export interface Chain<T> {
  readonly element: T;
  readonly next: Chain<T> | undefined;
}

/** The chain of `elements` from index `from` on, or undefined if there are none. */
export function chainOf<T>(elements: readonly T[], from: number): Chain<T> | undefined {
  let chain: Chain<T> | undefined;
  for (let i = elements.length - 1; i >= from; i--) chain = { element: elements[i], next: chain };
  return chain;
}

export function chainElementAt<T>(chain: Chain<T>, index: number): T {
  for (; index > 0 && chain.next !== undefined; index--) chain = chain.next;
  return chain.element;
}

/** The elements of a chain of `length` links, in a new array. */
export function chainElements<T>(chain: Chain<T>, length: number): T[] {
  const elements = newArray<T>(length);
  for (let link: Chain<T> | undefined = chain, i = 0; link !== undefined; link = link.next)
    elements[i++] = link.element;
  return elements;
}
