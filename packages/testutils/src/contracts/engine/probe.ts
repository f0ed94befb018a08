import { matches, showInDetail } from './expected.js';

/** A collection broke its contract. The message shows the call, what came of it, and what should have. */
export class ContractError extends Error {
  override readonly name = 'ContractError';
}

/** Errors are told apart by name, which also works between two loaded copies of the library. */
export type ErrorName =
  | 'ConcurrentModificationError'
  | 'EmptyStackError'
  | 'IllegalArgumentError'
  | 'IllegalStateError'
  | 'IndexOutOfBoundsError'
  | 'NoSuchElementError'
  | 'UnsupportedOperationError';

/**
 * A value, or the error that came in its place, with the story of how it was reached. It calls methods by name, as a
 * caller without types would. The story is only put into words for a failure.
 */
export class Probe {
  private constructor(
    private readonly story: () => string,
    private readonly outcome: unknown,
    readonly hasThrown: boolean,
  ) {}

  static of(story: () => string, value: unknown): Probe {
    return new Probe(story, value, false);
  }

  /** The value. It is a failure if there was an error. */
  get value(): unknown {
    if (this.hasThrown) this.fail(`threw ${String(this.outcome)}`);
    return this.outcome;
  }

  has(method: string): boolean {
    return typeof this.member(method) === 'function';
  }

  call(method: string | symbol, ...args: unknown[]): Probe {
    const member = this.member(method);
    if (typeof member !== 'function') return this.fail(`has no method ${String(method)}`);
    const name = typeof method === 'string' ? `.${method}` : `[${method.description}]`;
    return this.next(
      () => `${name}(${args.map(showInDetail).join(', ')})`,
      (receiver) => member.apply(receiver, args),
    );
  }

  /** What `step` makes of the value. */
  next(describe: () => string, step: (value: unknown) => unknown): Probe {
    const { value } = this;
    const story = (): string => this.story() + describe();
    try {
      return new Probe(story, step(value), false);
    } catch (error) {
      if (error instanceof ContractError) throw error;
      return new Probe(story, error, true);
    }
  }

  /** Goes on with another value, such as the receiver after a call, which `description` names. */
  andThen(description: string, other: Probe): Probe {
    return Probe.of(() => `${this.story()}, then ${description}`, other.value);
  }

  /** Goes on with something that was observed along the way, which `description` names. */
  aside(description: string, value: unknown): Probe {
    return Probe.of(() => `${this.story()}: ${description}`, value);
  }

  is(expected: unknown): this {
    const verdict = this.next(
      () => ', when it was read,',
      (value) => matches(value, expected),
    );
    if (verdict.value !== true)
      this.fail(`\n  expected: ${showInDetail(expected)}\n  actual:   ${showInDetail(this.outcome)}`);
    return this;
  }

  /** Checks the error's name, and that its message shows `offender` if one is given. */
  throws(name: ErrorName, offender?: string | number): void {
    const { name: actualName, message }: Partial<Error> = this.error(name);
    if (actualName !== name) this.fail(`should throw ${name}, but threw ${String(this.outcome)}`);
    if (!message?.includes(String(offender ?? '')) || message === '') {
      this.fail(`should say what was wrong${offender === undefined ? '' : ` with ${offender}`}, but said '${message}'`);
    }
  }

  /** Checks that `error`, from a callback or an iterable, reached the caller as it was. */
  passesOn(error: Error): void {
    if (this.error('the same error') !== error) this.fail(`should throw the same error, not ${String(this.outcome)}`);
  }

  fail(problem: string): never {
    const separator = problem.startsWith('\n') ? '' : ' ';
    throw new ContractError(this.story() + separator + problem, this.hasThrown ? { cause: this.outcome } : {});
  }

  private error(expected: string): object {
    if (!this.hasThrown) this.fail(`should throw ${expected}, but gave ${showInDetail(this.outcome)}`);
    return Object(this.outcome);
  }

  private member(name: string | symbol): unknown {
    // Any object can be asked for any property.
    return (this.value as Record<string | symbol, unknown> | undefined)?.[name];
  }
}
