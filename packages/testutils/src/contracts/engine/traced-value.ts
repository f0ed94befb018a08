import { matches, showInDetail } from './expected.js';

/** A collection broke its contract. The message shows the call, the expected outcome and the actual one. */
export class ContractError extends Error {
  override readonly name = 'ContractError';
}

const ERROR_NAMES = [
  'ConcurrentModificationError',
  'EmptyStackError',
  'IllegalArgumentError',
  'IllegalStateError',
  'IndexOutOfBoundsError',
  'NoSuchElementError',
  'UnsupportedOperationError',
] as const;

/** Errors are told apart by name, which also works between two loaded copies of the library. */
export type ErrorName = (typeof ERROR_NAMES)[number];

/**
 * A value or a thrown error, with a trace of the calls that led to it. It calls methods by name, as a caller without
 * types would. The text of the trace is built only when a check fails.
 */
export class TracedValue {
  private constructor(
    private readonly trace: () => string,
    private readonly outcome: unknown,
    readonly hasThrown: boolean,
  ) {}

  static of(trace: () => string, value: unknown): TracedValue {
    return new TracedValue(trace, value, false);
  }

  /** The value. Reading it fails the check if an error was thrown instead. */
  get value(): unknown {
    if (this.hasThrown) this.fail(`threw ${String(this.outcome)}`);
    return this.outcome;
  }

  has(method: string): boolean {
    return typeof this.member(method) === 'function';
  }

  call(method: string | symbol, ...args: unknown[]): TracedValue {
    const member = this.member(method);
    if (typeof member !== 'function') return this.fail(`has no method ${String(method)}`);
    const name = typeof method === 'string' ? `.${method}` : `[${method.description}]`;
    return this.next(
      () => `${name}(${args.map(showInDetail).join(', ')})`,
      (receiver) => member.apply(receiver, args),
    );
  }

  /** The result of applying `step` to the value, or the error that it throws. `describe` extends the trace. */
  next(describe: () => string, step: (value: unknown) => unknown): TracedValue {
    const { value } = this;
    const trace = (): string => this.trace() + describe();
    try {
      return new TracedValue(trace, step(value), false);
    } catch (error) {
      if (error instanceof ContractError) throw error;
      return new TracedValue(trace, error, true);
    }
  }

  /** Continues the trace with another traced value, such as the receiver after a call. `description` names it. */
  andThen(description: string, other: TracedValue): TracedValue {
    return TracedValue.of(() => `${this.trace().replace(/,$/, '')}, then ${description}`, other.value);
  }

  /** Continues the trace with a value that was recorded during the call. `description` names it. */
  observing(description: string, value: unknown): TracedValue {
    return TracedValue.of(() => `${this.trace()}: ${description}`, value);
  }

  /** The same outcome, with `note` added to its trace. */
  noting(note: string): TracedValue {
    return new TracedValue(() => `${this.trace()}, ${note},`, this.outcome, this.hasThrown);
  }

  is(expected: unknown): this {
    const matched = this.next(
      () => ', when it was read,',
      (value) => matches(value, expected),
    );
    if (matched.value !== true)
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

  /** Checks that the call either gave a value or threw one of the library's errors, and not, say, a TypeError. */
  throwsNoOddError(): void {
    if (this.hasThrown && !ERROR_NAMES.includes(Object(this.outcome).name)) this.fail(`threw ${String(this.outcome)}`);
  }

  /** Checks that the call threw `error` itself, which came from a callback or an iterable. */
  rethrows(error: Error): void {
    if (this.error('the same error') !== error) this.fail(`should throw the same error, not ${String(this.outcome)}`);
  }

  fail(problem: string): never {
    const separator = problem.startsWith('\n') ? '' : ' ';
    throw new ContractError(this.trace() + separator + problem, this.hasThrown ? { cause: this.outcome } : {});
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
