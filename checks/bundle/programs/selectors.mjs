// It is bundled after state.mjs, whose imports it shares.
import { Incremental } from '@rich-collections/impl';

const open = Incremental.over().select((each) => each.open);
const byId = open.toImmutableSortedListBy((each) => -each.id);
const perOwner = open.countBy((each) => each.owner);
const byName = open.lookUp((each) => each.owner).toImmutableSortedListBy(([, user]) => user?.name ?? '');

let table = Maps.immutable.empty();
for (const each of state.tickets) {
  table = table.newWithKeyValue(each.id, each);
  console.log(`${byId(table)} ${perOwner(table)} ${byName(table, state.users)}`);
}
