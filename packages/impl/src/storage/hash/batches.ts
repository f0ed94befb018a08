// Fills batches from the iterator of a native Map or Set, which has enough left. `values` is empty if it is not wanted.

export function copyEntries(iterator: Iterator<unknown>, keys: unknown[], values: unknown[]): void {
  const wantsValues = values.length > 0;
  for (let i = 0; i < keys.length; i++) {
    const entry: [unknown, unknown] = iterator.next().value;
    keys[i] = entry[0];
    if (wantsValues) values[i] = entry[1];
  }
}

export function copyMembers(iterator: Iterator<unknown>, keys: unknown[], values: unknown[]): void {
  for (let i = 0; i < keys.length; i++) keys[i] = iterator.next().value;
  if (values.length > 0) values.fill(true);
}
