// What a release promises to every later one. A name may be added to public-names.json, but never taken out, and the
// files in fixtures/format-1 are never rewritten.
import { cpSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hexmill, messagesOf, ROOT, succeeded } from './support/command.js';
import { listing, readJson, scratchFolder } from './support/files.js';
import { differingRows } from './support/rows.js';

const PINNED = readJson(`${ROOT}test/fixtures/public-names.json`);
const STORED = `${ROOT}test/fixtures/format-1`;
const scratch = scratchFolder();
const run = async (...args) => (await succeeded(hexmill(args))).stdout;
const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name).sort();

describe('public names', () => {
  it('the entries export exactly the pinned values', async () => {
    const exported = {};
    for (const [entry, { default: file }] of Object.entries(readJson(`${ROOT}package.json`).exports)) {
      if (file) exported[entry] = Object.keys(await import(`${ROOT}${file}`)).sort();
    }
    expect(exported).toEqual(PINNED.exports);
  });

  it('the commands take exactly the pinned flags', async () => {
    const flags = {};
    for (const command of namesIn(await run('--help'), /^ {2}(\w+) \[options\]/gm)) {
      flags[command] = namesIn(await run(command, '--help'), /^ {2}((?:-\w, )?--[\w-]+)/gm);
    }
    expect(flags).toEqual(PINNED.flags);
  });

  it('errors have exactly the pinned codes', () => {
    expect(namesIn(readFileSync(`${ROOT}packages/core/src/errors.ts`, 'utf8'), /'([A-Z_]+)'/g)).toEqual(
      PINNED.errorCodes,
    );
  });
});

describe('format 1', () => {
  const stored = (name) => `${STORED}/${name}`;
  const sortedLines = (text) => text.trim().split('\n').sort();
  const FILL = ['fill', stored('input.geojson'), '--res', 5, '--keep', 'name,rank'];

  it.each(['cells.parquet', 'cells.arrow', 'cells.arrows', 'dataset/'])('%s opens whole', async (name) => {
    const rows = await run('uncompact', stored(name), '--res', 5);
    expect(sortedLines(rows)).toEqual(sortedLines(readFileSync(stored('cells.csv'), 'utf8')));
  });

  it('the dataset passes verification', async () => {
    const [summary] = messagesOf(await succeeded(hexmill(['verify', stored('dataset/'), '--json', '--quiet']))).slice(
      -1,
    );
    expect(summary).toMatchObject({
      features: 3,
      cells: sortedLines(readFileSync(stored('cells.csv'), 'utf8')).length - 1,
    });
  });

  it('a finished dataset is still that of the same command', async () => {
    cpSync(stored('dataset'), scratch.path('finished'), { recursive: true });
    const { options } = readJson(stored('dataset/_manifest.json'));
    await run(...FILL, '--partition-res', options.partitionRes, '--resume', '-o', `${scratch.path('finished')}/`);
    expect(listing(scratch.path('finished'))).toEqual(listing(stored('dataset')));
  });

  it('an unfinished dataset is resumed with the right rows, though its parts have wrong ones', async () => {
    const [folder, file] = [`${scratch.path('unfinished')}/`, scratch.path('whole.parquet')];
    const command = ['fill', `${ROOT}test/fixtures/unfinished/input.geojson`, '--res', 2, '--mode', 'overlap', '-o'];
    cpSync(`${ROOT}test/fixtures/unfinished/dataset`, folder, { recursive: true });
    await run(...command, file);
    expect(await differingRows(folder, file)).toBe(6);
    const { stderr } = await succeeded(hexmill([...command, folder, '--resume']));
    expect(stderr).toContain('written anew');
    expect(await differingRows(folder, file)).toBe(0);
    await run('verify', folder);
  });

  it('the same command still gives the same rows', async () => {
    await run(...FILL, '-o', scratch.path('now.parquet'));
    expect(await differingRows(scratch.path('now.parquet'), stored('cells.parquet'))).toBe(0);
  });
});
