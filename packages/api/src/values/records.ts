import type { ValueObject } from '../equality/equals.js';

/**
 * A frozen object with the fields `F` as its properties, compared by their values. `Records.of` makes these.
 *
 * @example
 * type Person = ValueRecord<{ name: string; tags: ImmutableList<string> }>;
 * interface Folder extends ValueRecord<{ name: string; children: ImmutableList<Folder> }> {}
 */
export type ValueRecord<F extends object> = Readonly<F> & RecordOps;

/**
 * The methods of a record. They take the record's type from `this`, which keeps records covariant and lets a record
 * type refer to itself. Setting a field to the value that it already has (by `Object.is`) gives back the same instance.
 */
export interface RecordOps extends ValueObject {
  /** Whether `other` is a record with the same field names, in any order, and equal values. O(fields). */
  equals(other: unknown): boolean;
  /** A hash code that equal records share. It is computed once, and differs between processes. */
  hashCode(): number;
  /** The fields as text, such as `Record{name=Ada, age=36}`. */
  toString(): string;
  /** The fields in a new plain object, which is what `JSON.stringify` writes. O(fields). */
  toJSON<R>(this: R): FieldsOf<R>;
  /**
   * This record with the fields of `changes` in place of its own. An optional field that was absent is added. O(fields).
   * @throws IllegalArgumentError if `changes` is not a plain object or a record, or has a field with the name of a
   *   record method.
   * @example person.with({ name: 'Jack' });
   */
  with<R, C extends Partial<FieldsOf<R>> | { withoutIn: unknown }>(this: R, changes: C & FieldChanges<R, C>): R;
  /**
   * This record with `value` at the end of `path`, which leads through records, plain objects and arrays, immutable
   * lists and immutable maps. It copies one container for each step, which is O(n) for an array, and shares the rest.
   * The last step may add a key to a map, or an optional field. Only own properties are followed, so
   * `__proto__` and `constructor` are names like any other.
   * @throws IllegalArgumentError, naming the path, if a step is missing or leads into any other value.
   * @throws IndexOutOfBoundsError, naming the path, if a step into a list or array is not a valid index.
   * @example person.withIn(['address', 'city'], 'Berlin');
   */
  withIn<R, const P extends Path>(this: R, path: PathIn<R, P>, value: NoInfer<AcceptedAt<R, P>>): R;
  /**
   * Like `withIn`, with the result of `update` for the value at `path` or, if the last step is an absent key or field,
   * for `ifAbsent`. A key or field that holds undefined is not absent.
   * @example page.updateIn(['visits', 'Ada'], (count) => count + 1, 0);
   */
  updateIn<R, const P extends Path>(
    this: R,
    path: PathIn<R, P>,
    update: NoInfer<(value: PresentAt<R, P>) => AcceptedAt<R, P>>,
    ifAbsent: NoInfer<PresentAt<R, P>>,
  ): R;
  /** The same, where `update` is given undefined for an absent key or field. */
  updateIn<R, const P extends Path>(
    this: R,
    path: PathIn<R, P>,
    update: NoInfer<(value: ValueAt<R, P> | undefined) => AcceptedAt<R, P>>,
    ifAbsent: undefined,
  ): R;
  /**
   * Like `withIn`, with the result of `update` for the value at `path`. That value must be there.
   * @example order.updateIn(['lines', 0, 'quantity'], (quantity) => quantity + 1);
   */
  updateIn<R, const P extends Path>(
    this: R,
    path: PathIn<R, P>,
    update: NoInfer<(value: ValueAt<R, P>) => AcceptedAt<R, P>>,
  ): R;
  /**
   * This record without the map's key, the element of a list or array, or the optional field at the end of `path`.
   * Later elements move down. If the key or field is absent, it gives this very record.
   * @throws IllegalArgumentError, naming the path, if an earlier step is missing or leads into any other value.
   * @throws IndexOutOfBoundsError, naming the path, if a step into a list or array is not a valid index.
   * @example order.withoutIn(['lines', 0]);
   */
  withoutIn<R, const P extends Path>(this: R, path: RemovablePathIn<R, P>): R;
}

/**
 * The names that no field can have. A field may be called `withoutIn`, and then hides that method, because stored
 * records and programs written for 0.1 may have one.
 */
export type ReservedFieldName = Exclude<keyof RecordOps, 'withoutIn'>;

/** Those of the names `Name` that are fields of the record `R`, and not its methods. */
type FieldName<R, Name> = Name extends keyof RecordOps
  ? Name extends 'withoutIn' & keyof R
    ? RecordOps[Name] extends R[Name]
      ? never
      : Name
    : never
  : Name;

/** The type of a field of `R`. That of a field which hides a method is an intersection with the method's. */
type Field<R, Name extends keyof R> = Name extends 'withoutIn'
  ? R[Name] extends infer Own & RecordOps['withoutIn']
    ? Own
    : R[Name]
  : R[Name];

