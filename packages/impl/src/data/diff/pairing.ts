// Finds, for each key of two collections, the same key in the other.
import { equals } from '@rich-collections/api';
import { TreeTable } from '../../storage/btree/tree-table.js';
import { HashTable } from '../../storage/hash/hash-table.js';
import type { Table } from '../../storage/table/table.js';
import { ABSENT } from '../../support/absent.js';
import { identityStrategy } from '../../values/hashing-strategies.js';
import { keyRuleOf, operandOf, type Diffable, type KeyRule, type Operand } from './operand.js';
import { unsharedEntries, type Entry } from './unshared.js';

/**
 * Visits the entries of one collection in its order, each with the value that the other has for the same key, or
 * {@link ABSENT}. It may skip an entry if the two values are equal.
 */
export type PairedEntries = (visit: (key: unknown, value: unknown, otherValue: unknown) => void) => void;

/** The entries of `before`, and those of `after`. */
export function pairEntries(before: Diffable, after: Diffable): [PairedEntries, PairedEntries] {
  const [one, other] = [operandOf(before), operandOf(after)];
  const [oneRule, otherRule] = [keyRuleOf(before), keyRuleOf(after)];
  if (oneRule.comparator !== otherRule.comparator || oneRule.strategy !== otherRule.strategy) {
    return pairAcrossRules(one, oneRule, other, otherRule);
  }
  const unshared = unsharedEntries(before, after);
  return [lookedUp(one, unshared?.[0], other), lookedUp(other, unshared?.[1], one)];
}

/** The `candidates` among the entries of `own`, or else all of them, looked up in `other`. */
function lookedUp(own: Operand, candidates: readonly Entry[] | undefined, other: Operand): PairedEntries {
  return (visit) => {
    const lookUp = (key: unknown, value: unknown): void => visit(key, value, other.find(key));
    if (candidates === undefined) own.forEach(lookUp);
    else for (const { key, value } of candidates) lookUp(key, value);
  };
}

interface Candidate extends Entry {
  partner: Candidate | undefined;
}

/**
 * Where the rules differ, neither collection can answer for the other. So keys are paired one to one by the default rule,
 * as `equals` pairs them, and then by both rules together: two comparators are often the same function, written twice.
 */
function pairAcrossRules(
  one: Operand,
  oneRule: KeyRule,
  other: Operand,
  otherRule: KeyRule,
): [PairedEntries, PairedEntries] {
  const [ours, theirs] = [candidatesOf(one), candidatesOf(other)];
  // A collection with a rule of its own may have equal keys. Among those, the ones with equal values are paired first.
  pairEqualKeys(ours, theirs, equals);
  pairEqualKeys(unpaired(ours), unpaired(theirs), () => true);
  if (mayJoinUnequalKeys(oneRule) && mayJoinUnequalKeys(otherRule)) {
    const [ourTable, theirTable] = [tableOf(unpaired(ours), oneRule), tableOf(unpaired(theirs), otherRule)];
    for (const entry of ourTable.valueArray()) {
      const found = theirTable.get(entry.key);
      if (found !== undefined && ourTable.get(found.key) === entry) link(entry, found);
    }
  }
  return [withPartners(ours), withPartners(theirs)];
}

function candidatesOf(operand: Operand): Candidate[] {
  const candidates: Candidate[] = [];
  operand.forEach((key, value) => candidates.push({ key, value, partner: undefined }));
  return candidates;
}

function unpaired(candidates: readonly Candidate[]): Candidate[] {
  return candidates.filter(({ partner }) => partner === undefined);
}

function link(one: Candidate, other: Candidate): void {
  one.partner = other;
  other.partner = one;
}

function pairEqualKeys(
  ours: readonly Candidate[],
  theirs: readonly Candidate[],
  valuesSuit: (ours: unknown, theirs: unknown) => boolean,
): void {
  // Each key's candidates are held from the last to the first, so that the earliest is the cheapest to take.
  const byKey = new HashTable<unknown, Candidate[]>();
  for (const entry of [...theirs].reverse()) {
    if (byKey.get(entry.key)?.push(entry) === undefined) byKey.set(entry.key, [entry]);
  }
  for (const entry of ours) {
    const waiting = byKey.get(entry.key) ?? [];
    let index = waiting.length - 1;
    while (index >= 0 && !valuesSuit(entry.value, waiting[index].value)) index--;
    if (index >= 0) link(entry, waiting.splice(index, 1)[0]);
  }
}

function mayJoinUnequalKeys({ comparator, strategy }: KeyRule): boolean {
  return comparator !== undefined || (strategy !== undefined && strategy !== identityStrategy());
}

function tableOf(candidates: readonly Candidate[], { comparator, strategy }: KeyRule): Table<unknown, Candidate> {
  const table: Table<unknown, Candidate> =
    comparator === undefined ? new HashTable(strategy) : TreeTable.by(comparator);
  for (const each of candidates) table.append(each.key, each);
  return table;
}

function withPartners(candidates: readonly Candidate[]): PairedEntries {
  return (visit) => {
    for (const { key, value, partner } of candidates) visit(key, value, partner === undefined ? ABSENT : partner.value);
  };
}
