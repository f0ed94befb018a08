import { strict as assert } from 'node:assert';
import type { ImmutableList, MutableList } from '@rich-collections/api';
import { Lists } from '@rich-collections/impl';
import { checkProperty, randomSource } from '@rich-collections/test-support';
import fc from 'fast-check';
import { checkInvariants, checkList, deepFreeze, range } from './trees.js';

interface Version {
  list: ImmutableList<number>;
  model: number[];
}

/** The dice of one edit. `fresh` gives numbers that no list holds yet. */
interface Draw {
  below(bound: number): number;
  fresh(count: number): number[];
  other: Version;
}

function editDraft(draft: MutableList<number>, model: number[], { below, fresh }: Draw) {
  const index = below(model.length + 1);
  const [element] = fresh(1);
  const choice = index === model.length ? below(3) : below(10);
  if (choice < 2) {
    for (const each of fresh(below(24))) {
      draft.add(each);
      model.push(each);
    }
  } else if (choice === 2) {
    const added = fresh(below(9));
    draft.addAllAtIndex(index, added);
    model.splice(index, 0, ...added);
  } else if (choice === 3) {
    assert.equal(draft.removeAtIndex(index), model.splice(index, 1)[0]);
  } else if (choice === 4) {
    const count = below(Math.min(40, model.length - index));
    assert.deepEqual(draft.subList(index, index + count).toArray(), model.splice(index, count));
    draft.subList(index, index + count).clear();
  } else {
    assert.equal(draft.set(index, element), model[index]);
    model[index] = element;
  }
}

const EDITS: ((version: Version, draw: Draw) => Version)[] = [
  ({ list, model }, { below, fresh }) => {
    const added = fresh(below(70));
    return { list: added.reduce((sofar, each) => sofar.newWith(each), list), model: model.concat(added) };
  },
  ({ list, model }, { below, fresh }) => {
    const added = fresh(below(70));
    return { list: list.newWithAll(added), model: model.concat(added) };
  },
  ({ list, model }, { other }) => ({ list: list.newWithAll(other.list), model: model.concat(other.model) }),
  ({ list, model }, { other }) => ({ list: other.list.newWithAll(list), model: other.model.concat(model) }),
  ({ list, model }, { below }) => {
    const count = below(model.length + 2);
    return { list: list.take(count), model: model.slice(0, count) };
  },
  ({ list, model }, { below }) => {
    const count = below(model.length + 2);
    return { list: list.drop(count), model: model.slice(count) };
  },
  ({ list, model }, { below }) => {
    const [from, to] = [below(model.length + 1), below(model.length + 1)].sort((a, b) => a - b);
    return { list: list.subList(from, to), model: model.slice(from, to) };
  },
  ({ list, model }, { below, fresh }) => {
    const [index, added] = [below(model.length + 1), fresh(below(40))];
    return {
      list: added.reduceRight((sofar, each) => sofar.newWithInsertedAt(index, each), list),
      model: model.toSpliced(index, 0, ...added),
    };
  },
  ({ list, model }, { below }) => {
    const index = below(model.length + 1);
    const count = Math.min(below(40), model.length - index);
    return {
      list: range(count).reduce((sofar) => sofar.newWithoutAtIndex(index), list),
      model: model.toSpliced(index, count),
    };
  },
  ({ list, model }, { below, fresh }) => {
    if (model.length === 0) return { list, model };
    const [index, [element]] = [below(model.length), fresh(1)];
    return { list: list.newWithAtIndex(index, element), model: model.with(index, element) };
  },
  ({ list, model }, { below, fresh }) => {
    const added = fresh(below(90));
    return { list: added.reduceRight((sofar, each) => sofar.newWithFirst(each), list), model: added.concat(model) };
  },
  ({ list, model }, { below }) => {
    const count = below(90);
    return { list: range(count).reduce((sofar) => sofar.newWithoutFirst(), list), model: model.slice(count) };
  },
  ({ list, model }, { below }) => {
    const count = 1 + below(90);
    return { list: range(count).reduce((sofar) => sofar.newWithoutLast(), list), model: model.slice(0, -count) };
  },
  ({ list, model }) => ({ list: list.collect((each) => -1 - each), model: model.map((each) => -1 - each) }),
  (version, draw) => {
    const model = [...version.model];
    const list = version.list.withMutations((draft) => range(12).forEach(() => editDraft(draft, model, draw)));
    return { list, model };
  },
];

/** Changes a list at both ends in step with an array, while its size swings between 0 and `peak`. */
export function checkEnds(steps: number, peak: number) {
  const below = randomSource(peak);
  const model: number[] = [];
  let list = Lists.immutable.empty<number>();
  for (let step = 0, isGrowing = true; step < steps; step++) {
    if (model.length === (isGrowing ? peak : 0)) isGrowing = !isGrowing;
    const [adds, isAtFront] = [below(4) > 0 === isGrowing, below(2) === 0];
    if (adds) list = isAtFront ? list.newWithFirst(step) : list.newWith(step);
    else list = isAtFront ? list.newWithoutFirst() : list.newWithoutLast();
    if (adds) model.splice(isAtFront ? 0 : model.length, 0, step);
    else model.splice(isAtFront ? 0 : -1, 1);
    checkInvariants(list);
    assert(list.size() === model.length && list.getFirst() === model[0] && list.getLast() === model.at(-1));
    if (step % 50 === 0) checkList(list, model);
  }
}

/** Edits random versions in step with arrays, and then rechecks them all. Some histories freeze every version. */
export function checkHistories(runs: number, firstSize: number) {
  const step = fc.record({
    edit: fc.nat(EDITS.length - 1),
    age: fc.nat(3),
    other: fc.nat(),
    stream: fc.nat(),
  });
  const history = fc.array(step, { maxLength: 30, size: 'max' });
  const property = fc.property(fc.nat(firstSize), history, fc.nat(3), (size, steps, draft) => {
    const versions: Version[] = [{ list: Lists.immutable.withAll(range(size)), model: range(size) }];
    let next = size;
    for (const { edit, age, other, stream } of steps) {
      const source = versions.at(-1 - age) ?? versions[0];
      if (draft === 0) deepFreeze(source.list);
      const version = EDITS[edit](source, {
        below: randomSource(stream),
        fresh: (count) => range(count, (next += count) - count),
        other: versions[other % versions.length],
      });
      assert(version.list.equals(Lists.immutable.withAll(version.model)));
      assert.equal(version.list.equals(source.list), version.model.join() === source.model.join());
      versions.push(version);
    }
    for (const { list, model } of versions) checkList(list, model);
  });
  checkProperty(property, runs);
}
