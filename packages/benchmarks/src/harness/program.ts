import { readdirSync } from 'node:fs';
import type { Contender } from './row.js';

/** A whole task of a few lines, from plain data to a small answer. Each file in `programs` exports an array of them. */
export interface Program {
  readonly name: string;
  /**
   * Reads the data, and calls no library under test. The contenders are `ours`, hand-written code and the usual library,
   * whose answers must be deeply equal.
   */
  prepare(): { readonly ours: Contender } & Readonly<Record<string, Contender>>;
}

export async function loadPrograms(): Promise<Program[]> {
  const programs: Program[] = [];
  for (const file of readdirSync('build/programs').sort()) {
    programs.push(...(await import(new URL(`programs/${file}`, import.meta.url).href)).programs);
  }
  return programs;
}
