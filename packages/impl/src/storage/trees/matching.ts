/** How to walk a tree of nodes `N`, whose leaves all lie at one depth and hold its items in order. */
export interface TreeShape<N> {
  /** 0 for a leaf, and greater for each level above. */
  heightOf(node: N): number;
  /** The number of a branch's children, or of a leaf's items. */
  lengthOf(node: N): number;
  childAt(branch: N, slot: number): N;
}

/**
 * Whether two trees of one size match item by item. It skips each node that both have at the same position, so two
 * versions of a tree cost their difference. `matchRun` compares `count` items from slot `i` of one leaf and `j` of another.
 */
export function matchLeaves<N>(
  first: N,
  second: N,
  { heightOf, lengthOf, childAt }: TreeShape<N>,
  matchRun: (a: N, i: number, b: N, j: number, count: number) => boolean,
): boolean {
  const open = (branch: N, rest: N[]): N => {
    for (let slot = lengthOf(branch) - 1; slot > 0; slot--) rest.push(childAt(branch, slot));
    return childAt(branch, 0);
  };
  // What is left of each tree, with the next node last, and how many items of that node have been compared.
  const restA = [first];
  const restB = [second];
  let i = 0;
  let j = 0;
  for (let a = restA.pop(), b = restB.pop(); a !== undefined && b !== undefined; a = restA.pop(), b = restB.pop()) {
    while (a !== b && heightOf(a) + heightOf(b) > 0) {
      if (heightOf(a) >= heightOf(b)) a = open(a, restA);
      else b = open(b, restB);
    }
    if (a === b && i === j) continue;
    const count = Math.min(lengthOf(a) - i, lengthOf(b) - j);
    if (!matchRun(a, i, b, j, count)) return false;
    if ((i += count) < lengthOf(a)) restA.push(a);
    else i = 0;
    if ((j += count) < lengthOf(b)) restB.push(b);
    else j = 0;
  }
  return true;
}
