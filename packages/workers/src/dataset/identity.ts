import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { sha256Of } from '@hexmill/arrow-io/dataset/disk';
import type { Identity } from '@hexmill/arrow-io/dataset/records';
import { decodeChunk } from '@hexmill/arrow-io/read/decode';
import { HexmillError } from '@hexmill/core/errors';
import type { Job } from '../fill/job.js';
import { flagOf } from '../options.js';
import type { DatasetJob } from './dataset-job.js';

/** All that decides a dataset's rows and files. Defaults are spelled out, so giving one changes nothing. */
export async function identityOf({ job, spec, encoding, options }: DatasetJob): Promise<Identity> {
  const { coarsestRes, ...cellOptions } = spec;
  return {
    input: await fingerprint(job),
    options: {
      ...cellOptions,
      union: options.union ?? false,
      skipInvalid: options.skipInvalid ?? false,
      crs: options.crs ?? null,
      layer: options.layer ?? null,
      geometryColumn: options.geometryColumn ?? null,
      encoding: options.encoding ?? null,
      keep: encoding.layout.properties.map(({ name }) => name),
      geometry: encoding.layout.geometry,
      id: encoding.layout.id,
      partitionRes: coarsestRes,
      fileRows: options.fileRows ?? null,
    },
  };
}

/** By content, so that the input may be copied to each machine, or be touched. */
async function fingerprint(job: Job): Promise<Identity['input']> {
  const { paths } = job.input;
  if (paths.length === 0) return [{ name: 'the input', sha256: await digestOfFeatures(job) }];
  const files: Identity['input'] = [];
  for (const path of paths) files.push({ name: basename(path), sha256: await sha256Of(path, job.runner.signal) });
  return files;
}

/** Feature by feature, because a stream may be cut into other chunks the next time. */
async function digestOfFeatures(job: Job): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of job.input.chunks()) {
    const { geometries, properties } = await decodeChunk(chunk);
    const { featureOffsets, partOffsets, partKinds, ringOffsets, coordinates } = geometries;
    for (let index = 0; index < chunk.length; index++) {
      const [firstPart, endPart] = featureOffsets.subarray(index, index + 2);
      const parts = Array.from(partKinds.subarray(firstPart, endPart), (kind, part) => {
        const rings = ringOffsets.subarray(partOffsets[firstPart + part], partOffsets[firstPart + part + 1] + 1);
        return [kind, Array.from(rings, (offset) => offset - rings[0])];
      });
      const values = properties.map((column) => (column[index] === null ? null : String(column[index])));
      hash.update(JSON.stringify([parts, values]));
      hash.update(coordinates.subarray(2 * ringOffsets[partOffsets[firstPart]], 2 * ringOffsets[partOffsets[endPart]]));
    }
    await job.runner.breathe();
  }
  return hash.digest('hex');
}

/** Refuses to go on with a dataset that was started from other input or options, and says what differs. */
export function checkSameJob(folder: string, stored: Identity, given: Identity): void {
  const differences = [...inputDifferences(stored.input, given.input), ...optionDifferences(stored, given)];
  if (differences.length > 0) throw mismatch(folder, differences.join('; '));
}

export function mismatch(folder: string, difference: string): HexmillError {
  return new HexmillError(
    'DATASET_MISMATCH',
    `${folder} belongs to another job: ${difference}. ` +
      'Repeat the first command, choose another folder, or start over with --force in place of --resume or --shard.',
  );
}

function inputDifferences(stored: Identity['input'], given: Identity['input']): string[] {
  if (stored.length !== given.length)
    return [`the number of input files was ${stored.length} and is now ${given.length}`];
  const index = given.findIndex(({ sha256 }, at) => sha256 !== stored[at].sha256);
  if (index < 0) return [];
  const [was, now] = [stored[index].name, given[index].name];
  return [was === now ? `the content of ${now} has changed` : `the content of ${now} is not that of ${was}`];
}

function optionDifferences(stored: Identity, given: Identity): string[] {
  const shown = (value: unknown): string =>
    typeof value === 'boolean' ? (value ? 'on' : 'off') : String(value ?? '') || 'not given';
  return Object.keys(given.options)
    .filter((name) => JSON.stringify(stored.options[name]) !== JSON.stringify(given.options[name]))
    .map((name) => `${flagOf(name)} was ${shown(stored.options[name])} and is now ${shown(given.options[name])}`);
}
