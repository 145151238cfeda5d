// Reading and writing the JSON files of a dataset.
import { HexmillError } from '@hexmill/core/errors';
import type * as z from 'zod/mini';
import type { Storage } from '../storage/storage.js';
import { FORMAT } from './records.js';

/** Null if there is no such file. */
export async function readRecord<Shape>(
  storage: Storage,
  path: string,
  schema: z.ZodMiniType<Shape>,
): Promise<Shape | null> {
  const text = await storage.textOf(path);
  if (text === null) return null;
  const corrupt = (cause: string): HexmillError =>
    new HexmillError(
      'DATASET_CORRUPT',
      `${path} is damaged or is not hexmill's: ${cause}. Restore it, or write the dataset to a new folder.`,
    );
  let value: { format?: unknown } | null;
  try {
    value = JSON.parse(text);
  } catch {
    throw corrupt('it is not JSON');
  }
  if (typeof value?.format === 'number' && value.format > FORMAT) {
    const message = `${path} has format ${value.format}, and this release reads format ${FORMAT}. Upgrade hexmill.`;
    throw new HexmillError('UNSUPPORTED_INPUT', message);
  }
  const parsed = schema.safeParse(value);
  if (!parsed.success) throw corrupt(`"${parsed.error.issues[0].path.join('.')}" is missing or wrong`);
  return parsed.data;
}

/** The file appears whole or not at all. Unless `force`, fails with `OUTPUT_EXISTS` if another got there first. */
export async function writeText(storage: Storage, path: string, text: string, force: boolean): Promise<void> {
  const sink = await storage.create(path, force);
  try {
    await sink.write([Buffer.from(text)]);
    await sink.commit();
  } finally {
    await sink.discard();
  }
}
