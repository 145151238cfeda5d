import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hexmill, succeeded } from './support/command.js';
import { counties, countries, scratchFolder } from './support/files.js';
import { parquetDigest } from './support/rows.js';

const scratch = scratchFolder();
const brazil = () => countries().features.find(({ properties }) => properties.name === 'Brazil');

describe.each([
  { name: 'brazil', features: brazil, res: 7, rows: 1_534_684, digest: 'b63bfb1a50dce20b' },
  { name: 'countries', features: countries, res: 5, rows: 570_100, digest: '5a9b3aa286dfb317' },
  { name: 'counties', features: counties, res: 7, rows: 1_788_246, digest: '365d95e8bfbf16ee' },
])('$name at res $res', ({ name, features, res, rows, digest }) => {
  const input = scratch.write(`${name}.geojson`, features());

  test('DuckDB reads the known rows, from the same bytes with one worker and with three', async () => {
    const outputs = [1, 3].map((workers) => ({ workers, path: scratch.path(`${name}-${workers}.parquet`) }));
    for (const { workers, path } of outputs) {
      await succeeded(hexmill(['fill', input, '--res', res, '--workers', workers, '-o', path]));
      expect(await parquetDigest(path)).toEqual({ rows, digest });
    }
    expect(readFileSync(outputs[0].path).equals(readFileSync(outputs[1].path))).toBe(true);
  });

  test('count prints the bare total', async () => {
    expect(await hexmill(['count', input, '--res', res, '--quiet'])).toMatchObject({ code: 0, stdout: `${rows}\n` });
  });
});
