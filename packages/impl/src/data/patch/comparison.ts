// The recursion here takes few stack frames for each level, since 1,000 levels must fit.
import { equals, type PatchOperation } from '@rich-collections/api';
import { isLeaf, sizeOf } from '../../storage/vector/node.js';
import { haveSameElements } from '../../storage/vector/reading.js';
import { ABSENT } from '../../support/absent.js';
import { areAlike } from '../parts.js';
import { jsonNameOf } from '../plain/to-plain.js';
import { inStep, isObject, type Walk } from '../walk.js';
import { differencesByIndex, differencesByKey, vectorOf } from './differences.js';
import { editorOf, type PatchEditor } from './editors.js';
import { stepNamed } from './pointers.js';

export interface Comparison {
  /** Whether no operation is needed to make one value of the other. It stops at the first difference. */
  areSame(one: unknown, other: unknown): boolean;
  between(before: unknown, after: unknown): PatchOperation[];
}

/** Compares values as patches see them: with `jsonOf`, in the form that this gives. */
export function comparison(walk: Walk, jsonOf?: (value: unknown) => unknown): Comparison {
  const { path } = walk;
  const isJson = jsonOf !== undefined;
  const operations: PatchOperation[] = [];

  function editorOfBoth(one: unknown, other: unknown): PatchEditor | undefined {
    const editor = editorOf(one, isJson);
    // Only an object has an editor.
    return editor && editor === editorOf(other, isJson) && areAlike(one as object, other as object)
      ? editor
      : undefined;
  }

  function areSame(one: unknown, other: unknown): boolean {
    if (isObject(one) && isObject(other) && one !== other) return haveSameParts(one, other);
    return Object.is(one, other) || (isJson && one === other);
  }

  const haveSameParts = inStep(walk, (one, other): boolean => {
    if (isJson && !editorOfBoth(one, other)) {
      // Objects give objects.
      one = jsonOf(one) as object;
      other = jsonOf(other) as object;
    }
    const editor = editorOfBoth(one, other);
    if (editor === undefined) return areAlike(one, other) && equals(one, other);
    if (!editor.lengthOf)
      return differencesByKey(editor, one, other, isJson).every((each) => areSame(each[1], each[2]));
    const ours = vectorOf(one);
    const theirs = vectorOf(other);
    if (sizeOf(ours) !== sizeOf(theirs)) return false;
    if (!isLeaf(ours) || !isLeaf(theirs)) return haveSameElements(ours, theirs, areSame);
    for (let i = 0; i < ours.length; i++) if (!areSame(ours[i], theirs[i])) return false;
    return true;
  });

  /** Adds the operations inside two like containers. It gives true if there are none, which may then be remembered. */
  const compareParts = inStep(walk, (before, after): true | undefined => {
    const { length } = operations;
    const editor = editorOf(before, isJson) as PatchEditor; // It is a container.
    // Equal lists may share nodes in different places, which would mislead their alignment.
    if (editor.lengthOf && areSame(before, after)) return true;
    for (const [step, old, value, inLongGap] of editor.lengthOf
      ? differencesByIndex(before, after, areSame)
      : differencesByKey(editor, before, after, isJson)) {
      const holder = value === ABSENT ? before : after;
      if (isJson && !editor.lengthOf) jsonNameOf(step, (name) => !equals(stepNamed(name, holder), step), walk);
      path.push(step);
      compare(old, value, inLongGap);
      path.pop();
    }
    return operations.length === length || undefined;
  });

  /** Adds the operations that make `after` of `before`, either of which may be {@link ABSENT}. */
  function compare(before: unknown, after: unknown, oneAtMost?: boolean): PatchOperation[] {
    const { length } = operations;
    if (before !== after && editorOfBoth(before, after)) {
      compareParts(before as object, after as object); // Only an object has an editor.
      if (!oneAtMost || operations.length <= length + 1) return operations;
      operations.length = length;
    } else if (areSame(before, after)) return operations;
    const value = isJson && after !== ABSENT ? (jsonOf(after) ?? null) : after;
    const op = before === ABSENT ? 'add' : 'replace';
    operations.push(after === ABSENT ? { op: 'remove', path: [...path] } : { op, path: [...path], value });
    return operations;
  }

  return { areSame, between: compare };
}
