/** Below this many keys, setting up the arrays of a radix sort costs more than comparing. */
export const LEAST_FOR_RADIX = 128;

/** A wider digit saves passes, but needs a larger table of counts, which only many keys pay for. */
const NARROW_DIGIT_BITS = 8;
const WIDE_DIGIT_BITS = 11;

/** For each value of a digit, the position to which the next key with that digit goes. */
const starts = /* @__PURE__ */ new Int32Array(1 << WIDE_DIGIT_BITS);

/** The bits of a key that one pass sorts by, after `least` has been subtracted to make it unsigned. */
interface Digit {
  readonly least: number;
  readonly shift: number;
  readonly mask: number;
}

function findStarts(keys: Int32Array, { least, shift, mask }: Digit): void {
  starts.fill(0, 0, mask + 1);
  for (let i = 0; i < keys.length; i++) starts[((keys[i] - least) >>> shift) & mask]++;
  for (let value = 0, start = 0; value <= mask; value++) {
    const count = starts[value];
    starts[value] = start;
    start += count;
  }
}

/** Copies `from`, which is in step with `keys`, to `to` in the stable order of one digit of the keys. */
function distribute(keys: Int32Array, from: Int32Array, to: Int32Array, digit: Digit): void {
  const { least, shift, mask } = digit;
  findStarts(keys, digit);
  for (let i = 0; i < keys.length; i++) to[starts[((keys[i] - least) >>> shift) & mask]++] = from[i];
}

/** The digits in which `keys` can differ, from the least significant. */
function digitsOf(keys: Int32Array): Digit[] {
  let least = keys[0];
  let greatest = least;
  for (let i = 1; i < keys.length; i++) {
    if (keys[i] < least) least = keys[i];
    if (keys[i] > greatest) greatest = keys[i];
  }
  const bits = 32 - Math.clz32(greatest - least);
  const width = keys.length < starts.length ? NARROW_DIGIT_BITS : WIDE_DIGIT_BITS;
  const digits: Digit[] = [];
  for (let shift = 0; shift < bits; shift += width) digits.push({ least, shift, mask: (1 << width) - 1 });
  return digits;
}

/** `keys` in ascending order, in that array or a new one. It overwrites `keys` either way. */
export function radixSort(keys: Int32Array): Int32Array {
  let spare: Int32Array = new Int32Array(keys.length);
  for (const digit of digitsOf(keys)) {
    distribute(keys, keys, spare, digit);
    [keys, spare] = [spare, keys];
  }
  return keys;
}

/** The positions of the rows that `columns` make up, in stable ascending order. The first column counts most. */
export function radixSortPositions(columns: readonly Int32Array[]): Int32Array {
  const { length } = columns[0];
  let [positions, spare] = [new Int32Array(length), new Int32Array(length)];
  const arranged = new Int32Array(length);
  for (let i = 0; i < length; i++) positions[i] = i;
  for (const keys of [...columns].reverse()) {
    for (const digit of digitsOf(keys)) {
      gather(keys, positions, arranged);
      distribute(arranged, positions, spare, digit);
      [positions, spare] = [spare, positions];
    }
  }
  return positions;
}

function gather(keys: Int32Array, positions: Int32Array, target: Int32Array): void {
  for (let i = 0; i < positions.length; i++) target[i] = keys[positions[i]];
}
