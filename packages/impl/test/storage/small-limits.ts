// A stand-in for `support/limits`, whose real limits take gigabytes to reach.
const real = jest.requireActual('../../src/support/limits.js');

export const MAX_ARRAY_SIZE = 1500;
export const MAX_TABLE_SIZE = 100;

export const checkFits = (size: number, limit = MAX_ARRAY_SIZE) => real.checkFits(size, limit);

export function append(elements: unknown[], element: unknown) {
  checkFits(elements.length + 1);
  elements.push(element);
  return false;
}
