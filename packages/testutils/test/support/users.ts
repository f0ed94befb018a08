import { Interval } from '@rich-collections/impl';

/** A row so wide that no short description reaches its address. */
export function userOf(id: number, city = 'Paris') {
  const notes = Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`note${i}`, 'the same for everyone']));
  return { id, team: id % 2 ? 'odd' : 'even', joined: new Date(0), ...notes, address: { city } };
}

/** Six new rows. The one with the id `moved` has another city. */
export function users(moved?: number) {
  return Interval.fromTo(0, 5)
    .toList()
    .collect((id) => userOf(id, id === moved ? 'Rome' : 'Paris'));
}

export const cityDiffers = ".address.city: expected 'Paris', but found 'Rome'";
