import { Lists, Maps, Records, Sets } from '@rich-collections/impl';

const ticket = (id, owner) => Records.of({ id, owner, open: true });
let state = Records.of({
  tickets: Lists.immutable.with(ticket(1, 'ann'), ticket(2, 'bob')),
  users: Maps.immutable.empty(),
  chosen: Sets.immutable.empty(),
});

state = state.with({
  tickets: state.tickets
    .newWith(ticket(3, 'ann'))
    .collect((each) => (each.id === 2 ? each.with({ open: false }) : each)),
  users: state.users.newWithKeyValue('ann', Records.of({ name: 'Ann' })),
  chosen: state.chosen.newWith(1).newWith(3).newWithout(1),
});

const byOwner = state.tickets.select((each) => each.open).groupBy((each) => each.owner);
console.log(state.users.get('ann').name, byOwner.get('ann').size(), state.chosen.contains(3));
