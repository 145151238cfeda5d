/** Every task that a `Runner` can run, each loaded on first use. */
export const TASKS = {};
