// A predicate may give any truthy or falsy value but a promise, and `Boolean` narrows.
import type * as api from '@rich-collections/api';
import { Predicates } from '@rich-collections/impl';
import { ParallelIterate } from '@rich-collections/impl/parallel';
import { exactly } from './exactly.js';

interface Row {
  name: string | null;
  count: number;
  tags?: string[];
  owner: { id: number } | undefined;
}
declare const rows: api.MutableList<Row>;
declare const bag: api.ImmutableBag<Row>;
declare const byId: api.MutableMap<number, Row>;
declare const groups: api.MutableListMultimap<number, Row>;
declare const parallel: api.ParallelIterable<Row>;

exactly<api.MutableList<Row>>()(rows.select((row) => row.name));
exactly<api.MutableList<Row>>()(rows.reject((row) => row.count));
exactly<api.MutableList<Row>>()(rows.partition((row) => row.tags).selected);
exactly<api.MutableList<Row>>()(rows.takeWhile((row) => row.owner));
exactly<api.MutableList<Row>>()(rows.selectWith((row, pattern) => row.name?.match(pattern), /a/));
exactly<Row | undefined>()(rows.detect((row) => row.name && row.tags?.length));
exactly<boolean>()(rows.anySatisfy((row) => row.name));
exactly<boolean>()(rows.removeIf((row) => row.name));
exactly<api.ImmutableBag<Row>>()(bag.selectByOccurrences((count) => count % 2));
exactly<api.MutableMap<number, Row>>()(byId.selectKeysValues((_, row) => row.name));
exactly<api.MutableListMultimap<number, Row>>()(groups.selectKeysMultiValues((_, some) => some.size()));
exactly<Promise<number>>()(parallel.count((row) => row.name));
const isNameless = Predicates.not((row: Row) => row.name);
exactly<api.Predicate<Row>>()(isNameless);

// @ts-expect-error A promise is always truthy.
rows.select(async (row) => row.count > 1);
// @ts-expect-error So is one that is given only sometimes.
rows.count((row) => row.name && Promise.resolve(true));
// @ts-expect-error Nor may a predicate of two arguments give one.
byId.removeIf(async () => true);
// @ts-expect-error Nor may a parallel one.
parallel.select(async () => true);

// A value of the type Predicate still gives a boolean.
declare const isNamed: api.Predicate<Row>;
exactly<boolean>()(isNamed(rows.get(0)));

declare const names: api.ImmutableList<string | null | undefined>;
declare const maybeRows: api.LazyIterable<Row | false>;
declare const parallelNames: api.ParallelIterable<string | null>;
exactly<api.ImmutableList<string>>()(names.select(Boolean));
exactly<api.LazyIterable<Row>>()(maybeRows.select(Boolean));
exactly<Set<string>>()(names.select(Boolean, new Set<string>()));
exactly<api.ImmutableList<number>>()(names.collectIf(Boolean, (name) => name.length));
exactly<string | undefined>()(names.detect(Boolean));
exactly<string | number>()(names.detectIfNone(Boolean, () => names.size()));
exactly<api.ImmutableList<string>>()(names.partition(Boolean).selected);
exactly<api.ParallelIterable<string>>()(parallelNames.select(Boolean));
exactly<Promise<string | undefined>>()(parallelNames.detect(Boolean));
exactly<Promise<api.MutableList<string>>>()(ParallelIterate.select(names, Boolean));
// The empty string is rejected too, so what `Boolean` rejects is not narrowed.
exactly<typeof names>()(names.partition(Boolean).rejected);
exactly<typeof names>()(names.reject(Boolean));
