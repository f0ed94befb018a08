// ArrayBuffers and their views: typed arrays, DataViews and Node's Buffers.
import { isDirectInstance } from '../../support/built-ins.js';
import { illegal } from '../../support/checks.js';
import { show } from '../../support/show.js';
import { fromBase64, toBase64 } from './base64.js';
import type { DocumentBuilder } from './document-builder.js';
import { TAG } from './format.js';
import { isCount, withFields, type JsonObject } from './nodes.js';
import { ObjectMap } from './object-map.js';
import type { Path } from './path.js';

const VIEW_CLASS = /^(DataView|Buffer|((Int|Uint)(8|16|32)|Uint8Clamped|Float(16|32|64)|Big(Int|Uint)64)Array)$/;

interface ViewClass {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): object;
  readonly BYTES_PER_ELEMENT?: number;
}

interface BufferClass {
  readonly prototype: object;
  from(buffer: ArrayBufferLike, byteOffset: number, length: number): object;
}

function nodeBufferClass(): BufferClass | undefined {
  return Reflect.get(globalThis, 'Buffer');
}

/** The name of the built-in class of a view from any realm; undefined for an instance of a user's subclass. */
export function viewClassOf(view: ArrayBufferView): string | undefined {
  const prototype: object = Object.getPrototypeOf(view) ?? {};
  if (prototype === nodeBufferClass()?.prototype) return 'Buffer';
  if (isDirectInstance(view, 'DataView')) return 'DataView';
  const name: unknown = Object.hasOwn(prototype, 'BYTES_PER_ELEMENT') && Reflect.get(view, Symbol.toStringTag);
  return typeof name === 'string' && VIEW_CLASS.test(name) ? name : undefined;
}

export function isNativeBuffer(value: unknown): value is ArrayBuffer {
  return typeof value === 'object' && value !== null && isDirectInstance(value, 'ArrayBuffer');
}

/** Why `buffer` cannot be stored as its bytes; undefined if it can. */
function problemWith(buffer: ArrayBufferLike): string | undefined {
  if (Reflect.get(buffer, Symbol.toStringTag) !== 'ArrayBuffer') return 'its memory is shared, so pass a copy';
  if (Reflect.get(buffer, 'resizable') === true) return 'its buffer is resizable, so pass a copy';
  try {
    return void new Uint8Array(buffer);
  } catch {
    return 'its buffer has been detached';
  }
}

/** The bytes that one view covers. */
interface ByteRange {
  byteOffset: number;
  readonly byteLength: number;
  /** The size of an element, of which the offset must be a multiple. */
  readonly alignment: number;
}

/** The bytes that `ranges` cover, without the gaps between them but for padding. It moves each range to its new place. */
function compacted(bytes: Uint8Array, ranges: ByteRange[]): Uint8Array {
  ranges.sort((a, b) => a.byteOffset - b.byteOffset);
  // Sizes are powers of two, so moving by a multiple of the largest keeps every view aligned.
  const alignment = ranges.reduce((largest, each) => Math.max(largest, each.alignment), 1);
  const parts: { readonly at: number; readonly bytes: Uint8Array }[] = [];
  let [removed, end] = [0, 0];
  for (const range of ranges) {
    const from = Math.max(end, range.byteOffset);
    removed += from - end - ((from - end) % alignment);
    end = Math.max(from, range.byteOffset + range.byteLength);
    parts.push({ at: from - removed, bytes: bytes.subarray(from, end) });
    range.byteOffset -= removed;
  }
  const result = new Uint8Array(end - removed);
  for (const part of parts) result.set(part.bytes, part.at);
  return result;
}

/** Where a value uses one buffer. */
class BufferUses {
  /** How often the buffer itself appears. */
  appearances: number = 0;
  /** One for each view. */
  readonly ranges: ByteRange[] = [];
  hasNodeBuffer: boolean = false;
  private text: string | undefined = undefined;

  constructor(private readonly buffer: ArrayBufferLike) {}

