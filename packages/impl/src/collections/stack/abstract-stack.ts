import {
  EmptyStackError,
  type ElementOf,
  type Kind,
  type Mapped,
  type MutableStack,
  type Owner,
  type Result,
  type ResultOf,
  type Same,
  type StackOps,
} from '@rich-collections/api';
import { AbstractCollection } from '../../core/abstract-collection.js';
import { make } from '../../core/makers.js';
import { illegal } from '../../support/checks.js';
import { asResult } from '../../support/results.js';
import { takeNext } from '../../traversal/visiting.js';

export function emptyStack(): EmptyStackError {
  return new EmptyStackError('The stack is empty: check notEmpty() first, or use top(), which gives undefined');
}

/** Everything that reads a stack. */
export abstract class AbstractStack<T, K extends Kind> extends AbstractCollection<T, K> implements StackOps<T, K> {
  /** The element `depth` places below the top. The depth has been checked. */
  protected abstract elementAtDepth(depth: number): T;

  get kind(): 'stack' {
    return 'stack';
  }

  peek(): T;
  peek<Own = Owner<this>>(count: number): Result<K & Own, 'list', T>;
  peek<C>(this: C, count: number): ResultOf<C, 'list', ElementOf<C>>;
  peek(count?: number): unknown {
    return count === undefined ? this.peekAt(0) : this.builders.list(this.topmost(count));
  }

  peekAt(depth: number): T {
    const size = this.size();
    if (Number.isInteger(depth) && depth >= 0) {
      if (depth < size) return this.elementAtDepth(depth);
      if (size === 0) throw emptyStack();
    }
    throw illegal(`a depth from 0 and below the stack's size of ${size}`, depth);
  }

  top(): T | undefined {
    return this.isEmpty() ? undefined : this.elementAtDepth(0);
  }

  override toStack(): MutableStack<T> {
    return make.stack(this.toArray().reverse());
  }

  /** Checks how many elements are to be taken from the top. */
  protected checkCount(count: number): number {
    const size = this.size();
    if (Number.isInteger(count) && count >= 0) {
      if (count <= size) return count;
      if (size === 0) throw emptyStack();
    }
    throw illegal(`a count from 0 to the stack's size of ${size}`, count);
  }

  /** The top `count` elements, top first. */
  protected topmost(count: number): T[] {
    return takeNext(this.openCursor(), this.checkCount(count));
  }

  protected override buildMapped<V>(topFirst: V[]): Mapped<K, V> {
    return asResult(this.builders.stack(topFirst.reverse()));
  }

  protected override buildSame(topFirst: T[]): Same<K, T> {
    return asResult(this.buildMapped(topFirst));
  }
}
