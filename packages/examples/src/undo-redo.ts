// Undo and redo by keeping every state. Immutable collections share what an edit leaves alone, so a thousand versions
// of a long document cost little more than one, and no edit needs code to reverse it.
import type { ImmutableList, ImmutableStack } from '@rich-collections/api';
import { Lists, Stacks } from '@rich-collections/impl';

/** A state, with those that undo and redo lead to. Each method is O(1) and gives a new history. */
export class History<S> {
  constructor(
    readonly present: S,
    readonly past: ImmutableStack<S> = Stacks.immutable.empty(),
    readonly future: ImmutableStack<S> = Stacks.immutable.empty(),
  ) {}

  /** Makes an edit, and forgets what could be redone. */
  edit(change: (state: S) => S): History<S> {
    const next = change(this.present);
    // A change that changes nothing gives back the same collection, and leaves no step to undo.
    return next === this.present ? this : new History(next, this.past.push(this.present));
  }

  undo(): History<S> {
    if (this.past.isEmpty()) return this;
    return new History(this.past.peek(), this.past.pop(), this.future.push(this.present));
  }

  redo(): History<S> {
    if (this.future.isEmpty()) return this;
    return new History(this.future.peek(), this.past.push(this.present), this.future.pop());
  }
}

/** Writes a recipe in three edits: [Boil water, Add salt, Add pasta, Drain]. */
export function writeRecipe(): History<ImmutableList<string>> {
  return new History(Lists.immutable.with('Boil water', 'Add rice'))
    .edit((steps) => steps.newWith('Drain'))
    .edit((steps) => steps.newWithAtIndex(1, 'Add pasta'))
    .edit((steps) => steps.newWithInsertedAt(1, 'Add salt'));
}
