// The types of `fromPlain` and `toPlain`. Each recursion is inside an object or array type, or a type argument of an
// interface, which the compiler expands only when it is used. So a model may refer to itself.
import type { ImmutableList } from '../collections/list.js';
import type { ImmutableMap } from '../collections/map.js';
import type { ImmutableSet } from '../collections/set.js';
import type { ValueObject } from '../equality/equals.js';
import type { KindName } from '../iterable/kinds.js';
import type { FieldsOf, RecordOps, ValueRecord } from './records.js';
import type { Partition } from './tuples.js';

/**
 * What `fromPlain` makes of a `T`.
 *
 * Types do not show whether an object is plain. An object type or literal is taken to be, and so is an interface or class
 * with neither a method nor a private member.
 *
 * @example
 * interface FolderData { name: string; children: FolderData[] }
 * type Folder = FromPlain<FolderData>;
 */
export type FromPlain<T> = unknown extends T
  ? T
  : T extends Scalar | ValueObject
    ? T
    : T extends readonly (infer E)[]
      ? ImmutableList<FromPlain<E>>
      : T extends NativeMap<T, infer K, infer V>
        ? ImmutableMap<FromPlain<K>, FromPlain<V>>
        : T extends NativeSet<T, infer E>
          ? ImmutableSet<FromPlain<E>>
          : IsPlain<T> extends true
            ? ValueRecord<{ -readonly [Name in keyof T]: FromPlain<T[Name]> }>
            : T;

/**
 * What `toPlain` makes of a `T`. It tells plain objects from others as {@link FromPlain} does.
 *
 * @example
 * type Saved = ToPlain<ImmutableList<ValueRecord<{ name: string }>>>; // { name: string }[]
 */
export type ToPlain<T> = unknown extends T
  ? T
  : T extends Scalar
    ? T
    : T extends RecordOps
      ? PlainFields<FieldsOf<T>>
      : T extends readonly unknown[]
        ? PlainArray<T>
        : T extends { readonly kind: infer Name extends KindName; notEmpty(): boolean }
          ? PlainCollection<T, Name>
          : T extends Partition<infer Selected, infer Rejected>
            ? { selected: ToPlain<Selected>; rejected: ToPlain<Rejected> }
            : T extends NativeMap<T, infer K, infer V>
              ? Map<ToPlain<K>, ToPlain<V>>
              : T extends NativeSet<T, infer E>
                ? Set<ToPlain<E>>
                : T extends ValueObject
                  ? T
                  : IsPlain<T> extends true
                    ? PlainFields<T>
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

type PlainFields<T> = { -readonly [Name in keyof T]: ToPlain<T[Name]> };

/** A mapped type would give the same for a plain tuple, but not for a pair or triple, and is expanded at once. */
type PlainArray<T extends readonly unknown[]> = T extends readonly [infer A, infer B]
  ? [ToPlain<A>, ToPlain<B>]
  : T extends readonly [infer A, infer B, infer C]
    ? [ToPlain<A>, ToPlain<B>, ToPlain<C>]
    : T[number][] extends T
      ? ToPlain<T[number]>[]
      : keyof T extends keyof unknown[] | `${number}`
        ? PlainFields<T>
        : ToPlain<T[number]>[];

/** It gives a union where `Name` is one, as it is for a `RichIterable`. */
type PlainCollection<C, Name> = Name extends 'multimap'
  ? C extends { get(key: infer K): infer Values; sizeDistinct(): number }
    ? Map<ToPlain<K>, ToPlain<Values>>
    : never
  : C extends { getOnly(): infer E }
    ? Name extends 'map'
      ? Map<C extends { entries(): Iterable<readonly [infer K, unknown]> } ? ToPlain<K> : unknown, ToPlain<E>>
      : Name extends 'set'
        ? Set<ToPlain<E>>
        : ToPlain<E>[]
    : never;
