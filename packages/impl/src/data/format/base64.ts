import { illegal } from '../../support/checks.js';
import { MAX_TEXT_LENGTH, textTooLong } from '../../text/text-builder.js';
import type { Json } from './format.js';

// Every host has these functions, but they are no part of the language. They take a character for each byte.
declare function btoa(bytes: string): string;
declare function atob(base64: string): string;

/** A multiple of three, so that only the last chunk is padded, and few enough to be the arguments of one call. */
const BYTES_PER_CHUNK = 3 * 1024;

export function toBase64(bytes: Uint8Array): string {
  if ((bytes.length * 4) / 3 > MAX_TEXT_LENGTH) throw textTooLong();
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_CHUNK) {
    text += btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BYTES_PER_CHUNK)));
  }
  return text;
}

/** Undefined unless `text` is exactly what `btoa` gives: `atob` also skips spaces and stray bits. */
function decoded(text: string): string | undefined {
  try {
    const characters = atob(text);
    return btoa(characters) === text ? characters : undefined;
  } catch {
    return undefined;
  }
}

export function fromBase64(text: Json): Uint8Array {
  const characters = typeof text === 'string' ? decoded(text) : undefined;
  if (characters === undefined) throw illegal('bytes in padded base64', text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}
