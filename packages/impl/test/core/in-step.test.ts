import type { MutableList, MutableMultimap } from '@rich-collections/api';
import { Bags, Lists, Maps, Multimaps, Sets, Stacks } from '@rich-collections/impl';
import { idOf, idsOf, refill, removeFirst, runInStep, valueOf, type Action, type Step } from './steps.js';

const isMultipleOf = (divisor: number) => (id: number) => id % (divisor + 2) === 0;
const repeated = (id: number, count: number) => Array<number>(count).fill(id);

describe('in step with a native Array', () => {
  type State = { list: MutableList<unknown>; model: number[] };

  const listActions: Record<string, Action<State>> = {
    add: ({ list, model }, { id }) => [list.add(valueOf(id)), model.push(id) > 0],
    addAll: ({ list, model }, { ids }) => [list.addAll(ids.map(valueOf)), refill(model, [...model, ...ids])],
    addAllAtIndex({ list, model }, { ids, position }) {
      const index = position(model.length);
      model.splice(index, 0, ...ids);
      return [list.addAllAtIndex(index, ids.map(valueOf)), ids.length > 0];
    },
    set({ list, model }, { id, position }) {
      if (model.length === 0) return [list.isEmpty(), true];
      const index = position(model.length - 1);
      return [idOf(list.set(index, valueOf(id))), model.splice(index, 1, id)[0]];
    },
    removeAtIndex({ list, model }, { position }) {
      if (model.length === 0) return [list.isEmpty(), true];
      const index = position(model.length - 1);
      return [idOf(list.removeAtIndex(index)), model.splice(index, 1)[0]];
    },
    remove: ({ list, model }, { id }) => [list.remove(valueOf(id)), removeFirst(model, id)],
    removeAll: ({ list, model }, { ids }) => [
      list.removeAll(ids.map(valueOf)),
      refill(
        model,
        model.filter((id) => !ids.includes(id)),
      ),
    ],
    removeIf: ({ list, model }, { id }) => [
      list.removeIf((each) => isMultipleOf(id)(idOf(each))),
      refill(
        model,
        model.filter((each) => !isMultipleOf(id)(each)),
      ),
    ],
    sortThisBy: ({ list, model }) => [
      idsOf(list.sortThisBy((each) => idOf(each) % 4)),
      model.sort((a, b) => (a % 4) - (b % 4)),
    ],
    reverseThis: ({ list, model }) => [idsOf(list.reverseThis()), model.reverse()],
    search: ({ list, model }, { id }) => [
      [list.indexOf(valueOf(id)), list.lastIndexOf(valueOf(id))],
      [model.indexOf(id), model.lastIndexOf(id)],
    ],
    distinct: ({ list, model }) => [idsOf(list.distinct()), [...new Set(model)]],
  };
  const observe = ({ list, model }: State): [unknown, unknown] => [
    [idsOf(list), list.size()],
    [model, model.length],
  ];
  const create = (): State => ({ list: Lists.mutable.empty(), model: [] });

  /** Runs `action` on a subList, which must still be usable afterwards. */
  const inSubList =
    (action: Action<State>, which: 0 | 1): Action<State> =>
    ({ list, model }, step) => {
      const [from, to] = [step.position(model.length, which), step.other % (model.length + 1)].sort((a, b) => a - b);
      const part = { list: list.subList(from, to), model: model.slice(from, to) };
      const [actual, expected] = action(part, step);
      model.splice(from, to - from, ...part.model);
      return [
        [actual, idsOf(part.list)],
        [expected, part.model],
      ];
    };

  it('a list', () => runInStep(create, listActions, observe));

  it('a list that is changed through subLists, and subLists of those', () => {
    const actions = Object.entries(listActions).flatMap(([name, action]) => [
      [`${name} in a subList`, inSubList(action, 1)],
      [`${name} in a nested subList`, inSubList(inSubList(action, 0), 1)],
    ]);
    runInStep(create, { addAll: listActions.addAll, ...Object.fromEntries(actions) }, observe);
  });

  it('a stack', () =>
    runInStep(
      () => ({ stack: Stacks.mutable.empty<unknown>(), model: [] as number[] }),
      {
        push: ({ stack, model }, { id }) => [stack.push(valueOf(id)), void model.unshift(id)],
        pushSeveral: ({ stack, model }, { ids }) => [
          ids.forEach((id) => stack.push(valueOf(id))),
          ids.forEach((id) => model.unshift(id)),
        ],
        pop: ({ stack, model }) => [stack.isEmpty() ? undefined : idOf(stack.pop()), model.shift()],
        popSeveral: ({ stack, model }, { position }) => [
          idsOf(stack.pop(position(model.length))),
          model.splice(0, position(model.length)),
        ],
        peekSeveral: ({ stack, model }, { position }) => [
          idsOf(stack.peek(position(model.length))),
          model.slice(0, position(model.length)),
        ],
      },
      ({ stack, model }) => [
        [idsOf(stack), idsOf(stack.toImmutable())],
        [model, model],
      ],
    ));
});

