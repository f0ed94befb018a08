/**
 * Runs a check that provokes many errors, whose stack traces would take much of its time. If it fails, it is run again
 * with them, so that the report says where.
 */
export function withoutStackTraces(check: () => void) {
  const limit = Error.stackTraceLimit;
  try {
    Error.stackTraceLimit = undefined;
    check();
  } catch (error) {
    Error.stackTraceLimit = limit;
    check();
    throw error;
  } finally {
    Error.stackTraceLimit = limit;
  }
}
