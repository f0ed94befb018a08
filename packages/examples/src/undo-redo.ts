// Undo and redo by keeping every state. Immutable collections share what an edit leaves alone, so a thousand versions
// of a long document cost little more than one, and no edit needs code to reverse or describe it.
import type { FromPlain, ImmutableList, ImmutableStack } from '@rich-collections/api';
import { deserialize, diff, fromPlain, Lists, Maps, Records, serialize, Stacks } from '@rich-collections/impl';

/** A state, with those that undo and redo lead to. `edit`, `undo` and `redo` are O(1) and give a new history. */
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

  /** The history that `save` wrote. The text does not say what `S` is, so the caller does. */
  static restore<S>(text: string): History<S> {
    const { present, past, future } = deserialize(text) as Pick<History<S>, 'present' | 'past' | 'future'>;
    return new History(present, past, future);
  }

  /** Every state, as text. It takes time in proportion to the text. */
  save(): string {
    return serialize({ present: this.present, past: this.past, future: this.future });
  }

  /** The states from the first to the present one. O(steps). */
  states(): ImmutableList<S> {
    return this.past.push(this.present).toImmutableList().toReversed();
  }
}

/** Writes a recipe in three edits: [Boil water, Add salt, Add pasta, Drain]. */
export function writeRecipe(): History<ImmutableList<string>> {
  return new History(Lists.immutable.with('Boil water', 'Add rice'))
    .edit((steps) => steps.newWith('Drain'))
    .edit((steps) => steps.newWithAtIndex(1, 'Add pasta'))
    .edit((steps) => steps.newWithInsertedAt(1, 'Add salt'));
}

interface TaskData {
  id: string;
  title: string;
  tags: string[];
  owner?: string;
}

interface BoardData {
  name: string;
  tasks: TaskData[];
}

export type Board = FromPlain<{ name: string; tasks: Map<string, TaskData> }>;

/** A board of tasks from its JSON. The tasks are filed by id, so that `diff` can tell which ones an edit touched. */
export function loadBoard(json: string): Board {
  const data: BoardData = JSON.parse(json);
  const { name, tasks } = fromPlain(data);
  return Records.of({ name, tasks: tasks.groupByUniqueKey((task) => task.id) });
}

/** What happened to the tasks between two boards, a line for each task. It costs only their difference. */
export function describeChanges(before: Board, after: Board): string[] {
  const { added, removed, changed } = diff(before.tasks, after.tasks);
  return [
    ...added.collect((task) => `added ${task.title}`),
    ...removed.collect((task) => `removed ${task.title}`),
    ...changed.collect(([old, task]) => `changed ${old.title}: ${changedFields(old.toJSON(), task.toJSON())}`),
  ];
}

function changedFields(before: Record<string, unknown>, after: Record<string, unknown>): string {
  const { added, removed, changed } = diff(Maps.immutable.fromObject(before), Maps.immutable.fromObject(after));
  return added.keySet().union(removed.keys()).union(changed.keys()).makeString();
}

/** The changes of each step that led to the present. */
export function describeSteps(history: History<Board>): string[][] {
  const steps = history.states().windows(2);
  return steps.collect((step) => describeChanges(step.get(0), step.get(1))).toArray();
}

export const LAUNCH_JSON = `{
  "name": "Launch",
  "tasks": [
    { "id": "docs", "title": "Write the manual", "tags": ["text"], "owner": "Ada" },
    { "id": "logo", "title": "Draw a logo", "tags": [] }
  ]
}`;

/** Loads a board, and works on it in four edits. */
export function planLaunch(): History<Board> {
  const newTask: TaskData = { id: 'ship', title: 'Ship it', tags: [] };
  return new History(loadBoard(LAUNCH_JSON))
    .edit((board) => board.withIn(['tasks', newTask.id], fromPlain(newTask)))
    .edit((board) => board.updateIn(['tasks', 'docs', 'tags'], (tags) => tags.newWith('urgent')))
    .edit((board) => board.withoutIn(['tasks', 'docs', 'owner']).withIn(['tasks', 'ship', 'owner'], 'Ada'))
    .edit((board) => board.withoutIn(['tasks', 'logo']));
}
