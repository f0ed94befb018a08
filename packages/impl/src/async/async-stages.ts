// Stages for callbacks that may give promises. A pipeline awaits what a step gives, so `collecting` and the stages
// without a callback serve as they are. One that acts on an answer itself must have that awaited by an earlier step.
import type { AsyncPredicate, Awaitable, Function1, Function2 } from '@rich-collections/api';
import { accepts, isThenable } from '../support/callbacks.js';
import { checkFunction } from '../support/checks.js';
import type { Stage } from '../traversal/stages.js';

export function selectingAwaited<T>(predicate: AsyncPredicate<T>, wanted: boolean): Stage<T, T> {
  checkFunction(predicate);
  return (steps) => steps.filter(predicate, wanted);
}

/** Passes every element, once `receive` has been given the awaited result of `fn` for it. */
export function asking<T, A>(fn: Function1<T, A>, receive: (answer: Awaited<A>) => unknown): Stage<T, T> {
  checkFunction(fn);
  const pass = (answer: Awaited<A>): true => {
    receive(answer);
    return true;
  };
  return (steps) =>
    steps.filter((each: T) => {
      const answer = fn(each);
      // What is no promise is its own awaited value.
      return isThenable(answer) ? Promise.resolve<A>(answer).then(pass) : pass(answer as Awaited<A>);
    });
}

/** The synchronous stage that `stageOf` makes, for a callback that may give a promise. */
export function awaiting<T, A>(
  fn: Function1<T, A>,
  stageOf: (fn: Function1<T, Awaited<A>>) => Stage<T, T>,
): Stage<T, T> {
  checkFunction(fn);
  return (steps) => {
    let latest: Awaited<A>;
    asking(fn, (answer) => (latest = answer))(steps);
    stageOf(() => latest)(steps);
  };
}

/** `droppingWhile`, which stops asking after the first no, and so cannot have every answer awaited ahead of it. */
export function droppingWhileAwaited<T>(predicate: AsyncPredicate<T>): Stage<T, T> {
  checkFunction(predicate);
  return (steps) => {
    let dropping = true;
    asking(
      (each: T) => dropping && predicate(each),
      (answer) => (dropping = accepts(answer)),
    )(steps);
    steps.filter(() => !dropping);
  };
}

/** `scanning`, with each running result awaited before it is kept. */
export function scanningAwaited<T, A>(initial: A, fn: Function2<A, T, Awaitable<A>>): Stage<T, A> {
  checkFunction(fn);
  return (steps) => {
    let sofar = initial;
    steps.map((each: T) => fn(sofar, each));
    steps.map((result: A) => (sofar = result));
  };
}
