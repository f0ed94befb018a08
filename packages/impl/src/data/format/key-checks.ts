// What the writer checks about the keys of each collection, so that it writes only what can be read again.
import { MAX_TABLE_SIZE } from '../../support/limits.js';
import { showThrown } from '../../support/show.js';
import { fromDescriptor, type Descriptor } from '../descriptor.js';
import type { KeyLayout, KeyTable } from '../keys.js';
import { isSharedEmpty, mayGoByIdentity, readsAsSharedEmpty } from './empties.js';
import type { Version } from './format.js';
import { KeyCopies } from './key-copies.js';
import { isObject, type InstanceData } from './key-reading.js';
import { isUnexamined, KeyWork, stepsAllowedFor, TOO_MUCH_WORK } from './key-work.js';
import { needsLaterOrder } from './later-order.js';
import type { Manuscript } from './manuscript.js';
import type { Path } from './path.js';
import { isRegisteredInstance } from './registry.js';
import { ruleAsRead } from './rules.js';

/** The reader has another hash seed, and so other chance collisions. This share of its limit leaves room for them. */
const SHARE_OF_READERS_LIMIT = 0.9;

/** A collection that has been written. */
interface Written {
  /** It has the rule that a reader will have. */
  readonly descriptor: Descriptor;
  readonly keys: KeyLayout;
  readonly tables: readonly KeyTable[];
  readonly hasReplacedRule: boolean;
  readonly mayHaveChanged: boolean;
  readonly path: Path;
}

/**
 * Whether only building `table` again can show that it is readable. A key that has been changed in place may have come
 * to equal another, which it can only if the two share a hash code; but those of registered code are not examined.
 */
function needsTrial(table: KeyTable, hasCollisions: boolean): boolean {
  if (table.lookup === 'native') return false;
  if (hasCollisions || table.keys.length > MAX_TABLE_SIZE) return true;
  return table.keys.some(isUnexamined(table) ? isObject : isRegisteredInstance);
}

/** The checks that hash or compare keys wait until the length of the text is known, since that limits their work. */
export class KeyChecks {
  /** The version that the keys need. */
  version: Version = 1;
  private readonly written: Written[] = [];
  private readonly copies: KeyCopies = new KeyCopies();

  constructor(private readonly manuscript: Manuscript) {}

  /** Takes a collection just written at `path`. `mayHaveChanged` tells that its keys hold something mutable. */
  add({ type, rule: ownRule, items }: Descriptor, keys: KeyLayout, mayHaveChanged: boolean, path: Path): void {
    const rule = ownRule && ruleAsRead(ownRule);
    const tables = keys.tablesOf(items, rule);
    for (const table of tables) if (mayGoByIdentity(table)) this.keepEmptiesApart(table, type, path);
    const [descriptor, hasReplacedRule] = [{ type, rule, items }, rule !== ownRule];
    this.written.push({ descriptor, keys, tables, hasReplacedRule, mayHaveChanged, path: path.snapshot() });
  }

  /** `instances` is given if the text has shared values. */
  finish(textLength: number, instances: InstanceData | undefined): void {
    const work = new KeyWork(stepsAllowedFor(textLength) * SHARE_OF_READERS_LIMIT, instances);
    for (const each of this.written) {
      try {
        this.check(each.mayHaveChanged ? this.withCopiedKeys(each) : each, work);
      } catch (cause) {
        const what = `this ${each.descriptor.type}`;
        if (work.isPastLimit) throw each.path.refusal(what, `the text ${TOO_MUCH_WORK}`);
        const suspect = each.hasReplacedRule ? 'its rule has been replaced.' : 'has a key been changed in place?';
        throw each.path.refusal(what, `it could not be read back; ${suspect} ${showThrown(cause)}`, { cause });
      }
    }
  }

  private withCopiedKeys(written: Written): Written {
    const { descriptor, keys, tables } = written;
    if (!tables.some(({ lookup }) => lookup === 'hashed')) return written;
    const items = this.copies.itemsOf(descriptor, keys);
    return { ...written, descriptor: { ...descriptor, items }, tables: keys.tablesOf(items, descriptor.rule) };
  }

  private check({ descriptor, tables, hasReplacedRule }: Written, work: KeyWork): void {
    const doubtful = tables.filter((table) => needsTrial(table, work.count(table)));
    if (doubtful.length > 0 || hasReplacedRule) fromDescriptor(descriptor);
    if (this.version === 1 && tables.some((table) => table.lookup === 'sorted' && needsLaterOrder(table))) {
      this.version = 2;
    }
  }

  private keepEmptiesApart({ keys }: KeyTable, type: string, path: Path): void {
    const objects = keys.filter(isObject);
    // No second empty stack can be made.
    if (objects.filter((key) => readsAsSharedEmpty(key, 'stack')).length > 1) {
      throw path.refusal(`this ${type}`, 'two of its keys are empty immutable stacks, which would be read as one');
    }
    const lists = objects.filter((key) => readsAsSharedEmpty(key, 'list'));
    if (lists.length < 2) return;
    // A reader of version 1 takes them for one. An empty list among the shared values gets an identity of its own.
    this.version = 2;
    for (const list of lists) {
      const number = isSharedEmpty(list) ? undefined : this.manuscript.numberOf(list);
      if (number !== undefined) this.manuscript.share(number);
    }
  }
}
