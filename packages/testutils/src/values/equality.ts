/** The two rules of equality: that of `Verify`, and that of `Verify.deep`. */
import { equals, hash } from '@rich-collections/api';
import { anatomyOf, differInSign, pairParts } from './anatomy.js';
import { hasBrand } from './brands.js';
import { hasMethod, isObject, type Run } from './contents.js';
import { newDeepHash } from './deep-hash.js';
import { PairMap, resultOf, type Call } from './recursion.js';

/** A rule of equality. It may remember its answers, so each assertion makes its own. */
export interface Equality {
  equals(expected: unknown, actual: unknown): boolean;
  hash(value: unknown): number;
  /** The rule by which a failure is explained, if that is another. It finds the differences that are not of identity. */
  readonly byContents?: Equality;
  /** Whether objects of different classes can be equal, as under a runner's `toEqual`. */
  readonly mayIgnoreClass?: boolean;
}

interface Verdict {
  /** It is assumed true while the pair is being compared, which ends cycles. It is `undefined` once withdrawn. */
  isEqual: boolean | undefined;
  wasConsulted: boolean;
}

/** Compares by contents at every depth. It keeps each verdict, so an object that is shared is not compared again. */
class DeepEquality implements Equality {
  readonly hash: (value: unknown) => number = newDeepHash();
  private readonly verdicts: PairMap<Verdict> = new PairMap();
  /** The verdicts of "equal" since `equals` was called. They may rest on an assumption that proves false. */
  private readonly provisional: Verdict[] = [];

  equals(expected: unknown, actual: unknown): boolean {
    this.provisional.length = 0;
    return expected === actual || resultOf(this.compare(expected, actual));
  }

  private *compare(one: unknown, other: unknown): Call<boolean> {
    if (one === other || !isObject(one) || !isObject(other)) return equals(one, other);
    const known = this.verdicts.get(one, other);
    if (known?.isEqual !== undefined) {
      known.wasConsulted = true;
      return known.isEqual;
    }
    const verdict: Verdict = { isEqual: true, wasConsulted: false };
    const start = this.provisional.length;
    this.verdicts.set(one, other, verdict);
    verdict.isEqual = yield this.compareObjects(one, other);
    if (verdict.isEqual) this.provisional.push(verdict);
    else if (verdict.wasConsulted) for (const each of this.provisional.splice(start)) each.isEqual = undefined;
    return verdict.isEqual;
  }

  private *compareObjects(one: object, other: object): Call<boolean> {
    // Intervals hold only numbers, and may be too long to walk.
    if (hasBrand(one, 'rich-collections.interval') && equals(one, other)) return true;
    const [first, second] = [anatomyOf(one), anatomyOf(other)];
    if (first.usesEquals === 'alone' || second.usesEquals === 'alone') return equals(one, other);
    if (first.type !== second.type || !Object.is(first.state, second.state)) return false;
    for (const [, part, counterpart] of pairParts(first, second)) {
      if (differInSign(first, part, counterpart)) return false;
      if (part !== counterpart && !(yield this.compare(part, counterpart))) return false;
    }
    if (first.members && !(yield this.pairOff(first.members, second.members ?? []))) return false;
    return !first.usesEquals || (hasMethod(one, 'equals') && one.equals(other) === true);
  }

  /** Whether each of `members` has an equal of its own among `others`, which are as many. */
  private *pairOff(members: Iterable<Run>, others: Iterable<Run>): Call<boolean> {
    const buckets = new Map<number, { readonly value: unknown; unpaired: number }[]>();
    for (const [value, unpaired] of others) {
      const code = this.hash(value);
      if (!buckets.get(code)?.push({ value, unpaired })) buckets.set(code, [{ value, unpaired }]);
    }
    for (const [member, count] of members) {
      const bucket = buckets.get(this.hash(member)) ?? [];
      let needed = count;
      for (let i = bucket.length - 1; i >= 0 && needed > 0; i--) {
        if (!(yield this.compare(member, bucket[i].value))) continue;
        const taken = Math.min(needed, bucket[i].unpaired);
        needed -= taken;
        if ((bucket[i].unpaired -= taken) === 0) bucket.splice(i, 1);
      }
      if (needed > 0) return false;
    }
    return true;
  }
}

export function deepEquality(): Equality {
  return new DeepEquality();
}

/** The library's `equals`, under which plain objects and native arrays equal only themselves. */
export function libraryEquality(): Equality {
  return { equals, hash, byContents: deepEquality() };
}

/** Whether `equality` compares `value` by its contents, so that no collection's own rule can be asked to find it. */
export function looksInto(equality: Equality, value: unknown): boolean {
  return equality.byContents === undefined && isObject(value);
}
