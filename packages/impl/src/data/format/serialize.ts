import { isInterval, type Interval } from '../../collections/interval/interval.js';
import { isNativeArray, isNativeDate } from '../../support/built-ins.js';
import { kindOf } from '../../support/kinds.js';
import { MAX_ARRAY_SIZE } from '../../support/limits.js';
import { isPlainObject } from '../../support/plain.js';
import { show } from '../../support/show.js';
import { TextBuilder } from '../../text/text-builder.js';
import { symbolKeysOf } from '../../values/records/fields.js';
import { descriptorOf, nativeDescriptorOf, type Descriptor } from '../descriptor.js';
import { NO_KEYS, type KeyLayout } from '../keys.js';
import { BinaryWriter, isNativeBuffer, viewClassOf } from './binary.js';
import { CodecResults, type CodecResult } from './codec-results.js';
import { DocumentBuilder, type Span } from './document-builder.js';
import { isEmptySingleton } from './empty-singletons.js';
import { errorClassOf, nonEnumerablePropertiesOf } from './errors.js';
import { keyLayoutOf, MAX_DEPTH, TAG, versionOfType } from './format.js';
import { isMutableValue } from './key-copies.js';
import type { InstanceData } from './key-steps.js';
import { quoted } from './nodes.js';
import { ObjectMap } from './object-map.js';
import { Path } from './path.js';
import { ReadabilityChecks } from './readability-checks.js';
import { codecsByPrototype, isRegisteredInstance, prototypes } from './registry.js';
import { writeRule } from './rules.js';
import {
  dateText,
  hostPropertiesOf,
  isNativeRegExp,
  isNativeUrl,
  primitiveText,
  regExpText,
  urlText,
} from './scalars.js';
import { isTrusted, type SerializationOptions } from './work-budget.js';

function remedyFor(unwritable: object): string {
  if (kindOf(unwritable) === 'lazy') return 'call toList() on a lazy iterable first';
  const isSharedMemory = Object.prototype.toString.call(unwritable) === '[object SharedArrayBuffer]';
  return isSharedMemory ? 'its memory is shared, so pass a copy' : 'register its class with registerClass';
}

/** Writes one value as JSON text, visiting each of its objects once. `inKey` tells that a value stands within a key. */
class Writer {
  private readonly document: DocumentBuilder = new DocumentBuilder();
  private readonly text: TextBuilder = this.document.text;
  private readonly path: Path = new Path();
  private readonly binary: BinaryWriter = new BinaryWriter(this.document, this.path);
  private readonly checks: ReadabilityChecks = new ReadabilityChecks(this.document, this.path);
  private readonly codecResults: CodecResults = new CodecResults();
  private readonly instances: InstanceData = new ObjectMap();
  /** The greatest depth so far within the object that is being written. */
  private deepest: number = 0;
  /** How many values that can be changed in place, or may hold one, have been met within keys. */
  private mutablesInKeys: number = 0;

  writeDocument(value: unknown, isTrusted: boolean): string {
    const { document } = this;
    this.write('', value, false);
    const body = document.applyEdits();
    this.checks.run(body.length, document.hasSharedValues ? this.instances : undefined, isTrusted);
    return document.enclose(body);
  }

  /** `prefix` is the punctuation or field name before the value. A copy is written in the place of its `original`. */
  private write(prefix: string, value: unknown, inKey: boolean, original?: object): void {
    if (typeof value !== 'object' || value === null) return this.text.append(prefix, primitiveText(value, this.path));
    this.text.append(prefix);
    const { document, deepest } = this;
    const earlier = document.spanOf(original ?? value);
    if (inKey && (earlier !== undefined || isMutableValue(value))) this.mutablesInKeys++;
    if (earlier !== undefined) return this.writeAgain(value, earlier, inKey);
    const span = document.begin(original ?? value);
    const depth = (this.deepest = this.path.steps.length);
    this.writeObject(value, inKey);
    document.end(span, this.deepest - depth);
    if (deepest > this.deepest) this.deepest = deepest;
  }

