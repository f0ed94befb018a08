// Finds where two sequences differ, by Myers' algorithm: it tries 1, 2, 3… insertions and removals until some lead to the end.
// That takes quadratic time, so it goes in rounds of limited effort, each of which starts from the best match of the last.
import type { Predicate2 } from '@rich-collections/api';
import { isLeaf, shiftOf, sizeOf, type Node } from '../../storage/vector/node.js';
import { append } from '../../support/limits.js';

/** Up to this many insertions and removals, the fewest are found. After them, a round ends as soon as it has a match. */
const EXACT_EDITS = 32;

/**
 * If this many in a row lead to no match, what one sequence has more than the other is taken for a block, and skipped. If there
 * is no match after that either, all that is left counts as one gap.
 */
export const MOST_EDITS = 256;

/** It does so too if matches are so rare that, beyond two full rounds, each item has cost this many tries. */
const TRIES_PER_ITEM = 16;

/** A stretch of one sequence, and the stretch that stands in its place in the other, where it starts at `index`. */
type Gap<T> = [removed: T[], added: T[], index: number];

/** A way through the first `x` items of one sequence and `y` of the other, of which the last `matched` are the same. */
interface Route {
  readonly x: number;
  readonly y: number;
  readonly matched: number;
  /** The route that this one goes on from. The start has none. */
  readonly earlier: Route | undefined;
}

function gapsBetween<T>(before: T[], after: T[], same: Predicate2<T, T>): Gap<T>[] {
  let endX = before.length;
  let endY = after.length;
  const matchFrom = (x: number, y: number, earlier?: Route): Route => {
    let matched = 0;
    for (; x < endX && y < endY && same(before[x], after[y]); x++, y++) matched++;
    return { x, y, matched, earlier };
  };
  const start = matchFrom(0, 0);
  for (; endX > start.x && endY > start.y && same(before[endX - 1], after[endY - 1]); endY--) endX--;

  let tries = 0;
  /** The route to the end or, failing that, the furthest that ends in a match. */
  const round = (first: Route): Route => {
    let best = first;
    // For each number of removals, the furthest route; the other edits are insertions.
    let routes = [best];
    for (let edits = 1; edits <= (best === first ? MOST_EDITS : EXACT_EDITS); edits++) {
      if ((tries += edits) > MOST_EDITS ** 2 + TRIES_PER_ITEM * (first.x + first.y)) break;
      const longer: Route[] = [];
      for (let removals = 0; removals <= edits; removals++) {
        const inserts = removals === 0 || (removals < edits && routes[removals].x > routes[removals - 1].x);
        const from = routes[inserts ? removals : removals - 1];
        const route = inserts ? matchFrom(from.x, from.y + 1, from) : matchFrom(from.x + 1, from.y, from);
        if (route.x >= endX && route.y >= endY) return route;
        if (route.matched > 0 && route.x + route.y > best.x + best.y) best = route;
        longer.push(route);
      }
      routes = longer;
    }
    return best;
  };
  let best = start;
  for (let last; best !== last && best.x < endX && best.y < endY;) {
    best = round((last = best));
    const surplus = endX - best.x - (endY - best.y);
    if (best === last && surplus !== 0)
      best = matchFrom(best.x + Math.max(surplus, 0), best.y + Math.max(-surplus, 0), best);
  }

  const gaps: Gap<T>[] = [];
  for (let route: Route | undefined = best; route; route = route.earlier) {
    const { x, y, matched } = route;
    // A gap follows a match, or the start.
    if (matched === 0 && route !== start) continue;
    if (x < endX || y < endY) gaps.push([before.slice(x, endX), after.slice(y, endY), y]);
    endX = x - matched;
    endY = y - matched;
  }
  return gaps.reverse();
}

/** The children of `nodes`, or the elements if they are leaves. The result is only to be read. */
function contentsOf(nodes: Node<unknown>[]): unknown[] {
  const lists = nodes.map((node) => (isLeaf(node) ? node : node.children));
  if (lists.length === 1) return lists[0];
  const contents: unknown[] = [];
  for (const list of lists) for (const each of list) append(contents, each);
  return contents;
}

/**
 * The gaps between two rows of nodes, each of one height, of which `after` starts at the index `start`. It aligns their
 * children by identity, and goes down only into the gaps, so versions of a vector cost their difference. A plain array can
 * serve as a leaf.
 */
export function gapsUnder(
  before: Node<unknown>[],
  after: Node<unknown>[],
  start: number,
  same: Predicate2<unknown, unknown>,
): Gap<unknown>[] {
  const heightOf = (nodes: Node<unknown>[]): number => shiftOf(nodes[0] ?? []);
  const height = Math.max(heightOf(before), heightOf(after));
  // The lower row waits for the other to come down to its height.
  const [olds, news] = [before, after].map((nodes) => (heightOf(nodes) < height ? nodes : contentsOf(nodes)));
  let passed = 0;
  return gapsBetween(olds, news, height === 0 ? same : Object.is).flatMap(([removed, added, index]) => {
    if (height === 0) return [[removed, added, start + index]];
    // The contents of branches are nodes.
    while (passed < index) start += sizeOf(news[passed++] as Node<unknown>);
    return gapsUnder(removed as typeof before, added as typeof after, start, same);
  });
}
