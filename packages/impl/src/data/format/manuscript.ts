// The writer visits each object once, and so learns that one is shared only after it has written it. It therefore writes
// every object in place, and notes where. At the end, those that were met again are cut out into the list of shared
// values, and a reference takes their place. A value without sharing needs no such step.
import { TextBuilder } from '../../support/text-builder.js';
import { TAG } from './format.js';
import { ObjectMap } from './object-map.js';

/** A part of the text that the last step replaces. Two cuts are either apart, or one is within the other. */
interface Cut {
  readonly start: number;
  readonly end: number;
  /** `written` gives the part as it stands, after the cuts within it. */
  replacement(written: (isShared: boolean) => string, isWithinShared: boolean): string;
}

const STILL_OPEN = -1;

function referenceText(id: number): string {
  return `{"${TAG}":"ref","id":${id}}`;
}

/** The text of a value while it is being written. Its objects are numbered in the order in which they begin. */
export class Manuscript {
  readonly text: TextBuilder = new TextBuilder();
  /** The texts of the shared values, by id. They are complete once `finish` has run. */
  readonly shared: string[] = [];

  private readonly numbers: ObjectMap<number> = new ObjectMap();
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly heights: number[] = [];
  private readonly references: Map<number, string> = new Map();
  private readonly cuts: Cut[] = [];

  /** The number of `object`, if its text has begun. */
  numberOf(object: object): number | undefined {
    return this.numbers.get(object);
  }

  /** Notes that the text of `object` begins here, and gives its number. */
  begin(object: object): number {
    const number = this.starts.length;
    this.numbers.set(object, number);
    this.starts.push(this.text.length);
    this.ends.push(STILL_OPEN);
    this.heights.push(0);
    return number;
  }

  /** Notes that the text of an object ends here, and how many levels of containers it has. */
  end(number: number, height: number): void {
    this.ends[number] = this.text.length;
    this.heights[number] = height;
  }

  /** How many levels of containers an object has; undefined if it is still being written. */
  heightOf(number: number): number | undefined {
    return this.ends[number] === STILL_OPEN ? undefined : this.heights[number];
  }

  /** Makes a finished object one of the shared values, and gives the text of a reference to it. */
  share(number: number): string {
    const known = this.references.get(number);
    if (known !== undefined) return known;
    const id = this.shared.length;
    const reference = this.addShared('');
    this.references.set(number, reference);
    const replacement: Cut['replacement'] = (written) => {
      this.shared[id] = written(true);
      return reference;
    };
    this.cuts.push({ start: this.starts[number], end: this.ends[number], replacement });
    return reference;
  }

  /** Adds `text` to the shared values, and gives the text of a reference to it. */
  addShared(text: string): string {
    return referenceText(this.shared.push(text) - 1);
  }

  /** Appends text that can be known only when the whole value has been visited. */
  appendLater(replacement: () => string): void {
    const start = this.text.length;
    this.text.append('?');
    this.cuts.push({ start, end: start + 1, replacement });
  }

  /** Replaces the text from `start` to here by `text`, if it turns out to be all or part of a shared value. */
  replaceIfShared(start: number, text: string): void {
    const replacement: Cut['replacement'] = (written, isWithinShared) => (isWithinShared ? text : written(false));
    this.cuts.push({ start, end: this.text.length, replacement });
  }

  /** The text of the whole value. */
  finish(): string {
    const whole = this.text.toString();
    // Of two cuts of the same part, the one that shares it was made later, and is the outer one.
    const cuts = this.cuts.reverse().sort((a, b) => a.start - b.start);
    let next = 0;
    const edited = (from: number, to: number, isShared: boolean): string => {
      const result = new TextBuilder();
      while (next < cuts.length && cuts[next].start < to) {
        const { start, end, replacement } = cuts[next++];
        result.append(
          whole.slice(from, start),
          replacement((isPartShared) => edited(start, end, isPartShared), isShared),
        );
        from = end;
      }
      result.append(whole.slice(from, to));
      return result.toString();
    };
    return cuts.length === 0 ? whole : edited(0, whole.length, false);
  }
}
