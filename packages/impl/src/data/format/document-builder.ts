// The writer visits each object once, and so learns that one is shared only after it has written it. It therefore writes
// every object in place, and notes where. At the end, those that were met again are moved to the list of shared values,
// and a reference takes their place. A value without sharing needs no such edits.
import { TextBuilder } from '../../text/text-builder.js';
import { FORMAT, TAG, type Version } from './format.js';
import { ObjectMap } from './object-map.js';

/** Where the text of an object is. */
export interface Span {
  readonly start: number;
  end: number;
  /** Whether the object is still being written. */
  isOpen: boolean;
  /** How many levels of containers the object has. */
  height: number;
  isShared: boolean;
  /** The text of a reference to a shared object. It is known once the object has been moved. */
  reference: string;
}

/** A replacement of part of the text. Two edits are either apart, or one is within the other. */
interface Edit {
  readonly start: number;
  readonly end: number;
  /** `contents` gives the part that is replaced, with the edits within it. */
  replacement(contents: () => string): string;
}

/** Builds the text of one document. */
export class DocumentBuilder {
  /** The text of the value, before the edits. */
  readonly text: TextBuilder = new TextBuilder();
  /** The lowest version that can express the value so far. Only `requireVersion` changes it. */
  version: Version = 1;

  private readonly spans: ObjectMap<Span> = new ObjectMap();
  private readonly edits: Edit[] = [];
  /** The texts of the shared values, by id. Each comes after those that it refers to. */
  private readonly shared: string[] = [];
  /** How many shared values enclose the edit that is being applied. */
  private enclosingShared: number = 0;

  /** It is final once `applyEdits` has run. */
  get hasSharedValues(): boolean {
    return this.shared.length > 0;
  }

  /** Whether the edit that is being applied is all or part of a shared value. */
  get isWithinSharedValue(): boolean {
    return this.enclosingShared > 0;
  }

  /** Notes that the document cannot be of a version before `version`. */
  requireVersion(version: Version): void {
    if (version > this.version) this.version = version;
  }

  /** The span of `object`, if its text has begun. */
  spanOf(object: object): Span | undefined {
    return this.spans.get(object);
  }

  /** Notes that the text of `object` begins here. */
  begin(object: object): Span {
    const start = this.text.length;
    const span: Span = { start, end: start, isOpen: true, height: 0, isShared: false, reference: '' };
    this.spans.set(object, span);
    return span;
  }

  /** Notes that the text of an object ends here. */
  end(span: Span, height: number): void {
    span.end = this.text.length;
    span.isOpen = false;
    span.height = height;
  }

  /** Makes a finished object one of the shared values. */
  share(span: Span): void {
    if (span.isShared) return;
    span.isShared = true;
    const replacement = (contents: () => string): string => {
      this.enclosingShared++;
      span.reference = this.addShared(contents());
      this.enclosingShared--;
      return span.reference;
    };
    this.edits.push({ start: span.start, end: span.end, replacement });
  }

  /** Appends a reference to a finished object. Edits are applied from left to right, so it is moved by then. */
  appendReference(span: Span): void {
    this.share(span);
    this.appendDeferred(() => span.reference);
  }

  /** Appends text that can be known only when the whole value has been visited. */
  appendDeferred(replacement: () => string): void {
    const start = this.text.length;
    this.text.append('?');
    this.edits.push({ start, end: start + 1, replacement });
  }

  /** Adds `text` to the shared values, and gives the text of a reference to it. It is for an edit to call. */
  addShared(text: string): string {
    this.requireVersion(2);
    return `{"${TAG}":"ref","id":${this.shared.push(text) - 1}}`;
  }

  /** Applies the edits, and gives the body of the document: its fields `shared` and `value`. */
  applyEdits(): string {
    const value = this.edits.length === 0 ? this.text.toString() : this.editedText();
    const body = new TextBuilder();
    this.shared.forEach((each, id) => body.append(id === 0 ? '"shared":[' : ',', each));
    body.append(this.hasSharedValues ? '],"value":' : '"value":', value);
    return body.toString();
  }

  /** The whole document around `body`. */
  enclose(body: string): string {
    const whole = new TextBuilder();
    whole.append(`{"format":"${FORMAT}","version":${this.version},`, body);
    whole.append('}');
    return whole.toString();
  }

  private editedText(): string {
    const original = this.text.toString();
    // Of two edits of the same part, the one that shares it was added later, and must be the outer one.
    const edits = this.edits.reverse().sort((a, b) => a.start - b.start);
    let next = 0;
    const edited = (from: number, to: number): string => {
      const result = new TextBuilder();
      while (next < edits.length && edits[next].start < to) {
        const { start, end, replacement } = edits[next++];
        const text = replacement(() => edited(start, end));
        result.append(original.slice(from, start), text);
        from = end;
      }
      result.append(original.slice(from, to));
      return result.toString();
    };
    return edited(0, original.length);
  }
}