describe('in step with a native Set or Map', () => {
  const deleteWhere = (model: Set<number> | Map<number, unknown>, test: (id: number) => boolean) =>
    [...model.keys()].filter(test).filter((id) => model.delete(id)).length > 0;

  it('a set', () =>
    runInStep(
      () => ({ set: Sets.mutable.empty<unknown>(), model: new Set<number>() }),
      {
        add: ({ set, model }, { id }) => [set.add(valueOf(id)), model.size < model.add(id).size],
        addAll: ({ set, model }, { ids }) => [
          set.addAll(ids.map(valueOf)),
          ids.filter((id) => model.size < model.add(id).size).length > 0,
        ],
        remove: ({ set, model }, { id }) => [set.remove(valueOf(id)), model.delete(id)],
        removeFirst: ({ set, model }) => [set.notEmpty() && set.remove(set.getFirst()), model.delete([...model][0])],
        removeAll: ({ set, model }, { ids }) => [
          set.removeAll(ids.map(valueOf)),
          deleteWhere(model, (id) => ids.includes(id)),
        ],
        retainAll: ({ set, model }, { ids }) => [
          set.retainAll(ids.map(valueOf)),
          deleteWhere(model, (id) => !ids.includes(id)),
        ],
        contains: ({ set, model }, { ids }) => [
          ids.map((id) => set.contains(valueOf(id))),
          ids.map((id) => model.has(id)),
        ],
        union: ({ set, model }, { ids }) => [idsOf(set.union(ids.map(valueOf))), [...new Set([...model, ...ids])]],
        goOnWithClone(state) {
          const original = state.set;
          state.set = original.clone();
          original.clear();
          return [original.size(), 0];
        },
      },
      ({ set, model }) => [
        [idsOf(set), idsOf(set.toArray()), set.size()],
        [[...model], [...model], model.size],
      ],
    ));

  it('a map', () =>
    runInStep(
      () => ({ map: Maps.mutable.empty<unknown, number>(), model: new Map<number, number>() }),
      {
        put: ({ map, model }, { id, other }) => [map.put(valueOf(id), other), [model.get(id), model.set(id, other)][0]],
        putAll: ({ map, model }, { ids }) => [
          map.putAll(ids.map((id, index) => [valueOf(id), index])),
          ids.forEach((id, index) => model.set(id, index)),
        ],
        getIfAbsentPut: ({ map, model }, { id, other }) => [
          map.getIfAbsentPut(valueOf(id), other),
          model.set(id, model.get(id) ?? other).get(id),
        ],
        updateValue: ({ map, model }, { id }) => [
          map.updateValue(
            valueOf(id),
            () => 0,
            (n) => n + 1,
          ),
          model.set(id, (model.get(id) ?? 0) + 1).get(id),
        ],
        removeKey: ({ map, model }, { id }) => [map.removeKey(valueOf(id)), [model.get(id), model.delete(id)][0]],
        removeFirst: ({ map, model }) => [
          map.notEmpty() && map.keySet().remove(map.keysView().getFirst()),
          model.delete([...model.keys()][0]),
        ],
        removeAllKeys: ({ map, model }, { ids }) => [
          map.removeAllKeys(ids.map(valueOf)),
          deleteWhere(model, (id) => ids.includes(id)),
        ],
        removeIf: ({ map, model }, { id }) => [
          map.removeIf((key) => isMultipleOf(id)(idOf(key))),
          deleteWhere(model, isMultipleOf(id)),
        ],
        get: ({ map, model }, { ids }) => [ids.map((id) => map.get(valueOf(id))), ids.map((id) => model.get(id))],
      },
      ({ map, model }) => [
        [idsOf(map.keys()), map.toArray(), map.size()],
        [[...model.keys()], [...model.values()], model.size],
      ],
    ));

  /** Changes a count as a bag does, and gives by how much. */
  function adjust(model: Map<number, number>, id: number, change: number): number {
    const before = model.get(id) ?? 0;
    if (before + change > 0) model.set(id, before + change);
    else model.delete(id);
    return (model.get(id) ?? 0) - before;
  }

  it('a bag', () =>
    runInStep(
      () => ({ bag: Bags.mutable.empty<unknown>(), model: new Map<number, number>() }),
      {
        addAll: ({ bag, model }, { ids }) => [
          bag.addAll(ids.map(valueOf)),
          ids.map((id) => adjust(model, id, 1)).length > 0,
        ],
        addOccurrences: ({ bag, model }, { id, position }) => [
          bag.addOccurrences(valueOf(id), position(3)),
          (model.get(id) ?? 0) + adjust(model, id, position(3)),
        ],
        remove: ({ bag, model }, { id }) => [bag.remove(valueOf(id)), adjust(model, id, -1) !== 0],
        removeOccurrences: ({ bag, model }, { id, position }) => [
          bag.removeOccurrences(valueOf(id), position(3)),
          adjust(model, id, -position(3)) !== 0,
        ],
        setOccurrences: ({ bag, model }, { id, position }) => [
          bag.setOccurrences(valueOf(id), position(3)),
          adjust(model, id, position(3) - (model.get(id) ?? 0)) !== 0,
        ],
        removeAll: ({ bag, model }, { ids }) => [
          bag.removeAll(ids.map(valueOf)),
          deleteWhere(model, (id) => ids.includes(id)),
        ],
        removeIf: ({ bag, model }, { id }) => [
          bag.removeIf((each) => isMultipleOf(id)(idOf(each))),
          deleteWhere(model, isMultipleOf(id)),
        ],
      },
      ({ bag, model }) => {
        const elements = [...model].flatMap(([id, count]) => repeated(id, count));
        return [
          [idsOf(bag), bag.size(), bag.sizeDistinct()],
          [elements, elements.length, model.size],
        ];
      },
    ));

  it.each([
    ['list', (ids: number[]) => ids],
    ['set', (ids: number[]) => [...new Set(ids)]],
    ['bag', (ids: number[]) => [...new Set(ids)].flatMap((id) => ids.filter((each) => each === id))],
  ] as const)('a %s multimap', (kind, arrange) => {
    type State = { multimap: MutableMultimap<unknown, unknown>; model: Map<number, number[]> };
    // Few keys, so that each has several values.
    const keyOf = ({ id }: Step) => (id % 5) * 4;
    const onKey =
      (
        change: (multimap: State['multimap'], key: unknown, step: Step) => unknown,
        edit: (values: number[], step: Step) => unknown,
        answer: 'changed' | 'previous',
      ): Action<State> =>
      ({ multimap, model }, step) => {
        const before = model.get(keyOf(step)) ?? [];
        const after = [...before];
        edit(after, step);
        if (after.length === 0) model.delete(keyOf(step));
        else model.set(keyOf(step), arrange(after));
        return [
          change(multimap, valueOf(keyOf(step)), step),
          answer === 'previous' ? before : arrange(after).length !== before.length,
        ];
      };
    runInStep<State>(
      () => ({ multimap: Multimaps.mutable[kind].empty(), model: new Map() }),
      {
        put: onKey(
          (multimap, key, { other }) => multimap.put(key, valueOf(other)),
          (values, { other }) => values.push(other),
          'changed',
        ),
        putAll: onKey(
          (multimap, key, { ids }) => multimap.putAll(key, ids.map(valueOf)),
          (values, { ids }) => values.push(...ids),
          'changed',
        ),
        remove: onKey(
          (multimap, key, { other }) => multimap.remove(key, valueOf(other)),
          (values, { other }) => removeFirst(values, other),
          'changed',
        ),
        removeAll: onKey(
          (multimap, key) => idsOf(multimap.removeAll(key)),
          (values) => refill(values, []),
          'previous',
        ),
        replaceValues: onKey(
          (multimap, key, { ids }) => idsOf(multimap.replaceValues(key, ids.map(valueOf))),
          (values, { ids }) => refill(values, ids),
          'previous',
        ),
      },
      ({ multimap, model }) => [
        [multimap.toJSON().map(([key, values]) => [idOf(key), idsOf(values)]), multimap.size()],
        [[...model], [...model.values()].flat().length],
      ],
    );
  });
});