  /** The node of the buffer, or a reference to it. All uses must be known, and the ranges are final afterwards. */
  textIn(document: DocumentBuilder): string {
    if (this.text !== undefined) return this.text;
    const { appearances, ranges } = this;
    // The bytes around a lone view are not part of the value, and Node's Buffers lie in a pool among unrelated data.
    const dropsGaps = appearances === 0 && (ranges.length === 1 || this.hasNodeBuffer);
    const bytes = new Uint8Array(this.buffer);
    const node = `{"${TAG}":"array buffer","value":"${toBase64(dropsGaps ? compacted(bytes, ranges) : bytes)}"}`;
    return (this.text = appearances + ranges.length === 1 ? node : document.addShared(node));
  }
}

/** Writes the binary data of one value. Which bytes of a buffer are needed is known only at the end. */
export class BinaryWriter {
  private readonly uses: ObjectMap<BufferUses> = new ObjectMap();

  constructor(
    private readonly document: DocumentBuilder,
    private readonly path: Path,
  ) {}

  /** Whether `value` is a buffer that has been given to `writeBuffer`. */
  hasWritten(value: object): boolean {
    return (this.uses.get(value)?.appearances ?? 0) > 0;
  }

  /** Takes each appearance of `buffer`, not only the first. */
  writeBuffer(buffer: ArrayBuffer): void {
    const uses = this.usesOf(buffer, buffer);
    uses.appearances++;
    this.document.appendDeferred(() => uses.textIn(this.document));
  }

  writeView(view: ArrayBufferView, className: string): void {
    const { document } = this;
    const uses = this.usesOf(view.buffer, view);
    this.path.checkNothingAdded(view);
    const { byteOffset, byteLength } = view;
    const range: ByteRange = { byteOffset, byteLength, alignment: Reflect.get(view, 'BYTES_PER_ELEMENT') ?? 1 };
    uses.ranges.push(range);
    uses.hasNodeBuffer ||= className === 'Buffer';
    document.text.append(`{"${TAG}":"view","class":"${className}","buffer":`);
    document.appendDeferred(() => `${uses.textIn(document)},"byteOffset":${range.byteOffset}`);
    document.text.append(`,"byteLength":${byteLength}}`);
  }

  /** `owner` is what a refusal names. */
  private usesOf(buffer: ArrayBufferLike, owner: object): BufferUses {
    let uses = this.uses.get(buffer);
    if (uses !== undefined) return uses;
    const problem = problemWith(buffer);
    if (problem !== undefined) throw this.path.refusal(show(owner), problem);
    this.uses.set(buffer, (uses = new BufferUses(buffer)));
    return uses;
  }
}

export function readBuffer(node: JsonObject): ArrayBufferLike {
  return fromBase64(withFields(node, TAG, 'value').value).buffer;
}

/** `buffer` is the value of the node's field of that name. A Buffer is a plain Uint8Array where there is no such class. */
export function readView({ class: name, byteOffset, byteLength }: JsonObject, buffer: unknown): object {
  const isKnown = typeof name === 'string' && VIEW_CLASS.test(name);
  const type: ViewClass | undefined = isKnown
    ? Reflect.get(globalThis, name === 'Buffer' ? 'Uint8Array' : name)
    : undefined;
  if (type === undefined) throw illegal('a class of typed array that this engine has', name);
  if (!isNativeBuffer(buffer)) throw illegal('an array buffer under a view', buffer);
  const size = type.BYTES_PER_ELEMENT ?? 1;
  const isAligned = (bytes: unknown): bytes is number => isCount(bytes) && bytes % size === 0;
  if (!isAligned(byteOffset) || !isAligned(byteLength) || byteOffset + byteLength > buffer.byteLength) {
    const expected = `a byteOffset and byteLength in multiples of ${size}, within ${buffer.byteLength} bytes`;
    throw illegal(expected, [byteOffset, byteLength]);
  }
  const nodeBuffer = name === 'Buffer' ? nodeBufferClass()?.from(buffer, byteOffset, byteLength) : undefined;
  return nodeBuffer ?? new type(buffer, byteOffset, byteLength / size);
}
