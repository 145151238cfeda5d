import { TABLE_TASKS } from './tables/tasks.js';

/** Every task that a `Runner` can run, each loaded on first use. */
export const TASKS = {
  encode: async () => (await import('./output/encode-task.js')).encodeTask,
  fillChunk: async () => (await import('./fill/chunk-task.js')).chunkTask,
  fillGroup: async () => (await import('./fill/fill-tasks.js')).groupTask,
  fillTile: async () => (await import('./fill/fill-tasks.js')).tileTask,
  plan: async () => (await import('./dataset/plan-task.js')).planTask,
  ...TABLE_TASKS,
};
