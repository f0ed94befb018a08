/**
 * Recognises the library's values that have no `kind`. Each inherits a getter named after its brand, which gives
 * `true`. Unlike a class's name or `instanceof`, that works in minified code and across loaded copies of the library.
 */

/** Each brand, with the name that messages give to its values. */
const BRAND_NAMES = {
  'rich-collections.record': 'Record',
  'rich-collections.set-view': 'ReadonlySetView',
  'rich-collections.map-view': 'ReadonlyMapView',
  'rich-collections.partition': 'Partition',
  'rich-collections.interval': 'Interval',
} as const;

const BRANDS = Object.entries(BRAND_NAMES);

/** Only an inherited brand counts, so that data with a field of that name is not mistaken for the library's. */
function inherits(value: unknown, brand: string): boolean {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value)?.[brand] === true;
}

export function hasBrand(value: unknown, brand: keyof typeof BRAND_NAMES): boolean {
  return inherits(value, brand);
}

export function brandNameOf(value: unknown): string | undefined {
  return BRANDS.find(([brand]) => inherits(value, brand))?.[1];
}
