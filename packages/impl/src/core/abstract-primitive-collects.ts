import type {
  Collected,
  ElementOf,
  Function1,
  Kind,
  PrimitiveCollectOps,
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
import { AbstractTransformations } from './abstract-transformations.js';
import { make } from './makers.js';
import { addAllTo } from './targets.js';

/** The layer of {@link AbstractRichIterable} that transforms the elements into a primitive list. */
export abstract class AbstractPrimitiveCollects<T, K extends Kind>
  extends AbstractTransformations<T, K>
  implements PrimitiveCollectOps<T, K>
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

  private collectPrimitive<V>(type: ElementType, fn: Function1<T, V>, target: Target<V> | undefined): unknown {
    checkFunction(fn);
    if (target !== undefined) checkTarget(target, 'add');
    checkFits(this.leastSize(), MAX_CELLS);
    const results = new TypedStore<V>(type);
    this.traverseRuns((each, occurrences = 1) => {
      const result = fn(each);
      for (let i = 0; i < occurrences; i++) results.push(result);
      return false;
    });
    return target === undefined ? make.primitiveList(results, this.isImmutable) : addAllTo(target, results);
  }
}
