import { toPlain } from '@rich-collections/impl';
import {
  describeChanges,
  describeSteps,
  History,
  LAUNCH_JSON,
  planLaunch,
  writeRecipe,
  type Board,
} from '../src/undo-redo.js';

describe('undo and redo', () => {
  const history = writeRecipe();

  it('steps back through each edit, and stops at the first state', () => {
    expect(history.present.toArray()).toEqual(['Boil water', 'Add salt', 'Add pasta', 'Drain']);
    expect(history.undo().undo().present.toArray()).toEqual(['Boil water', 'Add rice', 'Drain']);
    const first = history.undo().undo().undo();
    expect(first.present.toArray()).toEqual(['Boil water', 'Add rice']);
    expect(first.undo()).toBe(first);
  });

  it('redoes to the very state that was undone', () => {
    expect(history.undo().undo().redo().redo().present).toBe(history.present);
    expect(history.redo()).toBe(history);
  });

  it('forgets the future on a new edit', () => {
    const branch = history.undo().edit((steps) => steps.newWith('Serve'));
    expect(branch.redo().present.toArray()).toEqual(['Boil water', 'Add pasta', 'Drain', 'Serve']);
  });

  it('records no step for an edit that changes nothing', () => {
    expect(history.edit((steps) => steps.newWithout('Add sugar'))).toBe(history);
  });
});

describe('a board that is loaded from JSON', () => {
  const history = planLaunch();
  const steps = [
    ['added Ship it'],
    ['changed Write the manual: tags'],
    ['changed Write the manual: owner', 'changed Ship it: owner'],
    ['removed Draw a logo'],
  ];

  it('starts with the data that was loaded', () => {
    const { name, tasks } = toPlain(history.states().get(0));
    expect({ name, tasks: [...tasks.values()] }).toStrictEqual(JSON.parse(LAUNCH_JSON));
  });

  it("reports each step's changes, and those of an undo", () => {
    expect(describeSteps(history)).toEqual(steps);
    expect(describeChanges(history.present, history.undo().present)).toEqual(['added Draw a logo']);
  });

  it('survives a round trip, with what can be undone and redone', () => {
    const restored = History.restore<Board>(history.undo().save());
    expect(restored.states().equals(history.undo().states())).toBe(true);
    expect(restored.redo().present.equals(history.present)).toBe(true);
    expect(describeSteps(restored.redo())).toEqual(steps);
    // A task that an edit left alone is still one object in both states.
    expect(restored.present.tasks.getOrThrow('logo')).toBe(restored.states().get(0).tasks.getOrThrow('logo'));
  });
});
