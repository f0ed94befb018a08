import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';

/** Whether this run records what it measures, instead of comparing it with the record. */
export const isUpdating = process.argv.includes('--update');

/**
 * Gives a function that compares a named figure with its pin in the JSON `file`. A figure that falls by more than
 * `slack` fails too, so that a gain is recorded and then kept.
 */
export function pinsIn(file, { slack, updateCommand }) {
  const pins = isUpdating ? {} : JSON.parse(readFileSync(file, 'utf8'));
  return (name, figure) => {
    if (isUpdating) {
      pins[name] = figure;
      writeFileSync(file, `${JSON.stringify(pins, null, 2)}\n`);
    }
    assert.ok(
      Math.abs(figure - pins[name]) <= pins[name] * slack,
      `${name}: ${figure} is not within ${slack * 100}% of its pin, ${pins[name]}. If intended, run: ${updateCommand}`,
    );
  };
}