  private writeAgain(value: object, span: Span, inKey: boolean): void {
    if (span.isOpen) throw this.path.refusal('a cycle', 'this value contains itself');
    // A singleton needs no reference, and the binary writer makes those to buffers.
    if (isEmptySingleton(value) || this.binary.hasWritten(value)) return this.writeObject(value, inKey);
    this.descend(span.height);
    this.document.appendReference(span);
  }

  /** Notes that there are `levels` of containers from here on. */
  private descend(levels: number): void {
    const depth = this.path.steps.length + levels;
    if (depth > MAX_DEPTH) throw this.path.refusal('a value', `it nests deeper than ${MAX_DEPTH} levels`);
    if (depth > this.deepest) this.deepest = depth;
  }

  private writeObject(value: object, inKey: boolean): void {
    const prototype: object = Object.getPrototypeOf(value);
    const isLiteral = prototype === Object.prototype || prototype === Array.prototype;
    if (!isLiteral && this.writeIfLeaf(value)) return;
    this.descend(1);
    this.path.steps.push(undefined);
    const codec = codecsByPrototype.get(prototype);
    if (codec === undefined) this.writeContainer(value, inKey);
    else this.writeInstance(value, prototypes.nameOf(prototype) ?? '', this.codecResults.of(value, codec), inKey);
    this.path.steps.pop();
  }

  /** Writes `value` and gives true if it is a built-in object that holds no other value. */
  private writeIfLeaf(value: object): boolean {
    if (kindOf(value) !== undefined) return false;
    if (isNativeDate(value)) this.text.append(dateText(value));
    // A program may have registered one of the classes of version 2 before there was that version.
    else if (!isRegisteredInstance(value) && this.writeIfLeafOfVersion2(value)) this.document.requireVersion(2);
    else return false;
    this.path.checkNothingAdded(value, hostPropertiesOf(value));
    return true;
  }

  private writeIfLeafOfVersion2(value: object): boolean {
    if (isNativeRegExp(value)) this.writeRegExp(value);
    else if (isNativeUrl(value)) this.text.append(urlText(value, this.path));
    else if (isNativeBuffer(value)) this.binary.writeBuffer(value);
    else return false;
    return true;
  }

  private writeRegExp(regExp: RegExp): void {
    this.text.append(regExpText(regExp, this.path));
    this.checks.addRegExp(regExp);
  }

  private writeInstance(instance: object, name: string, { data, original }: CodecResult, inKey: boolean): void {
    this.instances.set(instance, { data });
    this.write(`{"${TAG}":"class","name":${quoted(name)},"data":`, data, inKey, original);
    this.text.append('}');
  }

  private writeContainer(value: object, inKey: boolean): void {
    if (isNativeArray(value)) return this.writeItems(value, NO_KEYS, inKey);
    if (isPlainObject(value)) return this.writePlainObject(value, inKey);
    if (inKey && isInterval(value) && value.notEmpty()) return this.writeIntervalInKey(value);
    const descriptor = descriptorOf(value);
    if (descriptor !== undefined) return this.writeDescriptor(descriptor, inKey);
    const native = nativeDescriptorOf(value);
    if (native !== undefined) {
      this.path.checkNothingAdded(value);
      return this.writeDescriptor(native, inKey);
    }
    this.document.requireVersion(2);
    const className = ArrayBuffer.isView(value) ? viewClassOf(value) : errorClassOf(value);
    if (className === undefined) throw this.path.refusal(show(value), remedyFor(value));
    if (ArrayBuffer.isView(value)) this.binary.writeView(value, className);
    else this.writeError(value, className, inKey);
  }

  /**
   * Version 1 has it as a list. A shared one stays as it is, since it may also stand outside any key. So does one that is
   * too long for a list, which the reader accepts in a text with shared values.
   */
  private writeIntervalInKey(interval: Interval): void {
    const { document } = this;
    document.appendDeferred(() => {
      const node = `{"${TAG}":"interval","items":[${interval.getFirst()},${interval.getLast()},${interval.step}]}`;
      if (document.isWithinSharedValue) return node;
      if (interval.size() > MAX_ARRAY_SIZE) return document.addShared(node);
      const list = new TextBuilder();
      list.append(`{"${TAG}":"immutable list","items":[`, interval.makeString(','));
      list.append(']}');
      return list.toString();
    });
  }

