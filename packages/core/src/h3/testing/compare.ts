import * as h3 from 'h3-js';

/** `{value}`, or `{code}` for a coded error. Any other error is thrown on. */
export function outcome(call) {
  const { stackTraceLimit } = Error;
  // Stacks are most of the cost of the many thousands of errors that are compared.
  Error.stackTraceLimit = 0;
  try {
    return { value: call() };
  } catch (error) {
    if (error.code === undefined) throw error;
    return { code: error.code };
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export function isSameList(first, second) {
  return JSON.stringify(first) === JSON.stringify(second);
}

export function isSameSet(first, second) {
  return isSameList(first.toSorted(), second.toSorted());
}

export function isClose(first, second, share) {
  return Math.abs(first - second) <= share * Math.abs(second);
}

export function isUnbrokenPath(path, from, to) {
  return (
    path[0] === from && path.at(-1) === to && path.slice(1).every((cell, at) => h3.areNeighborCells(path[at], cell))
  );
}
