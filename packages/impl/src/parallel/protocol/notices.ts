// What a pool's worker says besides its replies. A callback can leave a timer behind that later blocks or ends its
// thread, perhaps when another job has just sent it a task. The notices let the pool tell that from a task's own fault.

/** The worker has received a task. */
export const RECEIVED = 'rich-collections.received';
/** The worker is ending itself, and not because of a callback of the task that it is running. */
export const ENDING_OUTSIDE_BATCH = 'rich-collections.ending-outside-batch';
