// A collection of your own. Two methods, size and elementAt, give it all of ListIterable: select, groupBy, summarize,
// equality with every other list, and the rest. Its test runs the published contract suites over it.
import { AbstractListIterable, IllegalArgumentError } from '@rich-collections/impl';

/** The latest `capacity` elements, oldest first. */
export class RingBuffer<T> extends AbstractListIterable<T> {
  private readonly slots: T[] = [];
  /** The slot of the oldest element, which moves on once the buffer is full. */
  private oldest: number = 0;
  #changes: number = 0;

  constructor(readonly capacity: number) {
    super();
    if (!Number.isInteger(capacity) || capacity < 1) {
      throw new IllegalArgumentError(`Expected a capacity of 1 or more, but got ${capacity}`);
    }
  }

  size(): number {
    return this.slots.length;
  }

  /** Appends `element`, in place of the oldest if the buffer is full. With this, it can be a target too. O(1). */
  add(element: T): void {
    if (this.slots.length < this.capacity) {
      this.slots.push(element);
    } else {
      this.slots[this.oldest] = element;
      this.oldest = (this.oldest + 1) % this.capacity;
    }
    this.#changes++;
  }

  protected elementAt(index: number): T {
    return this.slots[(this.oldest + index) % this.capacity];
  }

  /** Adding to a full buffer keeps its size, so the size alone would not tell a traversal of the change. */
  protected override structureVersion(): number {
    return this.#changes;
  }
}

/** The average of each reading and those just before it, `width` in all. */
export function movingAverages(readings: Iterable<number>, width: number): number[] {
  const window = new RingBuffer<number>(width);
  return Array.from(readings, (reading) => {
    window.add(reading);
    return window.sumOfDouble((each) => each) / window.size();
  });
}
