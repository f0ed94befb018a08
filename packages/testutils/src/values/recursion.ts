/** What a walk over two values needs in order to cope with any depth, and with cycles. */

/** A call of a recursive generator, which writes `yield f(x)` where a function would write `f(x)`. */
export type Call<T> = Generator<Call<T>, T, T>;

/** Gives the result of `call`. Its stack is on the heap, so no depth overflows it. */
export function resultOf<T>(call: Call<T>): T {
  const callers: Call<T>[] = [];
  for (let step = call.next(); ;) {
    if (step.done) {
      const caller = callers.pop();
      if (caller === undefined) return step.value;
      step = (call = caller).next(step.value);
    } else {
      callers.push(call);
      step = (call = step.value).next();
    }
  }
}

/** A map whose keys are pairs of values, by identity. Most values have one partner, which takes no inner Map. */
export class PairMap<V> {
  private readonly byFirst: Map<unknown, { readonly partner: unknown; value: V; others?: Map<unknown, V> }> = new Map();

  get(one: unknown, other: unknown): V | undefined {
    const entry = this.byFirst.get(one);
    return entry && (Object.is(entry.partner, other) ? entry.value : entry.others?.get(other));
  }

  set(one: unknown, other: unknown, value: V): void {
    const entry = this.byFirst.get(one);
    if (entry === undefined) this.byFirst.set(one, { partner: other, value });
    else if (Object.is(entry.partner, other)) entry.value = value;
    else (entry.others ??= new Map()).set(other, value);
  }
}
