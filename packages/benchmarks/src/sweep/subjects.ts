import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { dataOfSize } from './data.js';
import { SMALL, USUAL_SIZES, type Subject } from './table.js';

const FOLDER = 'build/sweep/families';

/** The cells to measure of one subject at one size. */
export interface Selection {
  readonly family: string;
  /** The subject's index in its family. */
  readonly index: number;
  readonly size: number;
  readonly operations: readonly string[];
}

export function families(): string[] {
  return readdirSync(FOLDER).map((file) => file.replace(/\.js$/, ''));
}

let loads = 0;

/**
 * Loads a new instance of a family's module, which is bundled with the common tables. Closures made from one function
 * literal share their type feedback, so only a new instance gives each contender a call site of its own.
 */
export async function loadSubjects(family: string): Promise<readonly Subject[]> {
  return (await import(`${pathToFileURL(`${FOLDER}/${family}.js`).href}?instance=${loads++}`)).subjects;
}

/** Case and punctuation do not count, so `for-of` is `for…of` and `1,000` is `1000`. */
function wordsOf(text: string): string[] {
  const words = text.toLowerCase().split(/[\s+]+/);
  return words.map((word) => word.replace(/[^a-z0-9]/g, '')).filter((word) => word !== '');
}

/** The cells that have all the words among those of their family, subject, operation and size. */
export async function selectCells(query: string): Promise<Selection[]> {
  const wanted = wordsOf(query);
  const selections: Selection[] = [];
  for (const family of families()) {
    for (const [index, subject] of (await loadSubjects(family)).entries()) {
      const names = Object.keys(subject.table(dataOfSize(SMALL)));
      for (const size of subject.sizes ?? USUAL_SIZES) {
        const operations = names.filter((name) => {
          const words = wordsOf(`${family} ${subject.name} ${name} ${size}`);
          return wanted.every((word) => words.includes(word));
        });
        if (operations.length > 0) selections.push({ family, index, size, operations });
      }
    }
  }
  return selections;
}
