/** The tasks of the commands on tables. */
export const TABLE_TASKS = {
  dissolve: async () => (await import('./dissolve-task.js')).dissolveTask,
};