/** The fields of the record `R`, without its methods. */
export type FieldsOf<R> = { -readonly [Name in keyof R as FieldName<R, Name>]: R[Name] };

/** What the changes `C` must be for the record `R`. Unlike `Partial`, it refuses undefined for a required field. */
export type FieldChanges<R, C> = {
  [Name in keyof C]: Name extends FieldName<R, keyof R> & keyof R ? Field<R, Name> : never;
};

/** One or more steps, each a field name, a list index or a map key. */
export type Path = readonly [unknown, ...unknown[]];

/**
 * `P` if it is a valid path in `T`. Otherwise it is `P` with its first wrong step replaced by the valid choices, so
 * that the compiler's error and the editor's suggestions show them. Only the given steps are followed, so the cost of
 * type-checking does not depend on the size of `T`.
 */
export type PathIn<T, P> = [P] extends [Corrected<T, P>] ? P : NoInfer<Corrected<T, P>>;

/** Like {@link PathIn}, where the last step must be to something that can be removed. */
export type RemovablePathIn<T, P> = [P] extends [Corrected<T, P, true>] ? P : NoInfer<Corrected<T, P, true>>;

/** The type of the value at the path `P` in `T`. */
export type ValueAt<T, P> = P extends readonly [infer Step, ...infer Rest]
  ? ValueAt<Child<NonNullable<T>, Step>, Rest>
  : T;

/** Like {@link ValueAt}, without the undefined that only stands for the absence of an optional field. */
export type PresentAt<T, P> = P extends readonly [...infer Steps, infer Last]
  ? PresentChild<NonNullable<ValueAt<T, Steps>>, Last>
  : never;

type PresentChild<T, Step> = T extends Iterable<unknown> ? Child<T, Step> : Child<Required<T>, Step>;

/** What may be put at the path `P` in `T`. If a step is a union of names, the value must fit all of them. */
export type AcceptedAt<T, P> = Setters<T, P> extends (value: infer V) => void ? V : never;

type Setters<T, P> = P extends readonly [infer Step, ...infer Rest]
  ? Step extends unknown
    ? Setters<Child<NonNullable<T>, Step>, Rest>
    : never
  : (value: T) => void;

type Corrected<T, P, Removes = false> = P extends readonly [infer Step, ...infer Rest]
  ? [Step] extends [Choices<NonNullable<T>, Rest, Removes>]
    ? readonly [Step, ...Corrected<Child<NonNullable<T>, Step>, Rest, Removes>]
    : readonly [Choices<NonNullable<T>, Rest, Removes>, ...unknown[]]
  : readonly [];

/** The valid steps into `T`, where the steps `Rest` follow. */
type Choices<T, Rest, Removes> = [Removes, Rest] extends [true, []] ? RemovableStep<T> : StepInto<T>;

/** A tuple type has a fixed length, and an object keeps its required fields. */
type RemovableStep<T> = [T] extends [readonly unknown[]]
  ? number extends T['length']
    ? StepInto<T>
    : never
  : [T] extends [Iterable<unknown>]
    ? StepInto<T>
    : OptionalName<T, StepInto<T>>;

type OptionalName<T, Name> = Name extends keyof T ? (Record<never, never> extends Pick<T, Name> ? Name : never) : never;

/**
 * `ListStep` and `MapStep` recognise an immutable list or map by a single method, which is far cheaper for the compiler
 * than comparing the whole interface.
 */
interface ListStep<E> {
  newWithAtIndex(index: number, element: E): unknown;
}

interface MapStep<K, V> {
  newWithKeyValue(key: K, value: V): unknown;
}

/** Objects that are known not to be plain, so that a path cannot lead into their properties. */
type Opaque = Iterable<unknown> | ValueObject | Date | RegExp | PromiseLike<unknown> | ((...args: never) => unknown);

type StepInto<T> = [T] extends [RecordOps]
  ? FieldName<T, keyof T>
  : [T] extends [ListStep<never>]
    ? number
    : [T] extends [MapStep<infer K, never>]
      ? K
      : [T] extends [Opaque]
        ? ArrayIndex<T>
        : [T] extends [object]
          ? keyof T
          : never;

/** The indexes of a plain array or tuple type. A pair is an array too, but not a plain one. */
type ArrayIndex<T> = [T] extends [readonly unknown[]]
  ? [T] extends [ValueObject]
    ? never
    : number extends T['length']
      ? number
      : NumberIn<keyof T>
  : never;

type NumberIn<Name> = Name extends `${infer Index extends number}` ? Index : never;

type Child<T, Step> =
  T extends ListStep<infer E>
    ? E
    : T extends MapStep<never, infer V>
      ? V
      : Step extends keyof T
        ? Field<T, Step>
        : never;
