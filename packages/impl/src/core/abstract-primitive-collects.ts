import type {
  Collected,
  ElementOf,
  Function1,
  Kind,
  PrimitiveCollectOps,
  PrimitiveFlatCollectOps,
  ResultOf,
  Target,
} from '@rich-collections/api';
import { MAX_CELLS } from '../storage/typed/cells.js';
import {
  BOOLEAN,
  BYTE,
  CHAR,
  DOUBLE,
  FLOAT,
  INT,
  LONG,
  SHORT,
  type ElementType,
} from '../storage/typed/element-types.js';
import { TypedStore } from '../storage/typed/typed-store.js';
import { checkFunction, checkTarget } from '../support/checks.js';
import { checkFits } from '../support/limits.js';
import { iterate, traverseIterable } from '../traversal/iterators.js';
import { forEachEntry } from '../traversal/visiting.js';
import { AbstractTransformations } from './abstract-transformations.js';
import { addAllTo } from './targets.js';
import { orOriginal } from './unchanged.js';

/** An empty store for the results, after checking any `target` that they are bound for. */
function newResults<V>(type: ElementType, target: Target<V> | undefined): TypedStore<V> {
  if (target !== undefined) checkTarget(target, 'add');
  return new TypedStore(type);
}

/** The layer of {@link AbstractRichIterable} that transforms the elements into a primitive list. */
export abstract class AbstractPrimitiveCollects<T, K extends Kind>
  extends AbstractTransformations<T, K>
  implements PrimitiveCollectOps<T, K>, PrimitiveFlatCollectOps<T, K>
{
  collectBoolean<Own = unknown>(fn: Function1<T, boolean>): Collected<K & Own, 'boolean'>;
  collectBoolean<C>(this: C, fn: Function1<ElementOf<C>, boolean>): ResultOf<C, 'primitiveList', boolean, 'boolean'>;
  collectBoolean<R extends Target<boolean>>(fn: Function1<T, boolean>, target: R): R;
  collectBoolean(fn: Function1<T, boolean>, target?: Target<boolean>): unknown {
    return this.collectPrimitive(BOOLEAN, fn, target);
  }

  collectByte<Own = unknown>(fn: Function1<T, number>): Collected<K & Own, 'byte'>;
  collectByte<C>(this: C, fn: Function1<ElementOf<C>, number>): ResultOf<C, 'primitiveList', number, 'byte'>;
  collectByte<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
  collectByte(fn: Function1<T, number>, target?: Target<number>): unknown {
    return this.collectPrimitive(BYTE, fn, target);
  }

  collectChar<Own = unknown>(fn: Function1<T, string>): Collected<K & Own, 'char'>;
  collectChar<C>(this: C, fn: Function1<ElementOf<C>, string>): ResultOf<C, 'primitiveList', string, 'char'>;
  collectChar<R extends Target<string>>(fn: Function1<T, string>, target: R): R;
  collectChar(fn: Function1<T, string>, target?: Target<string>): unknown {
    return this.collectPrimitive(CHAR, fn, target);
  }

  collectShort<Own = unknown>(fn: Function1<T, number>): Collected<K & Own, 'short'>;
  collectShort<C>(this: C, fn: Function1<ElementOf<C>, number>): ResultOf<C, 'primitiveList', number, 'short'>;
  collectShort<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
  collectShort(fn: Function1<T, number>, target?: Target<number>): unknown {
    return this.collectPrimitive(SHORT, fn, target);
  }

  collectInt<Own = unknown>(fn: Function1<T, number>): Collected<K & Own, 'int'>;
  collectInt<C>(this: C, fn: Function1<ElementOf<C>, number>): ResultOf<C, 'primitiveList', number, 'int'>;
  collectInt<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
  collectInt(fn: Function1<T, number>, target?: Target<number>): unknown {
    return this.collectPrimitive(INT, fn, target);
  }

  collectLong<Own = unknown>(fn: Function1<T, bigint>): Collected<K & Own, 'long'>;
  collectLong<C>(this: C, fn: Function1<ElementOf<C>, bigint>): ResultOf<C, 'primitiveList', bigint, 'long'>;
  collectLong<R extends Target<bigint>>(fn: Function1<T, bigint>, target: R): R;
  collectLong(fn: Function1<T, bigint>, target?: Target<bigint>): unknown {
    return this.collectPrimitive(LONG, fn, target);
  }

  collectFloat<Own = unknown>(fn: Function1<T, number>): Collected<K & Own, 'float'>;
  collectFloat<C>(this: C, fn: Function1<ElementOf<C>, number>): ResultOf<C, 'primitiveList', number, 'float'>;
  collectFloat<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
  collectFloat(fn: Function1<T, number>, target?: Target<number>): unknown {
    return this.collectPrimitive(FLOAT, fn, target);
  }

  collectDouble<Own = unknown>(fn: Function1<T, number>): Collected<K & Own, 'double'>;
  collectDouble<C>(this: C, fn: Function1<ElementOf<C>, number>): ResultOf<C, 'primitiveList', number, 'double'>;
  collectDouble<R extends Target<number>>(fn: Function1<T, number>, target: R): R;
  collectDouble(fn: Function1<T, number>, target?: Target<number>): unknown {
    return this.collectPrimitive(DOUBLE, fn, target);
  }

  flatCollectBoolean<Own = unknown>(fn: Function1<T, Iterable<boolean>>): Collected<K & Own, 'boolean'>;
  flatCollectBoolean<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<boolean>>,
  ): ResultOf<C, 'primitiveList', boolean, 'boolean'>;
  flatCollectBoolean<R extends Target<boolean>>(fn: Function1<T, Iterable<boolean>>, target: R): R;
  flatCollectBoolean(fn: Function1<T, Iterable<boolean>>, target?: Target<boolean>): unknown {
    return this.flatCollectPrimitive(BOOLEAN, fn, target);
  }

  flatCollectByte<Own = unknown>(fn: Function1<T, Iterable<number>>): Collected<K & Own, 'byte'>;
  flatCollectByte<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<number>>,
  ): ResultOf<C, 'primitiveList', number, 'byte'>;
  flatCollectByte<R extends Target<number>>(fn: Function1<T, Iterable<number>>, target: R): R;
  flatCollectByte(fn: Function1<T, Iterable<number>>, target?: Target<number>): unknown {
    return this.flatCollectPrimitive(BYTE, fn, target);
  }

  flatCollectChar<Own = unknown>(fn: Function1<T, Iterable<string>>): Collected<K & Own, 'char'>;
  flatCollectChar<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<string>>,
  ): ResultOf<C, 'primitiveList', string, 'char'>;
  flatCollectChar<R extends Target<string>>(fn: Function1<T, Iterable<string>>, target: R): R;
  flatCollectChar(fn: Function1<T, Iterable<string>>, target?: Target<string>): unknown {
    return this.flatCollectPrimitive(CHAR, fn, target);
  }

  flatCollectShort<Own = unknown>(fn: Function1<T, Iterable<number>>): Collected<K & Own, 'short'>;
  flatCollectShort<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<number>>,
  ): ResultOf<C, 'primitiveList', number, 'short'>;
  flatCollectShort<R extends Target<number>>(fn: Function1<T, Iterable<number>>, target: R): R;
  flatCollectShort(fn: Function1<T, Iterable<number>>, target?: Target<number>): unknown {
    return this.flatCollectPrimitive(SHORT, fn, target);
  }

  flatCollectInt<Own = unknown>(fn: Function1<T, Iterable<number>>): Collected<K & Own, 'int'>;
  flatCollectInt<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<number>>,
  ): ResultOf<C, 'primitiveList', number, 'int'>;
  flatCollectInt<R extends Target<number>>(fn: Function1<T, Iterable<number>>, target: R): R;
  flatCollectInt(fn: Function1<T, Iterable<number>>, target?: Target<number>): unknown {
    return this.flatCollectPrimitive(INT, fn, target);
  }

  flatCollectLong<Own = unknown>(fn: Function1<T, Iterable<bigint>>): Collected<K & Own, 'long'>;
  flatCollectLong<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<bigint>>,
  ): ResultOf<C, 'primitiveList', bigint, 'long'>;
  flatCollectLong<R extends Target<bigint>>(fn: Function1<T, Iterable<bigint>>, target: R): R;
  flatCollectLong(fn: Function1<T, Iterable<bigint>>, target?: Target<bigint>): unknown {
    return this.flatCollectPrimitive(LONG, fn, target);
  }

  flatCollectFloat<Own = unknown>(fn: Function1<T, Iterable<number>>): Collected<K & Own, 'float'>;
  flatCollectFloat<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<number>>,
  ): ResultOf<C, 'primitiveList', number, 'float'>;
  flatCollectFloat<R extends Target<number>>(fn: Function1<T, Iterable<number>>, target: R): R;
  flatCollectFloat(fn: Function1<T, Iterable<number>>, target?: Target<number>): unknown {
    return this.flatCollectPrimitive(FLOAT, fn, target);
  }

  flatCollectDouble<Own = unknown>(fn: Function1<T, Iterable<number>>): Collected<K & Own, 'double'>;
  flatCollectDouble<C>(
    this: C,
    fn: Function1<ElementOf<C>, Iterable<number>>,
  ): ResultOf<C, 'primitiveList', number, 'double'>;
  flatCollectDouble<R extends Target<number>>(fn: Function1<T, Iterable<number>>, target: R): R;
  flatCollectDouble(fn: Function1<T, Iterable<number>>, target?: Target<number>): unknown {
    return this.flatCollectPrimitive(DOUBLE, fn, target);
  }

  private collectPrimitive<V>(type: ElementType, fn: Function1<T, V>, target: Target<V> | undefined): unknown {
    checkFunction(fn);
    const results = newResults(type, target);
    checkFits(this.leastSize(), MAX_CELLS);
    this.openRuns().run(forEachEntry<T, number>, (each, occurrences = 1) => {
      const result = fn(each);
      for (let i = 0; i < occurrences; i++) results.push(result);
    });
    return this.deliver(results, target);
  }

  private flatCollectPrimitive<V>(
    type: ElementType,
    fn: Function1<T, Iterable<V>>,
    target: Target<V> | undefined,
  ): unknown {
    checkFunction(fn);
    const results = newResults(type, target);
    const push = (result: V): void => results.push(result);
    this.openRuns().run(forEachEntry<T, number>, (each, occurrences = 1) => {
      const start = results.size;
      traverseIterable(fn(each), push);
      // The repeats of a bag's element get copies of what its first occurrence gave.
      const copies = (results.size - start) * (occurrences - 1);
      checkFits(results.size + copies, MAX_CELLS);
      for (let i = 0; i < copies; i++) results.push(results.get(start + i));
    });
    return this.deliver(results, target);
  }

  private deliver<V>(results: TypedStore<V>, target: Target<V> | undefined): unknown {
    return target === undefined
      ? orOriginal(this, this.builders.primitiveList(results))
      : addAllTo(target, iterate(results.cursor()));
  }
}
