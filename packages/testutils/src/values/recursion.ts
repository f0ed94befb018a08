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

/** A map whose keys are pairs of values, by identity. */
export class PairMap<V> {
  private readonly byFirst: Map<unknown, Map<unknown, V>> = new Map();

  get(one: unknown, other: unknown): V | undefined {
    return this.byFirst.get(one)?.get(other);
  }

  set(one: unknown, other: unknown, value: V): void {
    this.byFirst.set(one, (this.byFirst.get(one) ?? new Map<unknown, V>()).set(other, value));
  }
}
