import type {
  ImmutableList,
  LazyIterable,
  ListIterable,
  MapIterable,
  Multimap,
  MutableList,
  MutableListMultimap,
  MutableMap,
  ValueRecord,
} from '@rich-collections/api';
import { isCollection, isRecord, type AnyCollection, type AnyRecord } from '@rich-collections/impl';
import { exactly } from './exactly.js';

type Person = ValueRecord<{ name: string }>;
interface Folder extends ValueRecord<{ children: ImmutableList<Folder> }> {}

function ofUnknown(value: unknown) {
  if (isCollection(value)) {
    exactly<AnyCollection>()(value);
    exactly<number>()(value.size());
    exactly<boolean>()(value.equals(1));
    if (value.kind === 'list') exactly<ListIterable<unknown>>()(value);
    if (value.kind === 'map') exactly<MapIterable<unknown, unknown>>()(value);
    if (value.kind === 'multimap') exactly<Multimap<unknown, unknown>>()(value);
  }
  if (isRecord(value)) {
    exactly<AnyRecord>()(value);
    exactly<unknown>()(value.name);
  }
}

function ofUnion(value: MutableList<number> | MutableMap<string, Date> | MutableListMultimap<1, 2> | string | null) {
  if (isCollection(value)) exactly<MutableList<number> | MutableMap<string, Date> | MutableListMultimap<1, 2>>()(value);
  else exactly<string | null>()(value);
}

function ofIterables(value: ImmutableList<number> | LazyIterable<number> | number[], iterable: Iterable<string>) {
  if (isCollection(value)) exactly<ImmutableList<number>>()(value);
  else exactly<LazyIterable<number> | number[]>()(value);

  if (isCollection(iterable)) exactly<string[]>()(iterable.toArray());
  else exactly<Iterable<string>>()(iterable);
}

function ofMultimap(value: MutableListMultimap<string, number> | Map<string, number>) {
  if (isCollection(value)) exactly<MutableListMultimap<string, number>>()(value);
  else exactly<Map<string, number>>()(value);
}

function sizeOf<T>(values: Iterable<T>): number {
  return isCollection(values) ? values.size() : [...values].length;
}

function ofRecords(value: Person | Folder | { id: number } | undefined) {
  if (isRecord(value)) exactly<Person | Folder>()(value);
  else exactly<{ id: number } | undefined>()(value);
}

function ofGeneric<T>(value: T): number {
  return isRecord(value) ? value.hashCode() : 0;
}

function asPredicates(values: ImmutableList<unknown>, people: (Person | string)[]) {
  exactly<ImmutableList<AnyCollection>>()(values.select(isCollection));
  exactly<ImmutableList<AnyRecord>>()(values.select(isRecord));
  exactly<Person[]>()(people.filter(isRecord));
}
