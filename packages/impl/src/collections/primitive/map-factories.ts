import type { MapKeyType, MapValueType } from '@rich-collections/api';
import { keyedMethods } from '../../core/factories/keyed-factory.js';
import { withEntries } from '../../storage/hash/keys.js';
import { OpenTable } from '../../storage/open-table/open-table.js';
import { isNumeric, type ValueType } from '../../storage/typed/element-types.js';
import { asTypedByElement } from './layers.js';
import type { MapClassOf, PrimitiveMapFactories } from './map-factory-types.js';
import { mapClasses } from './map.js';

/** The key of `type` that is written as `name`; failing that the name itself, which a numeric type then refuses. */
function keyNamed(type: ValueType, name: string): unknown {
  if (type.name === 'long') return /^(0|-?[1-9]\d*)$/.test(name) ? BigInt(name) : name;
  return isNumeric(type) && String(Number(name)) === name ? Number(name) : name;
}

export function mapFactories<KP extends MapKeyType, VP extends MapValueType>(
  keyType: ValueType<KP>,
  valueType: ValueType<VP>,
): PrimitiveMapFactories<KP, VP> {
  const { MutableOver, Immutable } = mapClasses(keyType)(valueType);
  const keyOf = (name: string): unknown => keyNamed(keyType, name);
  return asTypedByElement({
    mutable: keyedMethods(
      (entries) => new MutableOver(withEntries(entries, new OpenTable(keyType, valueType)), 'mutable'),
      keyOf,
    ),
    immutable: keyedMethods(
      (entries) => new Immutable(withEntries(entries, new OpenTable(keyType, valueType)).seal()),
      keyOf,
    ),
  });
}

export function mapClass<KP extends MapKeyType, VP extends MapValueType>(
  keyType: ValueType<KP>,
  valueType: ValueType<VP>,
): MapClassOf<KP, VP> {
  return asTypedByElement(mapClasses(keyType)(valueType).Mutable);
}
