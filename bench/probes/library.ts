// The contestant for hexmill. Its first argument is JSON with more options for `fill`.
import { readFileSync } from 'node:fs';
import type { Table } from 'apache-arrow';
import { importBuilt } from '../frame/built.js';
import { answerOf, lapArguments, runLaps } from '../race/laps.js';
import { readRecords } from '../workloads/wkb.js';

const { task, file, res, seconds } = lapArguments();

async function readTable(): Promise<Table> {
  const { Binary, Table, vectorFromArray } = await import('apache-arrow');
  return new Table({ geometry: vectorFromArray([...readRecords(readFileSync(file))], new Binary()) });
}

async function timePoints(): Promise<void> {
  const { latLngToCell } = await importBuilt<typeof import('@hexmill/core/columns/index')>('hexmill/columns');
  const bytes = readFileSync(file);
  const count = bytes.length / 16;
  const [lngs, lats] = [0, 1].map((half) => new Float64Array(bytes.buffer, bytes.byteOffset + 8 * count * half, count));
  await runLaps(seconds, () => [latLngToCell(lats, lngs, res)], answerOf);
}

async function timeFill(): Promise<void> {
  const { fill, createPool } = await importBuilt<typeof import('@hexmill/workers/index')>('hexmill');
  const { workers = 1, ...more } = JSON.parse(process.argv[2]);
  const pool = workers > 1 ? createPool({ workers }) : undefined;
  const options = { res, crs: 'EPSG:4326', onWarning: () => {}, ...(pool ? { pool } : { workers }), ...more };
  const table = await readTable();
  const work = async (): Promise<{ kept: BigInt64Array[]; cells: number }> => {
    const kept: BigInt64Array[] = [];
    let cells = 0;
    for await (const batch of fill(table, options)) {
      cells += batch.numRows;
      if (!options.reuseBuffers) kept.push(batch.getChild('cell')?.toArray());
    }
    return { kept, cells };
  };
  await runLaps(seconds, work, ({ kept, cells }) => (options.reuseBuffers ? { cells, checksum: 0 } : answerOf(kept)));
  await pool?.close();
}

await (task === 'points' ? timePoints() : timeFill());
