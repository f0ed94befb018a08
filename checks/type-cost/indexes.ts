// Each call is a mistake of someone who knows arrays, and check.mjs reads the compiler's error for it.
import type { FastList, ImmutableSet, LazyIterable, MutableList } from '@rich-collections/impl';

interface Flight {
  origin: string;
  delay: number;
}
declare const list: MutableList<Flight>;
declare const set: ImmutableSet<Flight>;
declare const lazy: LazyIterable<string>;
declare const ofClass: FastList<Flight>;

list.collect((flight, index) => flight.delay + index);
list.select((flight, index) => flight.delay > index);
list.reject((flight, index) => flight.delay > index);
list.forEach((flight, index) => flight.delay + index);
set.collect((flight: Flight, index: number) => flight.delay + index);
lazy.collect((word, index, all) => word + index + all);
ofClass.collect((flight, index) => flight.delay + index);
ofClass.select((flight, index) => flight.delay > index);
ofClass.reject((flight, index) => flight.delay > index);
ofClass.forEach((flight, index) => flight.delay + index);
