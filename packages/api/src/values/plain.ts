// The types of `fromPlain` and `toPlain`. Each recursion is inside an object or array type, or a type argument of an
// interface, which the compiler expands only when it is used. So a model may refer to itself.
import type { ImmutableList } from '../collections/list.js';
import type { ImmutableMap } from '../collections/map.js';
import type { ImmutableSet } from '../collections/set.js';
import type { ValueObject } from '../equality/equals.js';
import type { KindName } from '../iterable/kinds.js';
import type { FieldsOf, RecordOps, ValueRecord } from './records.js';
import type { Partition } from './tuples.js';

/** What plain objects become: records, or immutable maps with string keys. */
export type ObjectForm = 'records' | 'maps';

/** The options of `fromPlain`. */
export interface FromPlainOptions<Objects extends ObjectForm = ObjectForm> {
  /** `'records'` unless given. `'maps'` takes any JSON, whatever its keys, and suits dictionaries. */
  readonly objects?: Objects;
}

/** The options of `toPlain`. */
export interface ToPlainOptions<Json extends boolean = boolean> {
  /** Whether to give arrays for sets, and plain objects for maps and multimaps, rather than native Sets and Maps. */
  readonly json?: Json;
}

/** Options, or else what a callback is passed after its value, which is ignored: `rows.map(fromPlain)` has no options. */
export type OptionsOrKey<Options> =
  [options?: Options & object] | [index: number] | [key: PropertyKey, container: unknown];

/**
 * What `fromPlain` makes of a `T`, where `Objects` is its option `objects`.
 *
 * Types do not show whether an object is plain. An object type or literal is taken to be, and so is an interface or class
 * with neither a method nor a private member.
 *
 * @example
 * interface FolderData { name: string; children: FolderData[] }
 * type Folder = FromPlain<FolderData>;
 */
export type FromPlain<T, Objects extends ObjectForm = 'records'> = unknown extends T
  ? T
  : T extends Scalar | ValueObject
    ? T
    : T extends readonly (infer E)[]
      ? ImmutableList<FromPlain<E, Objects>>
      : T extends NativeMap<T, infer K, infer V>
        ? ImmutableMap<FromPlain<K, Objects>, FromPlain<V, Objects>>
        : T extends NativeSet<T, infer E>
          ? ImmutableSet<FromPlain<E, Objects>>
          : IsPlain<T> extends true
            ? Objects extends 'maps'
              ? ImmutableMap<string, FromPlain<T[keyof T], 'maps'>>
              : ValueRecord<{ -readonly [Name in keyof T]: FromPlain<T[Name]> }>
            : T;

/**
 * What `toPlain` makes of a `T`, where `Json` is its option `json`. It tells plain objects from others as {@link FromPlain} does.
 *
 * @example
 * type Saved = ToPlain<ImmutableList<ValueRecord<{ name: string }>>>; // { name: string }[]
 */
export type ToPlain<T, Json extends boolean = false> = unknown extends T
  ? T
  : T extends Scalar
    ? T
    : T extends RecordOps
      ? PlainFields<FieldsOf<T>, Json>
      : T extends readonly unknown[]
        ? PlainArray<T, Json>
        : T extends { readonly kind: infer Name extends KindName; notEmpty(): boolean }
          ? PlainCollection<T, Name, Json>
          : T extends Partition<infer Selected, infer Rejected>
            ? { selected: ToPlain<Selected, Json>; rejected: ToPlain<Rejected, Json> }
            : T extends NativeMap<T, infer K, infer V>
              ? PlainMap<K, V, Json>
              : T extends NativeSet<T, infer E>
                ? PlainSet<E, Json>
                : T extends ValueObject
                  ? T
                  : IsPlain<T> extends true
                    ? PlainFields<T, Json>
                    : T;

type AnyFunction = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/** What holds nothing to convert. A branded string or number is one too, though it extends `object`. */
type Scalar = string | number | boolean | bigint | symbol | null | undefined | void | AnyFunction;

/** A Map, unless `T` has the further members of a subclass. */
type NativeMap<T, K, V> = ReadonlyMap<K, V> & WithoutMembersBeyond<T, Map<unknown, unknown>>;

type NativeSet<T, E> = ReadonlySet<E> & WithoutMembersBeyond<T, Set<unknown>>;

type WithoutMembersBeyond<T, Base> = keyof T extends keyof Base ? unknown : never;

/** Only an object type or literal, and no interface or class, fits an index signature that it does not declare. */
type IsPlain<T> =
  T extends Record<string, unknown>
    ? true
    : [MethodsOf<T> | ErrorStack<T>] extends [never]
      ? [keyof T] extends [never]
        ? false
        : Pick<T, keyof T> extends T
          ? true
          : false
      : false;

type MethodsOf<T> = {
  [Name in keyof T]-?: unknown extends T[Name] ? never : T[Name] extends AnyFunction ? Name : never;
}[keyof T];

/** An error has no methods, so it is known by its fields. */
type ErrorStack<T> = T extends Error ? Extract<keyof T, 'stack'> : never;

type PlainFields<T, Json extends boolean> = { -readonly [Name in keyof T]: ToPlain<T[Name], Json> };

type PlainMap<K, V, Json extends boolean> = Json extends true
  ? { [name: string]: ToPlain<V, true> }
  : Map<ToPlain<K>, ToPlain<V>>;

type PlainSet<E, Json extends boolean> = Json extends true ? ToPlain<E, true>[] : Set<ToPlain<E>>;

/** A mapped type would give the same for a plain tuple, but not for a pair or triple, and is expanded at once. */
type PlainArray<T extends readonly unknown[], Json extends boolean> = T extends readonly [infer A, infer B]
  ? [ToPlain<A, Json>, ToPlain<B, Json>]
  : T extends readonly [infer A, infer B, infer C]
    ? [ToPlain<A, Json>, ToPlain<B, Json>, ToPlain<C, Json>]
    : T[number][] extends T
      ? ToPlain<T[number], Json>[]
      : keyof T extends keyof unknown[] | `${number}`
        ? PlainFields<T, Json>
        : ToPlain<T[number], Json>[];

/** It gives a union where `Name` is one, as it is for a `RichIterable`. */
type PlainCollection<C, Name, Json extends boolean> = Name extends 'multimap'
  ? C extends { get(key: infer K): infer Values; sizeDistinct(): number }
    ? PlainMap<K, Values, Json>
    : never
  : C extends { getOnly(): infer E }
    ? Name extends 'map'
      ? PlainMap<C extends { entries(): Iterable<readonly [infer K, unknown]> } ? K : unknown, E, Json>
      : Name extends 'set'
        ? PlainSet<E, Json>
        : ToPlain<E, Json>[]
    : never;
