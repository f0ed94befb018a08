import {
  countsRepeats,
  entriesOf,
  factsOf,
  hasMethod,
  isLazy,
  isPartition,
  isReadonlyView,
  isRecord,
  isRich,
  isTuple,
  kindOf,
  runsOf,
} from '../values/contents.js';

/** What is needed of the configuration that Jest and Vitest pass to a serializer. */
interface Layout {
  readonly indent: string;
  readonly min: boolean;
  readonly maxDepth: number;
  readonly spacingInner: string;
  readonly spacingOuter: string;
}

type Printer = (value: unknown, layout: Layout, indentation: string, depth: number, refs: unknown[]) => string;

function capitalized(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

/** A name made only of the public form and kind, so that a snapshot stays valid when the implementing class changes. */
function nameOf(value: unknown): string {
  if (isTuple(value)) return value.length === 2 ? 'Pair' : 'Triple';
  const kind = kindOf(value);
  if (kind === undefined) return isRecord(value) ? 'Record' : 'Partition';
  const form = isRich(value) && 'form' in value ? capitalized(String(value.form)) : 'Readonly';
  // A priority queue has a comparator too, but is shown as the list that it equals.
  return `${form}${kind !== 'list' && hasMethod(value, 'comparator') ? 'Sorted' : ''}${capitalized(kind)}`;
}

function linesOf(value: unknown, print: (part: unknown) => string): string[] {
  if (isRecord(value) || isPartition(value)) {
    const names = isRecord(value) ? Object.keys(value).sort() : ['selected', 'rejected'];
    return names.map((name) => `${print(name)}: ${print(Reflect.get(value, name))}`);
  }
  if (countsRepeats(value)) return Array.from(runsOf(value), ([each, count]) => `${print(each)} × ${count}`);
  const entries = entriesOf(value);
  if (entries) return Array.from(entries, ([key, each]) => `${print(key)} => ${print(each)}`);
  return Array.from(value as Iterable<unknown>, (each) => print(each)); // All else that `test` accepts is iterable.
}

/** Prints a collection as its form, kind and contents. It never traverses a lazy iterable. */
export const snapshotSerializer = {
  test(value: unknown): boolean {
    return isRich(value) || isReadonlyView(value) || isTuple(value) || isRecord(value) || isPartition(value);
  },

  serialize(
    value: unknown,
    layout: Layout,
    indentation: string,
    depth: number,
    refs: unknown[],
    printer: Printer,
  ): string {
    if (isLazy(value)) return '[LazyIterable]';
    if (refs.includes(value)) return '[Circular]';
    const name = nameOf(value);
    if (depth >= layout.maxDepth) return `[${name}]`;
    const inner = indentation + layout.indent;
    const within = [...refs, value];
    const lines = linesOf(value, (part) => printer(part, layout, inner, depth + 1, within));
    const [open, close] = factsOf(value)?.brackets ?? (isTuple(value) ? '[]' : '{}');
    if (lines.length === 0) return `${name} ${open}${close}`;
    const body = lines.map((line) => inner + line).join(`,${layout.spacingInner}`) + (layout.min ? '' : ',');
    return `${name} ${open}${layout.spacingOuter}${body}${layout.spacingOuter}${indentation}${close}`;
  },
};
