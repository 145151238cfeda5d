import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { CoverBuilder } from '@hexmill/core/cells/cover';
import { cellToChildren, h3IndexToSplitLong } from 'h3-js';
import { onTestFinished } from 'vitest';
import type { CellBlock } from '../batch/batch.js';
import type { TableLayout } from '../formats/encoding.js';

export function layoutOf(changes: Partial<TableLayout> = {}): TableLayout {
  const metadata = { format: 1, res: 9, mode: 'center', edges: 'planar', compact: false } as const;
  return { id: 'int64', feature: true, fraction: false, properties: [], geometry: null, metadata, ...changes };
}

export interface Run {
  feature: number;
  cells: string[];
  fractions?: number[];
  values?: unknown[];
}

export function blockOf(runs: Run[], expandTo: number | null): CellBlock {
  const cover = new CoverBuilder(runs.some((run) => run.fractions));
  const offsets = [0];
  for (const { cells, fractions } of runs) {
    cells.forEach((cell, index) => {
      const [low, high] = h3IndexToSplitLong(cell);
      cover.add(high, low, fractions?.[index] ?? 1);
    });
    offsets.push(cover.length);
  }
  return {
    cover,
    expandTo,
    runOffsets: Int32Array.from(offsets),
    runFeatures: Float64Array.from(runs, (run) => run.feature),
    runProperties: (runs[0]?.values ?? []).map((_, column) => runs.map((run) => run.values[column])),
  };
}

/** The rows that runs stand for, by h3-js: cell in hex, feature, fraction, values. */
export function rowsOf(runs: Run[], expandTo: number | null) {
  return runs.flatMap(({ feature, cells, fractions, values = [] }) =>
    cells.flatMap((entry, index) =>
      (expandTo === null ? [entry] : cellToChildren(entry, expandTo)).map((cell) => ({
        cell,
        feature,
        fraction: fractions?.[index] ?? 1,
        values,
      })),
    ),
  );
}

/** A folder that is removed when the running test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'hexmill-write-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const duckdb = DuckDBInstance.create(':memory:', { threads: '1' }).then((instance) => instance.connect());

export async function query(sql: string) {
  const connection = await duckdb;
  return (await connection.runAndReadAll(sql)).getRowsJS();
}
