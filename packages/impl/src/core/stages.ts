import type { Function1, Function2, HashingStrategy, Predicate, Predicate2 } from '@rich-collections/api';
import { HashTable } from '../storage/hash/hash-table.js';
import { addKey } from '../storage/hash/keys.js';
import { checkFunction, checkStrategy } from '../support/checks.js';
import type { Visitor } from '../support/traversal.js';

/**
 * One step of a chain, which eager and lazy iterables share. Given the visitor for its results, it gives the visitor
 * for its input, and emits at most one result for each element. Its state starts afresh with every traversal.
 */
export type Stage<T, U> = (emit: Visitor<U>) => Visitor<T>;

export function selecting<T>(predicate: Predicate<T>): Stage<T, T> {
  return (emit) => (each) => predicate(each) && emit(each);
}

export function collecting<T, V>(fn: Function1<T, V>): Stage<T, V> {
  return (emit) => (each) => emit(fn(each));
}

export function collectingIf<T, V>(predicate: Predicate<T>, fn: Function1<T, V>): Stage<T, V> {
  checkFunction(predicate);
  checkFunction(fn);
  return (emit) => (each) => predicate(each) && emit(fn(each));
}

export function selectingWithIndex<T>(predicate: Predicate2<T, number>): Stage<T, T> {
  checkFunction(predicate);
  return (emit) => {
    let index = 0;
    return (each) => predicate(each, index++) && emit(each);
  };
}

export function collectingWithIndex<T, V>(fn: Function2<T, number, V>): Stage<T, V> {
  checkFunction(fn);
  return (emit) => {
    let index = 0;
    return (each) => emit(fn(each, index++));
  };
}

/** Passes the positions from `from` up to `to`, which must be greater, and stops without pulling another element. */
export function slicing<T>(from: number, to: number): Stage<T, T> {
  return (emit) => {
    let seen = 0;
    return (each) => (++seen > from && emit(each)) || seen >= to;
  };
}

export function takingWhile<T>(predicate: Predicate<T>): Stage<T, T> {
  checkFunction(predicate);
  return (emit) => (each) => !predicate(each) || emit(each);
}

export function droppingWhile<T>(predicate: Predicate<T>): Stage<T, T> {
  checkFunction(predicate);
  return (emit) => {
    let dropping = true;
    return (each) => !(dropping &&= predicate(each)) && emit(each);
  };
}

/** Passes the first element for each distinct key. */
export function distinguishing<T, Key>(keyFn: Function1<T, Key>, strategy?: HashingStrategy<Key>): Stage<T, T> {
  checkFunction(keyFn);
  if (strategy !== undefined) checkStrategy(strategy);
  return (emit) => {
    const seen = new HashTable<Key, unknown>(strategy);
    return (each) => addKey(seen, keyFn(each)) && emit(each);
  };
}
