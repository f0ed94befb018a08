import { IllegalArgumentError } from '@rich-collections/api';

/** Just under V8's longest string. */
export const MAX_TEXT_LENGTH = 2 ** 29 - 32;

/** How many pieces are concatenated before they are copied into one flat string. */
const PIECES_PER_CHUNK = 2048;

export function textTooLong(): IllegalArgumentError {
  return new IllegalArgumentError(`Cannot make a string of over ${MAX_TEXT_LENGTH} characters: take() fewer`);
}

/**
 * Makes a string of many pieces. Concatenating is faster than gathering an array to join, but the engine keeps each
 * piece as a node of a tree, at several times the memory of its characters. So the text is flattened chunk by chunk.
 */
export class TextBuilder {
  /** How many characters have been appended. It is only to be read. */
  length: number = 0;
  private flattened: string = '';
  private unflattened: string = '';
  private pieces: number = 0;

  /** @throws IllegalArgumentError if no string could hold the text. */
  append(first: string, second: string = ''): void {
    if ((this.length += first.length + second.length) > MAX_TEXT_LENGTH) throw textTooLong();
    this.unflattened = this.unflattened + first + second;
    if (++this.pieces === PIECES_PER_CHUNK) this.endChunk();
  }

  toString(): string {
    return this.flattened + this.unflattened;
  }

  private endChunk(): void {
    // Engines flatten a string in order to slice it.
    this.flattened += this.unflattened.slice(0, -1) + this.unflattened.slice(-1);
    this.unflattened = '';
    this.pieces = 0;
  }
}
