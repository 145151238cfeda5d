import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { Identity } from '@hexmill/arrow-io/dataset/records';
import type { Scan } from '@hexmill/arrow-io/scan/scan';
import type { Locator } from '@hexmill/arrow-io/storage/locator';
import { readRange } from '@hexmill/arrow-io/storage/locator';
import { HexmillError } from '@hexmill/core/errors';
import type { CoordinateOptions, ReadOptions } from '../options.js';
import { flagOf } from '../options.js';
import type { Job } from '../pipeline/job.js';
import { Pass, splitsOf } from '../pipeline/pass.js';
import type { DatasetJob } from './dataset-job.js';

type InputFile = Identity['input'][number];

/** All that decides a dataset's rows and files. Defaults are spelled out, so giving one changes nothing. */
export async function identityOf({ job, pipeline, encoding, options, partitionRes }: DatasetJob): Promise<Identity> {
  const {
    crs = null,
    layer = null,
    geometryColumn = null,
    encoding: text = null,
    keepNested,
    overrideCrs,
    bbox,
    where,
  } = options as ReadOptions & CoordinateOptions;
  const { properties, geometry, id, parquetEncoding } = encoding.layout;
  return {
    input: await fingerprint(job, pipeline.scan),
    options: {
      ...pipeline.settings,
      skipInvalid: pipeline.skipInvalid ?? false,
      crs,
      layer,
      geometryColumn,
      encoding: text,
      keep: properties.map(({ name }) => name),
      geometry,
      id,
      partitionRes,
      fileRows: options.fileRows ?? null,
      // Older manifests lack these, which must mean the default.
      ...(overrideCrs !== undefined && { overrideCrs }),
      ...(bbox && { bbox: bbox.join() }),
      ...(where !== undefined && { where }),
      ...(keepNested && { keepNested }),
      ...(parquetEncoding && { parquetEncoding }),
    },
  };
}

/** By content, so that the input may be copied to each machine, or be touched. Any later read checks that it still is that. */
async function fingerprint(job: Job, scan: Scan): Promise<Identity['input']> {
  async function sha256Of(blocks: AsyncIterable<Uint8Array>): Promise<string> {
    const hash = createHash('sha256');
    for await (const block of blocks) {
      hash.update(block);
      await job.runner.breathe();
    }
    return hash.digest('hex');
  }
  if (!scan.files)
    return [{ name: 'the input', sha256: await sha256Of(new Pass(job, splitsOf(scan), { sink: { kind: 'digest' } })) }];
  async function entryOf(file: Locator): Promise<InputFile> {
    const name = basename(file.name);
    const tag = 'remote' in file ? file.remote.etag : undefined;
    // A weak ETag does not promise the same bytes.
    if (!tag || tag.startsWith('W/')) return { name, sha256: await sha256Of(readRange(file)) };
    const [size, etag] = [file.size, tag.replaceAll('"', '')];
    return { name, sha256: createHash('sha256').update(`${size} ${etag}`).digest('hex'), size, etag };
  }
  const input: InputFile[] = [];
  for (const { locator, sidecars, partition } of scan.files) {
    const folders = [...partition].map(([key, value]) => `${key}=${value}`);
    const sorted = sidecars.toSorted((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
    input.push({ ...(await entryOf(locator)), sidecars: await Promise.all(sorted.map(entryOf)), folders });
  }
  return input;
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
  return given.flatMap((file, at) => fileDifference(stored[at], file) ?? []).slice(0, 1);
}

function fileDifference(was: InputFile, now: InputFile): string | undefined {
  const { name, sha256, sidecars = [], folders = [] } = now;
  if (sha256 !== was.sha256 && (was.etag ?? now.etag) !== undefined)
    return `${name} is not the same object: a remote input is known by its size and ETag, and those have changed`;
  if (sha256 !== was.sha256)
    return `the content of ${name} ${was.name === name ? 'has changed' : `is not that of ${was.name}`}`;
  const listed = (names: readonly string[], joint: string): string => names.join(joint) || 'none';
  if (was.folders && listed(was.folders, '/') !== listed(folders, '/')) {
    return `the Hive folders of ${name} were ${listed(was.folders, '/')} and are now ${listed(folders, '/')}`;
  }
  const { sidecars: before = sidecars } = was;
  if (before.length === sidecars.length)
    return sidecars.map((file, at) => fileDifference(before[at], file)).find(Boolean);
  const [earlier, later] = [before, sidecars].map((files) =>
    listed(
      files.map((file) => file.name),
      ', ',
    ),
  );
  return `the files read with ${name} were ${earlier} and are now ${later}`;
}

function optionDifferences({ options: stored }: Identity, { options: given }: Identity): string[] {
  const [was = 'fill', now = 'fill'] = [stored.command, given.command];
  if (was !== now) return [`the command was ${was} and is now ${now}`];
  const shown = (value: unknown): string =>
    typeof value === 'boolean' ? (value ? 'on' : 'off') : String(value ?? '') || 'not given';
  return Object.keys({ ...given, ...stored })
    .filter((name) => JSON.stringify(stored[name]) !== JSON.stringify(given[name]))
    .map((name) => `${flagOf(name)} was ${shown(stored[name])} and is now ${shown(given[name])}`);
}
