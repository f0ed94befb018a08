import { Revision } from '../../traversal/revision.js';
import { ArrayStore } from '../list/array-store.js';
import { ListStore } from '../list/list-store.js';
import { appendAll, checkSize } from './builder.js';
import { elementAt, replace, sizeOf, WIDTH, type Node } from './node.js';
import { elementsOf } from './reading.js';
import { slice, splice } from './splicing.js';

/** How many pushed elements wait before they join the tree together. */
const BATCH_SIZE = WIDTH * WIDTH;

/** A vector that is edited in place. It copies a node of the tree that it began with only to change it, and once. */
export class VectorDraft<T> extends ListStore<T> {
  /** The elements after those of the tree. */
  private pushed: T[] = [];
  /** The tree before the elements that have been replaced since. Nothing else can reach a node that it lacks. */
  #shared: Node<T>;
  readonly #revision: Revision = new Revision();

  constructor(private root: Node<T>) {
    super();
    this.#shared = root;
  }

  get size(): number {
    return sizeOf(this.root) + this.pushed.length;
  }

  get revision(): Revision {
    return this.#revision;
  }

  get(index: number): T {
    const beyond = index - sizeOf(this.root);
    return beyond < 0 ? elementAt(this.root, index) : this.pushed[beyond];
  }

  set(index: number, element: T): void {
    const beyond = index - sizeOf(this.root);
    if (beyond < 0) this.root = replace(this.root, index, element, this.#shared);
    else this.pushed[beyond] = element;
  }

  override push(element: T): void {
    checkSize(this.size + 1);
    if (this.pushed.push(element) === BATCH_SIZE) this.tree();
    this.#revision.noteResize();
  }

  splice(index: number, count: number, elements: T[]): void {
    const isResize = count !== elements.length;
    this.root = this.#shared = splice(this.tree(), index, count, elements);
    if (isResize) this.#revision.noteResize();
  }

  create(elements: T[]): ListStore<T> {
    return new ArrayStore(elements);
  }

  override slice(from: number, to: number): T[] {
    return elementsOf(slice(this.tree(), from, to));
  }

  /** All the elements, in a tree that later edits of this draft leave alone. */
  tree(): Node<T> {
    if (this.pushed.length > 0) {
      this.root = appendAll(this.root, this.pushed);
      this.pushed = [];
    }
    return (this.#shared = this.root);
  }
}