  private writeDescriptor(descriptor: Descriptor, inKey: boolean): void {
    const { type, rule, items } = descriptor;
    const keys = keyLayoutOf(type);
    this.document.requireVersion(versionOfType(type));
    this.text.append(`{"${TAG}":"${type}"`, rule === undefined ? '' : ',"rule":');
    if (rule !== undefined) this.document.requireVersion(writeRule(rule, this.text, this.path));
    this.text.append(',"items":');
    if (type === 'record') for (let i = 0; i < items.length; i += 2) this.checks.addName(items[i]);
    const mutablesBefore = this.mutablesInKeys;
    this.writeItems(items, keys, inKey);
    this.text.append('}');
    if (keys !== NO_KEYS) this.checks.addCollection(descriptor, keys, this.mutablesInKeys > mutablesBefore);
  }

  private writeItems(items: readonly unknown[], keys: KeyLayout, inKey: boolean): void {
    const { steps } = this.path;
    const level = steps.length - 1;
    for (let i = 0; i < items.length; i++) {
      steps[level] = i;
      this.write(i === 0 ? '[' : ',', items[i], inKey || keys.isKey(i));
    }
    steps[level] = undefined;
    this.text.append(items.length === 0 ? '[]' : ']');
  }

  private writePlainObject(value: object, inKey: boolean): void {
    const isBare = Object.getPrototypeOf(value) === null;
    const isTagged = isBare || Object.hasOwn(value, TAG);
    this.text.append(isTagged ? `{"${TAG}":"${isBare ? 'bare object' : 'object'}","items":[` : '{');
    this.writeProperties(value, isTagged ? ',' : ':', inKey);
    this.text.append(isTagged ? ']}' : '}');
  }

  private writeError(error: object, className: string, inKey: boolean): void {
    const { steps } = this.path;
    this.text.append(`{"${TAG}":"error","class":"${className}"`);
    for (const name of nonEnumerablePropertiesOf(error)) {
      steps[steps.length - 1] = name;
      this.write(`,"${name}":`, Reflect.get(error, name), inKey);
    }
    steps[steps.length - 1] = undefined;
    this.text.append(',"items":[');
    this.writeProperties(error, ',', inKey);
    this.text.append(']}');
  }

  /** Writes each enumerable property as its name, `separator` and its value. A tagged node lists them as items. */
  private writeProperties(owner: object, separator: ':' | ',', inKey: boolean): void {
    const symbols = symbolKeysOf(owner);
    if (symbols.length > 0) throw this.path.refusal(`the property ${show(symbols[0])}`, 'symbols cannot be stored');
    const { steps } = this.path;
    const names = Object.keys(owner);
    for (let i = 0; i < names.length; i++) {
      steps[steps.length - 1] = names[i];
      this.checks.addName(names[i]);
      this.text.append(i === 0 ? '' : ',', quoted(names[i]));
      this.write(separator, (owner as Record<string, unknown>)[names[i]], inKey); // Any object has values by name.
    }
  }
}

/**
 * `value` as JSON text that `deserialize` reads back whole: with the kind, form, order, counts, primitive type and rule
 * of every collection, at any depth of plain objects and arrays. An object that appears twice is written once, and comes
 * back as one. O(n), where each object counts once.
 *
 * @throws IllegalArgumentError for whatever would be lost or could not be read back, such as a cycle, nesting past 1,000
 * levels, a function, a symbol, a lazy iterable, or a class, comparator or hashing strategy that is not registered.
 * @example deserialize(serialize({ tags: Sets.immutable.with('a', 'b'), since: new Date(0) }));
 */
export function serialize(value: unknown, options: SerializationOptions | undefined): string;
/** The same, within the limit on the work of reading. This form can be passed to `map`. */
export function serialize(value: unknown): string;
export function serialize(value: unknown, options?: SerializationOptions): string {
  return new Writer().writeDocument(value, isTrusted(options));
}
