// What the writer checks so that it writes only what can be read again, and by which version.
import { MAX_TABLE_SIZE } from '../../support/limits.js';
import { showThrown } from '../../support/show.js';
import { fromDescriptor, type Descriptor } from '../descriptor.js';
import type { KeyLayout, KeyTable } from '../keys.js';
import { isObject } from '../walk.js';
import type { DocumentBuilder } from './document-builder.js';
import { isEmptySingleton, mayGoByIdentity, readsAsSingleton } from './empty-singletons.js';
import { hasUnknownCodes } from './key-collisions.js';
import { KeyCopies } from './key-copies.js';
import { versionOfOrder } from './key-order.js';
import type { InstanceData } from './key-steps.js';
import { KeyWork } from './key-work.js';
import { isLongString, LongStrings } from './long-strings.js';
import type { Path } from './path.js';
import { isRegisteredInstance } from './registry.js';
import { ruleAsRead } from './rules.js';
import { regExpSteps } from './scalars.js';
import { stepsAllowedFor, WorkBudget, type Purpose } from './work-budget.js';

/** The reader has another hash seed, and so other chance collisions. This share of its limit leaves room for them. */
const SHARE_OF_READERS_LIMIT = 0.9;

/** A collection with keys that has been written. */
interface WrittenCollection {
  /** It has the rule that a reader will have. */
  readonly descriptor: Descriptor;
  readonly keys: KeyLayout;
  readonly tables: readonly KeyTable[];
  readonly hasReplacedRule: boolean;
  readonly hasMutableKeys: boolean;
  readonly path: Path;
}

/** Steps that a reader takes for something other than a table of keys. */
interface Cost {
  readonly steps: number;
  readonly purpose: Purpose;
  readonly what: string;
  readonly path: Path;
}

/**
 * Whether only building `table` again can show that it is readable. A key that has been changed in place may have come
 * to equal another. It can only if the two share a hash code, but the codes that registered code gives are not looked at.
 */
function needsRebuilding(table: KeyTable, hasCollisions: boolean): boolean {
  if (table.lookup === 'native') return false;
  if (hasCollisions || table.keys.length > MAX_TABLE_SIZE) return true;
  return table.keys.some(hasUnknownCodes(table) ? isObject : isRegisteredInstance);
}

/** The checks wait until the length of the text is known, since that sets the limit of the reader's work and their own. */
export class ReadabilityChecks {
  private readonly collections: WrittenCollection[] = [];
  private readonly costs: Cost[] = [];
  private readonly names: LongStrings = new LongStrings();
  private readonly copies: KeyCopies = new KeyCopies();

  /** `path` is the writer's own, so it leads to whatever is added. */
  constructor(
    private readonly document: DocumentBuilder,
    private readonly path: Path,
  ) {}

  /** `hasMutableKeys` tells that the keys may hold something that can be changed in place. */
  addCollection({ type, rule: ownRule, items }: Descriptor, keys: KeyLayout, hasMutableKeys: boolean): void {
    const rule = ownRule && ruleAsRead(ownRule);
    const tables = keys.tablesOf(items, rule);
    for (const table of tables) if (mayGoByIdentity(table)) this.keepEmptyKeysApart(table, type);
    const descriptor = { type, rule, items };
    const hasReplacedRule = rule !== ownRule;
    this.collections.push({ descriptor, keys, tables, hasReplacedRule, hasMutableKeys, path: this.path.snapshot() });
  }

  addRegExp(regExp: RegExp): void {
    this.addCost(regExpSteps(regExp), 'patterns', 'this RegExp');
  }

  /** Notes the name of a property or of a record's field. */
  addName(name: unknown): void {
    if (isLongString(name)) this.addCost(this.names.add(name), 'strings', 'this name');
  }

  /** `instances` is given only if the text has shared values. */
  run(textLength: number, instances: InstanceData | undefined, isTrusted: boolean): void {
    const budget = new WorkBudget(stepsAllowedFor(textLength, isTrusted) * SHARE_OF_READERS_LIMIT);
    for (const { steps, purpose, what, path } of this.costs) {
      try {
        budget.spend(steps, purpose);
      } catch (cause) {
        throw path.refusal(what, `the text could not be read back. ${showThrown(cause)}`);
      }
    }
    const work = new KeyWork(budget, instances);
    for (const each of this.collections) {
      try {
        this.check(each.hasMutableKeys ? this.withCopiedKeys(each) : each, work);
      } catch (cause) {
        const what = `this ${each.descriptor.type}`;
        if (budget.isExceeded) throw each.path.refusal(what, `the text could not be read back. ${showThrown(cause)}`);
        const suspect = each.hasReplacedRule ? 'its rule has been replaced.' : 'has a key been changed in place?';
        throw each.path.refusal(what, `it could not be read back; ${suspect} ${showThrown(cause)}`, { cause });
      }
    }
  }

  private addCost(steps: number, purpose: Purpose, what: string): void {
    if (steps > 0) this.costs.push({ steps, purpose, what, path: this.path.snapshot() });
  }

  private withCopiedKeys(collection: WrittenCollection): WrittenCollection {
    const { descriptor, keys, tables } = collection;
    if (!tables.some(({ lookup }) => lookup === 'hashed')) return collection;
    const items = this.copies.itemsOf(descriptor, keys);
    return { ...collection, descriptor: { ...descriptor, items }, tables: keys.tablesOf(items, descriptor.rule) };
  }

  private check({ descriptor, tables, hasReplacedRule }: WrittenCollection, work: KeyWork): void {
    const doubtful = tables.filter((table) => needsRebuilding(table, work.count(table)));
    if (doubtful.length > 0 || hasReplacedRule) fromDescriptor(descriptor);
    for (const table of tables) {
      if (table.lookup === 'sorted' && this.document.version === 1) this.document.requireVersion(versionOfOrder(table));
    }
  }

  private keepEmptyKeysApart({ keys }: KeyTable, type: string): void {
    const objects = keys.filter(isObject);
    // No second empty stack can be made.
    if (objects.filter((key) => readsAsSingleton(key, 'stack')).length > 1) {
      throw this.path.refusal(`this ${type}`, 'two of its keys are empty immutable stacks, which would be read as one');
    }
    const lists = objects.filter((key) => readsAsSingleton(key, 'list'));
    if (lists.length < 2) return;
    // A reader of version 1 takes them for one. An empty list among the shared values gets an identity of its own.
    this.document.requireVersion(2);
    for (const list of lists) {
      const span = isEmptySingleton(list) ? undefined : this.document.spanOf(list);
      if (span !== undefined) this.document.share(span);
    }
  }
}
