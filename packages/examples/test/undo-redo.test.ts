import { writeRecipe } from '../src/undo-redo.js';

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
